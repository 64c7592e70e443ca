import type { Estimate } from '../integration';
import { modulus, Sum } from '../sum';

/** At a jump or an integrable singularity, the true error is up to a few times what the null rules give. */
const SAFETY = 16;

/** A node from 0 up. The null weights alternate in sign, and give 0 for polynomials of as high a degree as they can. */
interface HalfNode {
  readonly x: number;
  readonly weight: number;
  readonly nullWeight: number;
}

/** A symmetric rule on [-1, 1]. */
export class Rule {
  readonly xs: Float64Array;
  private readonly weights: Float64Array;
  private readonly nullWeights: Float64Array;

  constructor(half: readonly HalfNode[]) {
    const hasCentre = half[0].x === 0;
    const mirrored = (key: keyof HalfNode, sign: number): Float64Array => {
      const upper = half.map((node) => node[key]);
      const lower = upper.slice(hasCentre ? 1 : 0).map((value) => sign * value);
      return new Float64Array(lower.reverse().concat(upper));
    };
    this.xs = mirrored('x', -1);
    this.weights = mirrored('weight', 1);
    this.nullWeights = mirrored('nullWeight', hasCentre ? 1 : -1);
  }

  /** The i-th node on the range from a to b, measured from the nearer bound. */
  nodeOn(i: number, a: number, b: number, half: number): number {
    const x = this.xs[i];
    return x < -0.5 ? a + half * (1 + x) : x > 0.5 ? b - half * (1 - x) : a + half + half * x;
  }

  /**
   * The integral over a range of half-width `half`, from the values at its nodes. One null rule may vanish by chance, so
   * the error comes from four: the null weights times each of the first four Chebyshev polynomials.
   */
  apply(re: ArrayLike<number>, im: ArrayLike<number>, half: number): Estimate {
    const sum = new Sum();
    for (let i = 0; i < this.xs.length; i++) sum.add(re[i] * half * this.weights[i], im[i] * half * this.weights[i]);
    const error = SAFETY * modulus(this.largestNullRule(re, half), this.largestNullRule(im, half));
    return {
      re: sum.re,
      im: sum.im,
      l1Norm: sum.l1Norm,
      error,
      irreducible: 0,
      levels: 0,
      largestTerm: sum.largestTerm,
    };
  }

  private largestNullRule(values: ArrayLike<number>, half: number): number {
    let t0 = 0;
    let t1 = 0;
    let t2 = 0;
    let t3 = 0;
    for (let i = 0; i < this.xs.length; i++) {
      const x = this.xs[i];
      const term = values[i] * half * this.nullWeights[i];
      t0 += term;
      t1 += term * x;
      t2 += term * (2 * x * x - 1);
      t3 += term * (4 * x * x - 3) * x;
    }
    return Math.max(Math.abs(t0), Math.abs(t1), Math.abs(t2), Math.abs(t3));
  }
}
