import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { type BuildOptions, buildSync } from 'esbuild';

export const PACKAGES = join(__dirname, '../../../packages');

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests call exports by name
export type Exports = Record<string, any>;

const load = (packageName: string, entry: string): Exports =>
  jest.requireActual(join(PACKAGES, packageName, 'dist', `${entry}.cjs`));

const entries = new Map<string, Exports>();

/** Jest resolves a module anew at each request, which takes far longer than a call. */
function remembered(key: string, make: () => Exports): Exports {
  if (!entries.has(key)) entries.set(key, make());
  return entries.get(key)!;
}

/** An entry as users get it, compiled and with its WebAssembly. `npm test` builds first. */
export function built(packageName: string, entry = 'index'): Exports {
  return remembered(`${packageName}/${entry}`, () => load(packageName, entry));
}

/** The exports of a CommonJS bundle. It runs outside Jest's sandbox, whose globals are slow. */
export function exportsOf(bundle: string): Exports {
  const module = { exports: {} };
  runInThisContext(`(module) => {${bundle}\n}`)(module);
  return module.exports;
}

/** An entry as it is written, with no kernel expanded. Only its types are stripped and its files joined. */
export function uncompiled(packageName: string, entry = 'index'): Exports {
  return remembered(`${packageName}/${entry} uncompiled`, () => {
    const entryPoints = [join(PACKAGES, packageName, 'src', `${entry}.ts`)];
    const options = { bundle: true, write: false, format: 'cjs', target: 'es2022', conditions: ['@sf/source'] };
    return exportsOf(buildSync({ entryPoints, ...(options as BuildOptions) }).outputFiles![0].text);
  });
}

/** A second copy of a package's batch entry, for use while there is no WebAssembly. */
export function withoutWebAssembly(packageName: string, use: (batch: Exports) => void): void {
  const present = Object.getOwnPropertyDescriptor(globalThis, 'WebAssembly')!;
  Object.defineProperty(globalThis, 'WebAssembly', { value: undefined, configurable: true });
  try {
    const copies = remembered(`${packageName} without WebAssembly`, () => {
      let loaded = {};
      jest.isolateModules(() => void (loaded = { core: load('core', 'batch'), own: load(packageName, 'batch') }));
      return loaded;
    });
    expect(copies.core.batchEngine()).toBe('scalar');
    use(copies.own);
  } finally {
    Object.defineProperty(globalThis, 'WebAssembly', present);
  }
}
