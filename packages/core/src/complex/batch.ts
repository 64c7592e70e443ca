/** Applies a complex function to arrays that hold real and imaginary parts in turn. */
import {
  atIndex,
  type BatchInput,
  type BatchOptions,
  checkAttached,
  checkInput,
  maySharePages,
  optionsOf,
  safeFrom,
  tagOf,
} from '../batch/arguments';
import type { PolicyArgument } from '../policy/policy';
import { showCall } from '../policy/show';
import { isComplex } from './call';
import type { Complex } from './number';

/** Real and imaginary parts in turn, as in NumPy's `complex128`; or one complex number that serves every element. */
export type ComplexBatchInput = Exclude<BatchInput, number> | Complex;

/** A complex function applied to arrays. The results equal those of the scalar calls bit for bit. */
export type ComplexBatchFunction<Inputs extends unknown[]> = (
  ...args: [...Inputs, options?: BatchOptions | Float64Array]
) => Float64Array;

/** How many doubles an element takes. */
type Width = 1 | 2;
const REAL = 1;
const COMPLEX = 2;

type Input = BatchInput | Complex;
type Scalar = (...args: unknown[]) => Complex | number;

const isArray = (input: unknown): input is Exclude<BatchInput, number> =>
  Array.isArray(input) || ArrayBuffer.isView(input);

/** The number of elements, once the arguments are known to be sound. */
function countOf(name: string, inputs: Input[], widths: Width[], resultWidth: Width, out?: Float64Array): number {
  if (out !== undefined && tagOf(out) !== 'Float64Array') {
    throw new TypeError(`${showCall(name, inputs)}: out must be a Float64Array`);
  }
  if (out) checkAttached(name, inputs, out, 'out');
  let count: number | undefined;
  const agree = (what: string, { length }: ArrayLike<unknown>, width: Width): void => {
    const start = (): string => `${showCall(name, inputs)}: ${what} has`;
    if (length % width !== 0) throw new RangeError(`${start()} an odd length, but must hold re and im in turn`);
    if (length / width === (count ??= length / width)) return;
    const kind = width === COMPLEX ? 'complex elements' : 'elements';
    throw new RangeError(`${start()} ${length / width} ${kind}, but an earlier argument has ${count}`);
  };
  inputs.forEach((input, i) => {
    if (widths[i] === COMPLEX && !isArray(input)) {
      if (isComplex(input)) return;
      const kinds = 'an array or typed array of re and im in turn, or an object with numeric re and im';
      throw new TypeError(`${showCall(name, inputs)}: argument ${i + 1} must be ${kinds}`);
    }
    checkInput(name, inputs, i);
    if (isArray(input)) agree(`argument ${i + 1}`, input, widths[i]);
  });
  if (out) agree('out', out, resultWidth);
  return count ?? 1;
}

/** The input, or a copy of it if writing `out` would overwrite what is still to be read. */
function safeInput(out: Float64Array, input: Input): Input {
  if (!ArrayBuffer.isView(input)) return input;
  // Results that are wider than the elements overtake them, however far ahead those start.
  const isOvertaken = input.length < out.length && maySharePages(input.buffer, out.buffer);
  return isOvertaken ? new Float64Array(input) : safeFrom(out, input);
}

function elementOf(input: Input, width: Width, i: number): number | Complex {
  if (!isArray(input)) return input;
  return width === REAL ? input[i] : { re: input[2 * i], im: input[2 * i + 1] };
}

function fill(
  out: Float64Array,
  count: number,
  f: Scalar,
  [a, b]: Input[],
  widths: Width[],
  policy?: PolicyArgument,
): void {
  let i = 0;
  try {
    for (; i < count; i++) {
      const first = elementOf(a, widths[0], i);
      const result = b === undefined ? f(first, policy) : f(first, elementOf(b, widths[1], i), policy);
      if (typeof result === 'number') out[i] = result;
      else {
        out[2 * i] = result.re;
        out[2 * i + 1] = result.im;
      }
    }
  } catch (error) {
    throw atIndex(error, i);
  }
}

function createBatch(
  name: string,
  scalar: (...args: never) => Complex | number,
  widths: Width[],
  resultWidth: Width,
): (...args: unknown[]) => Float64Array {
  const batchFunction = (...args: unknown[]): Float64Array => {
    const options = optionsOf(args[widths.length] as BatchOptions | undefined);
    const inputs = widths.map((_, i) => args[i] as Input);
    const given = options?.out;
    const count = countOf(name, inputs, widths, resultWidth, given);
    const out = given ?? new Float64Array(count * resultWidth);
    fill(out, count, scalar as Scalar, given ? inputs.map((input) => safeInput(out, input)) : inputs, widths, options);
    // A policy handler may have detached it meanwhile.
    if (given) checkAttached(name, inputs, given, 'out');
    return out;
  };
  return Object.defineProperties(batchFunction, { name: { value: name }, length: { value: widths.length } });
}

/** The batch form of f(z). */
export function unaryBatch(name: string, f: (z: Complex) => Complex): ComplexBatchFunction<[z: ComplexBatchInput]> {
  return createBatch(name, f, [COMPLEX], COMPLEX);
}

/** The batch form of f(z) with real values, which fills one double an element. */
export function realValuedBatch(name: string, f: (z: Complex) => number): ComplexBatchFunction<[z: ComplexBatchInput]> {
  return createBatch(name, f, [COMPLEX], REAL);
}

/** The batch form of f(a, b). */
export function binaryBatch(
  name: string,
  f: (a: Complex, b: Complex) => Complex,
): ComplexBatchFunction<[a: ComplexBatchInput, b: ComplexBatchInput]> {
  return createBatch(name, f, [COMPLEX, COMPLEX], COMPLEX);
}

/** The batch form of f(v, z), with a real order or branch. */
export function indexedBatch(
  name: string,
  f: (v: number, z: Complex) => Complex,
): ComplexBatchFunction<[v: BatchInput, z: ComplexBatchInput]> {
  return createBatch(name, f, [REAL, COMPLEX], COMPLEX);
}
