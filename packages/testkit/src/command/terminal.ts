import { once } from 'node:events';
import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { now } from '../platform/clock';
import { causeOf, inPieces, writeWhole } from '../platform/files';

/** Tests failed, or an error is over its limit. */
export const EXIT_FAILURE = 1;

/** The command could not do its work. */
export const EXIT_USAGE = 2;

/** Work shorter than this shows no progress, and longer work shows it this often. */
const REFRESH_MS = 200;
const BAR_WIDTH = 24;

/** Kept from the start, because `run` takes it away from tests. */
const exitProcess = process.exit.bind(process);

/** Ends the process once everything written has left it. */
export async function exit(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) await new Promise((resolve) => stream.write('', resolve));
  exitProcess();
}

export function oneLine(text: string): string {
  return text
    .trim()
    .split('\n')
    .map((line) => line.trim())
    .join(' ');
}

export function print(...lines: string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(''));
}

/** Says something in one line of standard error, apart from a result that may be piped. */
export function remark(message: string): void {
  process.stderr.write(`sf-testkit: ${oneLine(message)}\n`);
}

/** A progress bar that redraws one line of a terminal, and is silent anywhere else. It needs no event loop. */
export class Progress {
  #done = 0;
  #due: number;
  #shown = false;

  constructor(
    private readonly total: number,
    private readonly stream: NodeJS.WriteStream = process.stderr,
    private readonly refreshMs = REFRESH_MS,
  ) {
    this.#due = now() + refreshMs;
  }

  step(): void {
    this.#done++;
    if (!this.stream.isTTY || now() < this.#due) return;
    const share = Math.min(this.#done / this.total, 1);
    const bar = '#'.repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
    this.stream.write(`\r[${bar}] ${Math.floor(share * 100)}%`);
    this.#due = now() + this.refreshMs;
    this.#shown = true;
  }

  clear(): void {
    if (this.#shown) this.stream.write('\r\x1b[K');
    this.#shown = false;
  }

  /** `f`, counting each call as a step. */
  counting<Args extends unknown[], Result>(f: (...args: Args) => Result): (...args: Args) => Result {
    const counted = (...args: Args): Result => {
      this.step();
      return f(...args);
    };
    return Object.defineProperty(counted, 'name', { value: f.name });
  }

  /** Does the work, and leaves the line clean however it ends. */
  during<T>(work: () => T): T {
    try {
      return work();
    } finally {
      this.clear();
    }
  }
}

/** Finds out before the work, rather than after it, that its result has nowhere to go or would destroy an input. */
export function requireWritable(file: string | undefined, inputs: (string | undefined)[]): void {
  if (file === undefined) return;
  const exists = (path: string | undefined): path is string =>
    Boolean(path && statSync(path, { throwIfNoEntry: false }));
  try {
    if (file === '') throw new Error('the name is empty');
    if (!exists(file)) return accessSync(dirname(file), constants.W_OK);
    if (statSync(file).isDirectory()) throw new Error('it is a folder');
    if (statSync(file).isFile() && inputs.filter(exists).some((input) => realpathSync(input) === realpathSync(file))) {
      throw new Error('it is also an input');
    }
    accessSync(file, constants.W_OK);
  } catch (cause) {
    throw new Error(`cannot write ${file}: ${causeOf(cause)}`, { cause });
  }
}

/** Writes a command's result to a file, or without one to standard output. */
export async function deliver(file: string | undefined, texts: Iterable<string>): Promise<void> {
  if (file !== undefined) return writeWhole(file, texts);
  for (const piece of inPieces(texts)) {
    if (process.stdout.write(piece)) continue;
    const drained = await once(process.stdout, 'drain').catch(() => undefined);
    if (!drained) return;
  }
}
