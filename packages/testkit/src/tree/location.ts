import { builtin } from '../platform/node';

/** A place in a source file. */
export interface Location {
  file: string;
  line: number;
}

/** A call on the stack. */
export interface Frame extends Location {
  column: number;
}

/** A frame as V8 writes it, with or without a function's name, or as Firefox and Safari do. */
const FRAME = /^\s+at (?:.*? \((.+):(\d+):(\d+)\)|(?:async )?(.+):(\d+):(\d+))$|^[^\s@]*@(.+):(\d+):(\d+)$/;

/** Enough frames to get from deep in a helper back to its test. */
const STACK_DEPTH = 100;

export function framesOf(stack: unknown): Frame[] {
  return (typeof stack === 'string' ? stack.split('\n') : []).flatMap((text) => {
    const [source, line, column] = FRAME.exec(text.slice(0, 2000))?.slice(1).filter(Boolean) ?? [];
    if (!source || source.startsWith('node:')) return [];
    const file = source.startsWith('file:///') ? builtin('node:url')?.fileURLToPath(source) : undefined;
    return [{ file: file ?? source, line: Number(line), column: Number(column) }];
  });
}

/** The calls that led to `callee`, which must be running. They are read only on demand, since that is slow. */
export function stackAbove(callee: (...args: never[]) => unknown, depth = STACK_DEPTH): () => Frame[] {
  const holder: { stack?: string } = {};
  const usual = Error.stackTraceLimit;
  Reflect.set(Error, 'stackTraceLimit', depth);
  Error.captureStackTrace?.(holder, callee);
  Reflect.set(Error, 'stackTraceLimit', usual);
  return () => framesOf(holder.stack);
}

export const toLocation = (frame: Location | undefined): Location | undefined =>
  frame && { file: frame.file, line: frame.line };

/** Where `callee`, which must be running, was called from. */
export function callerOf(callee: (...args: never[]) => unknown): Location | undefined {
  return toLocation(stackAbove(callee, 10)()[0]);
}

/** The line of the test's own file that led to an error, or else where it was thrown. */
export function originOf(error: unknown, test: Location | undefined): Location | undefined {
  const frames = framesOf((error as Error | null)?.stack);
  return toLocation(frames.find(({ file }) => file === test?.file) ?? frames[0]) ?? test;
}

const folderOf = (file: string): string => file.replace(/[^\\/]*$/, '');

let ownFolder: string | undefined;

/**
 * The lines that led from a test to `place`, innermost first. None if the test's body is at that place itself. Where
 * the stack does not reach the test's file, as after a timer, the line that declares the test stands for it.
 */
export function callersOf(place: Location | undefined, frames: Frame[], test: Location | undefined): Location[] {
  if (!place) return [];
  ownFolder ??= folderOf(framesOf(new Error().stack)[0]?.file ?? '');
  const isAt = (a: Location, b: Location): boolean => a.file === b.file && a.line === b.line;
  const above = frames.slice(frames.findIndex((frame) => isAt(frame, place)) + 1);
  const end = above.findIndex(({ file }) => folderOf(file) === ownFolder);
  const calls = above.slice(0, end < 0 ? undefined : end).filter(({ file }) => !/[\\/]node_modules[\\/]/.test(file));
  const lines = [place, ...calls].filter((call, i, all) => all.findIndex((other) => isAt(other, call)) === i);
  if (test && !lines.some(({ file }) => file === test.file)) lines.push(test);
  return lines.slice(1).map((call) => toLocation(call)!);
}

/** `file:line`, relative to the current folder where the file is under it. */
export function showLocation({ file, line }: Location): string {
  const folder = `${globalThis.process?.cwd?.()}${builtin('node:path')?.sep}`;
  return `${file.startsWith(folder) ? file.slice(folder.length) : file}:${line}`;
}
