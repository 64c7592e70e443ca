import type { Compiler } from '@sf/tools-compiler';
import { transform, type TransformResult } from 'esbuild';
import type { Plugin } from 'rollup';

/** A file comes out the same in every package that holds it, but for a compact one. */
const emitted = new Map<string, ReturnType<Compiler['emit']>>();
const stripped = new Map<string, Promise<TransformResult>>();

function once<T>(results: Map<string, T>, key: string, make: () => T): T {
  return results.get(key) ?? results.set(key, make()).get(key)!;
}

/** Loads each source file as JavaScript, with its kernels expanded and lowered. */
export function compiling(compiler: Compiler, compactFolder?: string): Plugin {
  const keyOf = (file: string): string => `${compactFolder ?? ''}\n${file}`;
  const strip = (code: string): Promise<TransformResult> =>
    transform(code, { loader: 'ts', target: 'es2022', sourcemap: true });
  return {
    name: 'sf-compiling',
    load: (file) => once(emitted, keyOf(file), () => compiler.emit(file, compactFolder)),
    transform: (code, file) => (file.endsWith('.ts') ? once(stripped, keyOf(file), () => strip(code)) : null),
  };
}
