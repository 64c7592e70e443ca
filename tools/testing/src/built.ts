import { join } from 'node:path';

export const PACKAGES = join(__dirname, '../../../packages');

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests call exports by name
export type Exports = Record<string, any>;

/** An entry as users get it, compiled and with its WebAssembly. `npm test` builds first. */
export function built(packageName: string, entry = 'index'): Exports {
  return jest.requireActual(join(PACKAGES, packageName, 'dist', `${entry}.cjs`));
}

/** A fresh copy of a package's batch entry, for use while there is no WebAssembly. */
export function withoutWebAssembly(packageName: string, use: (batch: Exports) => void): void {
  const present = Object.getOwnPropertyDescriptor(globalThis, 'WebAssembly')!;
  Object.defineProperty(globalThis, 'WebAssembly', { value: undefined, configurable: true });
  try {
    jest.isolateModules(() => {
      expect(built('core', 'batch').batchEngine()).toBe('scalar');
      use(built(packageName, 'batch'));
    });
  } finally {
    Object.defineProperty(globalThis, 'WebAssembly', present);
  }
}
