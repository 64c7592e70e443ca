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
import { MAX_ARGUMENTS, MAX_LANES } from './format';
import { unitOf, type VectorCode, vectorize, type VectorUnit } from './vector';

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

/** Shorter arrays do not repay the call into WebAssembly. */
const VECTOR_FROM = 8;

/** After a block with more than this share redone, so many elements skip the vector path. */
const UNSUITED_FROM = 0.75;
const SCALAR_STRETCH = 16384;

/** Sets of blocks not in use. A policy handler may start a batch call of its own, which then takes another set. */
const spareBlocks: Float64Array[][] = [];

const newBlocks = (): Float64Array[] => Array.from({ length: MAX_ARGUMENTS + 1 }, () => new Float64Array(BLOCK_LENGTH));

/** One batch call. */
interface Job {
  readonly loop: Loop;
  readonly blocks: Float64Array[];
  readonly inputs: BatchInput[];
  readonly out: Float64Array;
  readonly policy: PolicyArgument | undefined;
}

function runScalar({ loop, blocks, inputs, out, policy }: Job, from: number, to: number): void {
  for (let start = from; start < to; start += BLOCK_LENGTH) {
    const count = Math.min(BLOCK_LENGTH, to - start);
    for (let i = 0; i < inputs.length; i++) readBlock(blocks[i], inputs[i], start, count);
    loop(blocks, out, start, 0, count, policy);
  }
}

/** Has the public function redo what the unit left as NaN, and counts those. A handler may use the unit meanwhile. */
function redo({ loop, blocks, inputs, out, policy }: Job, unit: VectorUnit, start: number, count: number): number {
  const results = blocks[inputs.length];
  for (let i = 0; i < inputs.length; i++) readBlock(blocks[i], unit.inputs[i], 0, count);
  readBlock(results, unit.output, 0, count);
  let redone = 0;
  for (let i = 0; i < count;) {
    for (; i < count && results[i] === results[i]; i++) out[start + i] = results[i];
    const from = i;
    while (i < count && results[i] !== results[i]) i++;
    loop(blocks, out, start, from, i, policy);
    redone += i - from;
  }
  return redone;
}

function runVector(job: Job, unit: VectorUnit, constants: unknown[]): void {
  const { inputs, out } = job;
  const numbers = unit.program.constants?.(constants);
  for (let start = 0, end; start < out.length; start = end) {
    const count = Math.min(unit.output.length, out.length - start);
    end = start + count;
    for (let i = 0; i < inputs.length; i++) {
      const column = unit.inputs[i];
      readBlock(column, inputs[i], start, count);
      // The last iteration reads on past the end.
      if (count < unit.output.length) column.fill(column[count - 1], count, count + MAX_LANES);
    }
    if (numbers) unit.constants.set(numbers);
    if (!unit.run(count)) out.set(count === unit.output.length ? unit.output : unit.output.subarray(0, count), start);
    else if (redo(job, unit, start, count) > UNSUITED_FROM * count)
      runScalar(job, end, (end = Math.min(end + SCALAR_STRETCH, out.length)));
  }
}

/**
 * Runs a loop over the arguments of one batch call; or else a vector program, which that loop backs.
 * @param constants The arguments of the program that are not arrays, in their order.
 */
export function runBatch(
  name: string,
  inputs: BatchInput[],
  options: BatchOptions | undefined,
  loop: Loop,
  code?: VectorCode,
  constants: unknown[] = [],
): Float64Array {
  const given = options?.out;
  const out = outputFor(name, inputs, given);
  const safe = given ? inputs.map((input) => safeFrom(out, input)) : inputs;
  const unit = out.length >= VECTOR_FROM && !promotes(options) ? unitOf(code) : undefined;
  const job = { loop, blocks: spareBlocks.pop() ?? newBlocks(), inputs: safe, out, policy: options };
  try {
    if (unit) runVector(job, unit, constants);
    else runScalar(job, 0, out.length);
  } finally {
    spareBlocks.push(job.blocks);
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
  const batchFunction = (...args: unknown[]): Float64Array => {
    const options = optionsOf(args[arity] as BatchOptions | undefined);
    args.length = arity;
    return runBatch(name, args as BatchInput[], options, loop, code);
  };
  return Object.defineProperties(batchFunction, { name: { value: name }, length: { value: arity } });
}

type Scalar<N extends Arity> = (...args: [...Repeated<number>[N], policy?: PolicyArgument]) => number;
type AnyScalar = (...args: (PolicyArgument | undefined)[]) => number;

/**
 * The batch form of a public function. Expanding this gives each function a loop of its own, which the engine can
 * specialise; a shared loop would make a slow call and box every double.
 * @inline
 */
export function batch<N extends Arity>(name: string, arity: N, scalar: Scalar<N>, code?: VectorCode): BatchFunction<N> {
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

/** The same on the vector path, as far as that can follow the function. @inline */
export function vectorBatch<N extends Arity>(name: string, arity: N, scalar: Scalar<N>): BatchFunction<N> {
  return batch(name, arity, scalar, vectorize(scalar));
}
