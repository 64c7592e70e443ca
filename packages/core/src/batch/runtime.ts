/** Streams arrays through small blocks, so that memory does not grow with the input. */
import type { PolicyArgument } from '../policy/policy';
import { promotes } from '../policy/promotes';
import {
  atIndex,
  type BatchInput,
  type BatchOptions,
  checkAttached,
  optionsOf,
  outputFor,
  readBlock,
  safeFrom,
} from './arguments';
import { batchEngine, instantiate, type VectorCode, type VectorUnit } from './vector';

/** Sets `out[start + i]` from element i of each block, for i from `from` up to `to`. */
export type Loop = (
  blocks: Float64Array[],
  out: Float64Array,
  start: number,
  from: number,
  to: number,
  policy?: PolicyArgument,
) => void;

const BLOCK_LENGTH = 1024;
const MAX_ARGUMENTS = 5;

/** Shorter arrays do not repay the call into WebAssembly. */
const VECTOR_FROM = 8;

/** Sets of blocks not in use. A policy handler may start a batch call of its own, which then takes another set. */
const spareBlocks: Float64Array[][] = [];

const newBlocks = (): Float64Array[] => Array.from({ length: MAX_ARGUMENTS }, () => new Float64Array(BLOCK_LENGTH));

function runScalar(
  loop: Loop,
  blocks: Float64Array[],
  inputs: BatchInput[],
  out: Float64Array,
  policy?: PolicyArgument,
): void {
  for (let start = 0; start < out.length; start += BLOCK_LENGTH) {
    const count = Math.min(BLOCK_LENGTH, out.length - start);
    for (let i = 0; i < inputs.length; i++) readBlock(blocks[i], inputs[i], start, count);
    loop(blocks, out, start, 0, count, policy);
  }
}

function runVector(
  unit: VectorUnit,
  loop: Loop,
  blocks: Float64Array[],
  inputs: BatchInput[],
  out: Float64Array,
  policy?: PolicyArgument,
): void {
  const blockLength = Math.min(BLOCK_LENGTH, unit.output.length);
  for (let start = 0; start < out.length; start += blockLength) {
    const count = Math.min(blockLength, out.length - start);
    for (let i = 0; i < inputs.length; i++) readBlock(unit.inputs[i], inputs[i], start, count);
    if (!unit.run(count)) {
      out.set(count === unit.output.length ? unit.output : unit.output.subarray(0, count), start);
      continue;
    }
    // The public function redoes what the kernel left as NaN. A handler may use the unit meanwhile, so work on copies.
    const results = blocks[inputs.length];
    for (let i = 0; i < inputs.length; i++) readBlock(blocks[i], unit.inputs[i], 0, count);
    readBlock(results, unit.output, 0, count);
    for (let i = 0; i < count; i++) {
      if (results[i] === results[i]) out[start + i] = results[i];
      else loop(blocks, out, start, i, i + 1, policy);
    }
  }
}

/** Runs a loop, or a vector unit backed by that loop, over the arguments of one batch call. */
export function runBatch(
  name: string,
  inputs: BatchInput[],
  options: BatchOptions | undefined,
  loop: Loop,
  unit?: VectorUnit,
): Float64Array {
  const given = options?.out;
  const out = outputFor(name, inputs, given);
  const safe = given ? inputs.map((input) => safeFrom(out, input)) : inputs;
  const blocks = spareBlocks.pop() ?? newBlocks();
  try {
    if (unit && out.length >= VECTOR_FROM && !promotes(options)) runVector(unit, loop, blocks, safe, out, options);
    else runScalar(loop, blocks, safe, out, options);
  } finally {
    spareBlocks.push(blocks);
  }
  // A policy handler may have detached it meanwhile.
  if (given) checkAttached(name, inputs, given, 'out');
  return out;
}

type Repeated<T> = {
  1: [x: T];
  2: [a: T, b: T];
  3: [a: T, b: T, c: T];
  4: [a: T, b: T, c: T, d: T];
  5: [a: T, b: T, c: T, d: T, e: T];
};
type Arity = keyof Repeated<unknown>;

/** A function of N numbers, applied to arrays. The results equal those of the scalar calls bit for bit. */
export type BatchFunction<N extends Arity> = (
  ...args: [...Repeated<BatchInput>[N], options?: BatchOptions | Float64Array]
) => Float64Array;

export function createBatch<N extends Arity>(name: string, arity: N, code: VectorCode, loop: Loop): BatchFunction<N> {
  let unit: VectorUnit | undefined;
  let isLoaded = code === undefined;
  const batchFunction = (...args: unknown[]): Float64Array => {
    if (!isLoaded) [unit, isLoaded] = [batchEngine() === 'simd' ? instantiate(code) : undefined, true];
    const options = optionsOf(args[arity] as BatchOptions | undefined);
    args.length = arity;
    return runBatch(name, args as BatchInput[], options, loop, unit);
  };
  return Object.defineProperties(batchFunction, { name: { value: name }, length: { value: arity } });
}

type AnyScalar = (...args: (PolicyArgument | undefined)[]) => number;

/**
 * The batch form of a public function. Expanding this gives each function a loop of its own, which the engine can
 * specialise; a shared loop would make a slow call and box every double.
 * @inline
 */
export function batch<N extends Arity>(
  name: string,
  arity: N,
  scalar: (...args: [...Repeated<number>[N], policy?: PolicyArgument]) => number,
  code?: VectorCode,
): BatchFunction<N> {
  return createBatch(name, arity, code, (blocks, out, start, from, to, policy) => {
    const a = blocks[0],
      b = blocks[1],
      c = blocks[2],
      d = blocks[3],
      e = blocks[4];
    let i = from;
    try {
      for (; i < to; i++) {
        if (arity === 1) out[start + i] = (scalar as AnyScalar)(a[i], policy);
        else if (arity === 2) out[start + i] = (scalar as AnyScalar)(a[i], b[i], policy);
        else if (arity === 3) out[start + i] = (scalar as AnyScalar)(a[i], b[i], c[i], policy);
        else if (arity === 4) out[start + i] = (scalar as AnyScalar)(a[i], b[i], c[i], d[i], policy);
        else out[start + i] = (scalar as AnyScalar)(a[i], b[i], c[i], d[i], e[i], policy);
      }
    } catch (error) {
      throw atIndex(error, start + i);
    }
  });
}
