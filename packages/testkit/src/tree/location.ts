import { builtin } from '../platform/node';

/** A place in a source file. */
export interface Location {
  file: string;
  line: number;
}

/** A frame as V8 writes it, with or without a function's name, or as Firefox and Safari do. */
const FRAME = /^\s+at (?:.*? \((.+):(\d+):\d+\)|(?:async )?(.+):(\d+):\d+)$|^[^\s@]*@(.+):(\d+):\d+$/;

function framesOf(stack: unknown): Location[] {
  return (typeof stack === 'string' ? stack.split('\n') : []).flatMap((text) => {
    const [source, line] = FRAME.exec(text.slice(0, 2000))?.slice(1).filter(Boolean) ?? [];
    if (!source || source.startsWith('node:')) return [];
    const file = source.startsWith('file:///') ? builtin('node:url')?.fileURLToPath(source) : undefined;
    return [{ file: file ?? source, line: Number(line) }];
  });
}

/** Where `callee`, which must be running, was called from. */
export function callerOf(callee: (...args: never[]) => unknown): Location | undefined {
  const holder: { stack?: string } = {};
  Error.captureStackTrace?.(holder, callee);
  return framesOf(holder.stack)[0];
}

/** The line of the test's own file that led to an error, or else where it was thrown. */
export function originOf(error: unknown, test: Location | undefined): Location | undefined {
  const frames = framesOf((error as Error | null)?.stack);
  return frames.find(({ file }) => file === test?.file) ?? frames[0] ?? test;
}

/** `file:line`, relative to the current folder where the file is under it. */
export function showLocation({ file, line }: Location): string {
  const folder = `${globalThis.process?.cwd?.()}${builtin('node:path')?.sep}`;
  return `${file.startsWith(folder) ? file.slice(folder.length) : file}:${line}`;
}
