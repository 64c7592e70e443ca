/** Checks the arguments of a batch call, and reads them a block at a time. */
import { show, showCall } from '../policy/show';
import type { Policy } from '../policy/policy';

type IntegerArray = Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array | Int32Array | Uint32Array;

/** An array of arguments, or one number that serves every element. */
export type BatchInput = number | Float64Array | Float32Array | IntegerArray | readonly number[];

/** The last argument of a batch call. A `Float64Array` in its place is `out`. */
export interface BatchOptions extends Policy {
  /** Receives the results, and is returned. It may be one of the inputs, or overlap one. */
  readonly out?: Float64Array;
}

/** Unlike `instanceof`, the tag also knows an array from another realm. */
export const tagOf = (value: unknown): string | undefined =>
  ArrayBuffer.isView(value) ? (value as Float64Array)[Symbol.toStringTag] : undefined;

/** Records on a thrown error which element caused it. */
export function atIndex(error: unknown, index: number): unknown {
  if (typeof error === 'object' && error !== null) Reflect.set(error, 'index', index);
  return error;
}

/** The last argument as options. An array there can only be meant as `out`, but for the rows that `map` passes. */
export function optionsOf(last: BatchOptions | Float64Array | undefined): BatchOptions | undefined {
  const isOut = ArrayBuffer.isView(last) || (Array.isArray(last) && typeof last[0] !== 'object');
  return isOut ? { out: last as Float64Array } : (last as BatchOptions | undefined);
}

/** A view whose buffer is detached, or has shrunk from under it, poses as empty. Only its methods tell. */
function isDetached(view: ArrayBufferView): boolean {
  try {
    if (view.byteLength === 0) (view as Float64Array).keys();
    return false;
  } catch {
    return true;
  }
}

export function checkAttached(name: string, inputs: unknown[], view: ArrayBufferView, what: string): void {
  if (!isDetached(view)) return;
  const causes = 'a transfer or the growth of a WebAssembly.Memory detaches it';
  throw new TypeError(`${showCall(name, inputs)}: the buffer of ${what} is detached or has shrunk; ${causes}`);
}

export function checkInput(name: string, inputs: unknown[], position: number): void {
  const input = inputs[position];
  if (typeof input === 'number') return;
  if (tagOf(input)?.startsWith('Big') === false) {
    return checkAttached(name, inputs, input as ArrayBufferView, `argument ${position + 1}`);
  }
  const argument = (): string => `${showCall(name, inputs)}: argument ${position + 1}`;
  if (!Array.isArray(input)) {
    throw new TypeError(`${argument()} must be a number, or an array or typed array of numbers`);
  }
  for (let i = 0; i < input.length; i++) {
    if (typeof input[i] === 'number') continue;
    throw atIndex(new TypeError(`${argument()} holds ${show(input[i])} at index ${i}, which is not a number`), i);
  }
}

/** The array for the results, once the arguments are known to be sound. */
export function outputFor(name: string, inputs: BatchInput[], out: Float64Array | undefined): Float64Array {
  if (out !== undefined && tagOf(out) !== 'Float64Array') {
    throw new TypeError(`${showCall(name, inputs)}: out must be a Float64Array`);
  }
  if (out) checkAttached(name, inputs, out, 'out');
  let length = out?.length;
  for (let position = 0; position < inputs.length; position++) {
    checkInput(name, inputs, position);
    const input = inputs[position];
    if (typeof input === 'number' || input.length === (length ??= input.length)) continue;
    const other = out ? 'out' : 'an earlier argument';
    throw new RangeError(
      `${showCall(name, inputs)}: argument ${position + 1} has ${input.length} elements, but ${other} has ${length}`,
    );
  }
  return out ?? new Float64Array(length ?? 1);
}

/** Two handles on shared memory may be different objects, and of different sizes if it has grown, so any two are suspect. */
export function maySharePages(a: ArrayBufferLike, b: ArrayBufferLike): boolean {
  return a === b || [a, b].every((buffer) => buffer[Symbol.toStringTag] === 'SharedArrayBuffer');
}

/** The input, or a copy of it if writing `out` from the start would overwrite elements that are still to be read. */
export function safeFrom(out: Float64Array, input: BatchInput): BatchInput {
  if (input === out || !ArrayBuffer.isView(input) || out.length <= 1) return input;
  const [from, to] = [input.byteOffset, input.byteOffset + input.byteLength];
  const staysAhead = input.BYTES_PER_ELEMENT === 8 && from >= out.byteOffset;
  const isApart = to <= out.byteOffset || from >= out.byteOffset + out.byteLength;
  return staysAhead || isApart || !maySharePages(input.buffer, out.buffer) ? input : new Float64Array(input);
}

/** Copies `count` elements of an input, from `start`, to the beginning of a block. */
export function readBlock(block: Float64Array, input: BatchInput, start: number, count: number): void {
  if (typeof input === 'number') block.fill(input, 0, count);
  else if (count === input.length) block.set(input);
  else if (ArrayBuffer.isView(input)) block.set(input.subarray(start, start + count));
  else for (let i = 0; i < count; i++) block[i] = input[start + i];
}
