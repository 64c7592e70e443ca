import { requireBuiltin } from './node';

/** Text goes to the disk in pieces of about this many characters. */
const PIECE = 1 << 20;

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
};

/** What went wrong with a file, in plain words. */
export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** Joins small texts into pieces that are worth a system call. */
export function* inPieces(texts: Iterable<string>): Generator<string> {
  let piece = '';
  for (const text of texts) {
    piece += text;
    if (piece.length < PIECE) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

function writeAll(file: string, texts: Iterable<string>, mode?: number): void {
  const fs = requireBuiltin('node:fs');
  const descriptor = fs.openSync(file, 'w', mode);
  try {
    for (const piece of inPieces(texts)) fs.writeFileSync(descriptor, piece);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Writes a file whole or not at all: the text goes to a neighbour, which then takes the file's name. */
export function writeWhole(file: string, texts: Iterable<string>): void {
  const fs = requireBuiltin('node:fs');
  let temporary: string | undefined;
  try {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    // A pipe or a device is written to, never replaced.
    if (existing && !existing.isFile()) return writeAll(file, texts);
    const target = existing ? fs.realpathSync(file) : file;
    temporary = `${target}.${process.pid}.tmp`;
    writeAll(temporary, texts, existing?.mode);
    fs.renameSync(temporary, target);
  } catch (cause) {
    if (temporary && fs.existsSync(temporary)) fs.rmSync(temporary);
    throw new Error(`cannot write ${file}: ${causeOf(cause)}`, { cause });
  }
}
