/** Uniform numbers from a caller's source, checked. */
import { show } from '@sf/core/internal';

/** The numbers nearest to 0 and 1 that a 53-bit source could stand for. */
const LEAST_UNIFORM = Number.EPSILON / 4;
const GREATEST_UNIFORM = 1 - Number.EPSILON / 2;

/** What a source gave, moved strictly between 0 and 1. */
export function checkedUniform(method: string, u: unknown): number {
  if (typeof u === 'number' && u >= 0 && u <= 1) return u === 0 ? LEAST_UNIFORM : Math.min(u, GREATEST_UNIFORM);
  const message = `${method}: the source must give numbers from 0 to 1, but gave ${show(u)}`;
  throw typeof u === 'number' ? new RangeError(message) : new TypeError(message);
}

export function fillUniform(out: Float64Array, source: () => number): Float64Array {
  for (let i = 0; i < out.length; i++) {
    const u = source();
    if (typeof u === 'number' && u > 0 && u < 1) out[i] = u;
    else out[i] = checkedUniform('sample', u);
  }
  return out;
}

/** Reads a source ahead, so that a sampler's loop makes no call that an engine cannot inline. */
export class Uniforms {
  private readonly block: Float64Array;
  private left = 0;

  constructor(
    private readonly source: () => number,
    count: number,
  ) {
    this.block = new Float64Array(Math.min(count, 256));
  }

  next(): number {
    if (this.left === 0) this.left = fillUniform(this.block, this.source).length;
    return this.block[this.block.length - this.left--];
  }
}

/** Fills an array with draws. It leaves NaN where `MOST_TRIALS` were all rejected, which only a faulty source can cause. */
export type Sampler = (out: Float64Array, uniforms: Uniforms) => void;

/** The same from a caller's source. */
export type Draws = (out: Float64Array, source: () => number) => void;

export const readingAhead = (sampler: Sampler | undefined): Draws | undefined =>
  sampler && ((out, source) => sampler(out, new Uniforms(source, out.length)));

export const MOST_TRIALS = 100;
