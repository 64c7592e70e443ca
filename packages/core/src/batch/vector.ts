/** Loads the vector programs that the build makes. Those of a package share one memory, and the tables in it. */
import { assemble } from './assemble';
import {
  columnAddress,
  LONGEST_BLOCK,
  MAX_ARGUMENTS,
  MAX_CONSTANTS,
  MAX_LANES,
  TABLES_ADDRESS,
  type VectorProgram,
  WHOLE_BLOCK_ADDRESS,
} from './format';

/** Undefined where the source runs without the build. */
export type VectorCode = VectorProgram | undefined;

/** A program ready to run. `run` maps so many elements of `inputs` to `output`, and returns 1 if any result may be NaN. */
export interface VectorUnit {
  readonly program: VectorProgram;
  readonly constants: Float64Array;
  readonly inputs: Float64Array[];
  readonly output: Float64Array;
  readonly run: (count: number) => number;
}

interface Memory {
  readonly buffer: ArrayBuffer;
}

declare const WebAssembly: {
  Memory: new (size: { initial: number; maximum: number }) => Memory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: { m: { m: Memory } }) => { exports: { m: VectorUnit['run'] } };
};

/** Of 64 KiB. Memory never grows, since a detached buffer makes an engine check every later read of a typed array. */
const PAGES = 41;

let memory: Memory | undefined;
let isRefused = false;
let tablesEnd = TABLES_ADDRESS;
const tableAddresses = /* @__PURE__ */ new Map<ArrayLike<number>, number>();
const units = /* @__PURE__ */ new Map<VectorProgram, VectorUnit | undefined>();

/**
 * Asks for a function to run on WebAssembly SIMD: the build replaces this call with its program. Each `number` that it
 * takes stands for an array. A value type, or a choice such as `-1 | 1`, is a constant of the call. The result is NaN
 * where the function gives NaN, or goes where the vector path does not follow.
 * @lowering
 */
export function vectorize(kernel: (...args: never) => number): VectorCode {
  void kernel;
  return undefined;
}

function addressOf(table: ArrayLike<number>, buffer: ArrayBuffer): number {
  if (!tableAddresses.has(table)) {
    new Float64Array(buffer, tablesEnd).set(table);
    tableAddresses.set(table, tablesEnd);
    tablesEnd += 16 * Math.ceil(table.length / 2);
  }
  return tableAddresses.get(table)!;
}

/** Writes what a program's queues are made from. */
function prepareQueues(words: Int32Array): void {
  for (let i = 0; i < LONGEST_BLOCK; i++) words[i] = 8 * i;
  for (let bits = 0; bits < 16; bits++)
    for (let lane = 0, at = LONGEST_BLOCK + 4 * bits; lane < 4; lane++)
      if ((bits >> lane) & 1) words[at++] = 0x03020100 + 0x04040404 * lane;
}

function instantiate(program: VectorProgram): VectorUnit | undefined {
  try {
    const { buffer } = (memory ??= new WebAssembly.Memory({ initial: PAGES, maximum: PAGES }));
    prepareQueues(new Int32Array(buffer, WHOLE_BLOCK_ADDRESS));
    const addresses = program.tables().map((table) => addressOf(table, buffer));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(assemble(program, addresses)), {
      m: { m: memory },
    });
    const column = (position: number, spare: number): Float64Array =>
      new Float64Array(buffer, columnAddress(position, program.blockLength), program.blockLength + spare);
    return {
      program,
      constants: new Float64Array(buffer, 0, MAX_CONSTANTS),
      inputs: Array.from({ length: MAX_ARGUMENTS }, (_, i) => column(i + 1, MAX_LANES)),
      output: column(0, 0),
      run: exports.m,
    };
  } catch {
    isRefused = true;
    return undefined;
  }
}

/** Undefined without WebAssembly SIMD, or where a content security policy forbids it. */
export function unitOf(code: VectorCode): VectorUnit | undefined {
  if (code && !isRefused && !units.has(code)) units.set(code, instantiate(code));
  return code && units.get(code);
}
