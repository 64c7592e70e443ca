/** A hypergeometric series, and the sizes of the ratios of its terms. Every size is a logarithm to base 2. */
import { type DoubleDouble, isModerate, LN_TWO, type Scaled, toNumber } from '@sf/core/internal';
import {
  type Exact,
  fractionalPart,
  log2,
  pairOf,
  type Ratio,
  scaledOf,
  scaledOfRatio,
  sizeOfScaled,
} from '../exact/dyadic';

/** A parameter x, which gives the ratio of terms k + 1 and k a factor x + k. */
export interface Parameter {
  readonly exact: Exact;
  readonly value: DoubleDouble;
  /** The k at which the factor is least, and its value there, which `value` may be too short to give. */
  readonly leastAt: number;
  readonly least: Scaled;
}

function parameter(exact: Exact): Parameter {
  const [value, least] = [pairOf(exact), scaledOf(fractionalPart(exact))];
  const offset = toNumber(least);
  return { exact, value, least, leastAt: Math.round(offset - value.hi) };
}

/** log₂|x + k|. */
export function factorSize(x: Parameter, k: number): number {
  return k === x.leastAt ? sizeOfScaled(x.least) : log2(x.value.hi + k + x.value.lo);
}

/** About log₂|(x + k)(x + k + 1)…| of so many factors: by the midpoint rule, or next to a zero by the integral. */
function productSize(x: Parameter, k: number, length: number): number {
  if (length === 1) return factorSize(x, k);
  const middle = x.value.hi + k + (length - 1) / 2;
  if (Math.abs(middle) > 1e4 * length) return length * log2(middle);
  const integral = (t: number): number => (t === 0 ? 0 : t * (log2(t) - 1 / LN_TWO));
  const least = x.leastAt >= k && x.leastAt < k + length ? sizeOfScaled(x.least) + 2 : 0;
  return integral(middle + length / 2) - integral(middle - length / 2) + least;
}

const bySize = (x: Parameter, y: Parameter): number => Math.abs(x.value.hi) - Math.abs(y.value.hi);

/** Σ (a₁)ₖ…(aₚ)ₖ/((b₁)ₖ…(b_q)ₖ)·zᵏ/k!. If it diverges, it stands for the function of which it is the expansion. */
export class Series {
  readonly upper: Parameter[];
  /** These include the 1 of k!. */
  readonly lower: Parameter[];
  readonly z: Ratio;
  readonly scaledZ: Scaled;
  /** The index of the last term of a polynomial, or infinity. */
  readonly degree: number;
  readonly diverges: boolean;
  /** From this index on, every factor is above a half. */
  readonly positiveFrom: number;
  private readonly sizeOfZ: number;

  constructor(upper: readonly Exact[], lower: readonly Exact[], z: Ratio) {
    this.upper = upper.map(parameter).sort(bySize);
    this.lower = [...lower, 1].map(parameter).sort(bySize);
    this.z = z;
    this.scaledZ = scaledOfRatio(z);
    this.sizeOfZ = sizeOfScaled(this.scaledZ);
    const ends = this.upper.filter((x) => x.least.mantissa.hi === 0 && x.leastAt >= 0);
    this.degree = Math.min(...ends.map((x) => x.leastAt));
    this.diverges = this.upper.length > this.lower.length && this.degree === Infinity;
    this.positiveFrom = Math.max(0, ...[...this.upper, ...this.lower].map((x) => x.leastAt + 1));
  }

  /** The size of term k + 1 over term k. */
  ratioSize(k: number): number {
    let [above, below] = [1, 1];
    for (const x of this.upper) above *= k === x.leastAt ? 0 : x.value.hi + k;
    for (const x of this.lower) below *= k === x.leastAt ? 0 : x.value.hi + k;
    if (isModerate(above) && isModerate(below)) return this.sizeOfZ + log2(above / below);
    let size = this.sizeOfZ;
    for (const x of this.upper) size += factorSize(x, k);
    for (const x of this.lower) size -= factorSize(x, k);
    return size;
  }

  /** About the sum of `ratioSize` over so many indices from k on. */
  approximateRise(k: number, length: number): number {
    let size = length * this.sizeOfZ;
    for (const x of this.upper) size += productSize(x, k, length);
    for (const x of this.lower) size -= productSize(x, k, length);
    return size;
  }

  /** A bound on that sum. It is finite only well past the zeros of all factors, where the approximation is close. */
  greatestRise(k: number, length: number): number {
    if (length < 8 || k < this.positiveFrom + length) return Infinity;
    return this.approximateRise(k, length) + (this.upper.length + this.lower.length) * (0.01 + 1e-9 * length);
  }

  /**
   * A bound on `ratioSize` over a range in which no lower factor changes sign. The quotient of an upper and a lower
   * factor is then greatest at an end.
   */
  greatestRatioSize(from: number, to: number): number {
    let size = this.sizeOfZ;
    for (let i = 0; i < Math.max(this.upper.length, this.lower.length); i++) {
      const [a, b] = [this.upper.at(i), this.lower.at(i)];
      const at = (k: number): number => (a ? factorSize(a, k) : 0) - (b ? factorSize(b, k) : 0);
      size += Math.max(at(from), a && b && to === Infinity ? 0 : at(to));
    }
    return size;
  }
}
