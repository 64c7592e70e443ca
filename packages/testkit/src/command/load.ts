import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MathError, type Policy } from '@sf/core';
import { show, showCall } from '@sf/core/internal';
import { resolve as resolveImport } from 'import-meta-resolve';
import { requireTableSize } from '../data/read/decode';
import type { ReadOptions } from '../data/read/options';
import { TableFile } from '../data/read/tableFile';
import { causeOf } from '../platform/files';
import { originOf, showLocation } from '../tree/location';
import { showValue } from '../tree/showValue';
import { remark } from './terminal';

type Exports = Record<string, unknown>;

const NAMES_SHOWN = 12;

let typeScriptReady = false;

/** Only for a TypeScript module, since the compiler takes a moment to start. */
async function enableTypeScript(): Promise<void> {
  if (typeScriptReady) return;
  typeScriptReady = true;
  (await import('tsx/esm/api')).register();
  (await import('tsx/cjs/api')).register();
}

/** A file's URL, or else that of the package which the current folder would import under this name. */
function locate(specifier: string): string {
  const stats = statSync(specifier, { throwIfNoEntry: false });
  if (stats?.isFile()) return pathToFileURL(resolve(specifier)).href;
  try {
    return resolveImport(specifier, pathToFileURL(join(process.cwd(), '/')).href);
  } catch (cause) {
    throw new Error(stats ? 'it is a folder; name the files in it' : 'no such file or installed package', { cause });
  }
}

/** Fails, where Node would exit in silence, if a module waits for something that can never come. */
function importOrStall(url: string): Promise<Exports> {
  return new Promise((resolve, reject) => {
    const stalled = (): void => reject(new Error('it waits for a promise that nothing is left to settle'));
    process.once('beforeExit', stalled);
    import(url).then(resolve, reject).finally(() => process.off('beforeExit', stalled));
  });
}

/** The exports of a JavaScript or TypeScript module, ESM or CommonJS. */
export async function loadModule(specifier: string): Promise<Exports> {
  try {
    const url = locate(specifier);
    if (url.startsWith('file:') && !statSync(new URL(url), { throwIfNoEntry: false })) throw new Error('no such file');
    if (/\.[cm]?tsx?$/.test(url)) await enableTypeScript();
    const exports = await importOrStall(url);
    // Of a CommonJS module, Node may see only the default export, with the real ones inside.
    const inner = exports.default as Exports | undefined;
    if (typeof inner !== 'object' || inner === null) return exports;
    return inner.__esModule ? { ...exports, ...inner } : { ...inner, ...exports };
  } catch (cause) {
    const file = resolve(specifier);
    const origin = originOf(cause, { file, line: 0 });
    const where = origin?.file === file && origin.line > 0 ? showLocation(origin) : specifier;
    const reason = cause instanceof Error && cause.name === 'Error' ? cause.message : showValue(cause);
    throw new Error(`cannot load ${where}: ${reason.split('\nRequire stack')[0]}`, { cause });
  }
}

/** An exported function, under the name it is exported by. It is given `policy` after its arguments. */
export async function loadFunction(
  specifier: string,
  name: string,
  policy: Policy[] = [],
): Promise<(...args: number[]) => number> {
  const exports = await loadModule(specifier);
  const f = Object.hasOwn(exports, name) ? exports[name] : undefined;
  if (typeof f === 'function') {
    return Object.defineProperty((...args: number[]) => f(...args, ...policy) as number, 'name', { value: name });
  }
  if (f !== undefined) throw new Error(`${name} in ${specifier} is ${show(f)}, not a function`);
  const names = Object.keys(exports).filter((key) => typeof exports[key] === 'function');
  const alike = names.filter((key) => key.toLowerCase().includes(name.toLowerCase()));
  const shown = alike.length > 0 ? alike : names;
  const list = shown.slice(0, NAMES_SHOWN).join(', ') + (shown.length > NAMES_SHOWN ? ', …' : '');
  throw new Error(`${specifier} exports no function ${show(name)}${list && `; it has ${list}`}`);
}

/** Hands the table in a file to `read`, and says what was assumed. One that is too large is refused unread. */
export function withTable<T>(path: string, options: ReadOptions, read: (file: TableFile) => T): T {
  const notes = new Set<string>();
  try {
    requireTableSize(statSync(path).size);
    const result = read(new TableFile(readFileSync(path), { ...options, onNote: (note) => notes.add(note) }));
    for (const note of notes) remark(`${path}: ${withFlags(note)}`);
    return result;
  } catch (cause) {
    throw new Error(`${path}: ${withFlags(causeOf(cause))}`, { cause });
  }
}

/** Advice to set an option of `readTable`, in the words of the command line. */
function withFlags(message: string): string {
  return message
    .replace(/(?<=; set |, set )the (\w+(?: or \w+)?) option/, (_, names: string) =>
      names.replace(/^|(?<= or )/g, '--'),
    )
    .replace(/turn off the comments option$/, 'give --no-comments');
}

/** `f`, with the call put in front of the message of what it throws, since no stack trace will show it. */
export function naming<Result>(f: (...args: number[]) => Result): (...args: number[]) => Result {
  const named = (...args: number[]): Result => {
    try {
      return f(...args);
    } catch (cause) {
      if (cause instanceof MathError) throw cause;
      const error = new Error(`${showCall(f.name, args)} threw ${showValue(cause)}`, { cause });
      // The name tells a point outside the domain from a fault.
      throw Object.assign(error, { name: (cause as Error | null)?.name });
    }
  };
  return Object.defineProperty(named, 'name', { value: f.name });
}
