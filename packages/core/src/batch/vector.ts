/** Loads the WebAssembly modules that the build makes from kernels. */

/** A kernel's module, in base64. It is undefined where the source runs without the build. */
export type VectorCode = string | undefined;

/** A kernel ready to run. `run` maps `inputs` to `output`, and returns 1 if any result may be NaN. */
export interface VectorUnit {
  readonly inputs: Float64Array[];
  readonly output: Float64Array;
  readonly run: (count: number) => number;
}

interface KernelExports {
  memory: { buffer: ArrayBuffer };
  blockLength: { value: number };
  run: VectorUnit['run'];
}

declare const atob: (text: string) => string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: KernelExports };
};

/**
 * Asks for a kernel to be lowered to WebAssembly SIMD: the build replaces this call with the module.
 * The kernel takes one or two numbers, and returns NaN for every argument that it does not cover.
 * @lowering
 */
export function vectorize(kernel: (x: number, y: number) => number): VectorCode {
  void kernel;
  return undefined;
}

/** Undefined without WebAssembly SIMD, or where a content security policy forbids it. */
export function instantiate(code: VectorCode): VectorUnit | undefined {
  if (code === undefined) return undefined;
  try {
    const text = atob(code);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
    const { memory, blockLength, run } = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
    const block = (position: number): Float64Array =>
      new Float64Array(memory.buffer, 8 * position * blockLength.value, blockLength.value);
    return { output: block(0), inputs: [block(1), block(2)], run };
  } catch {
    return undefined;
  }
}

/** @inline */
function probe(x: number): number {
  return Math.floor(x);
}

let engine: 'simd' | 'scalar' | undefined;

/**
 * How batch calls run here: `'simd'` with WebAssembly SIMD, `'scalar'` without it. The results are the same.
 *
 * @example
 * batchEngine(); // 'simd'
 */
export function batchEngine(): 'simd' | 'scalar' {
  return (engine ??= instantiate(vectorize(probe)) ? 'simd' : 'scalar');
}
