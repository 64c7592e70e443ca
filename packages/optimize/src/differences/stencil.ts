/**
 * The values of a function along a line through a point, on a ladder of steps, and the Taylor coefficients that
 * Richardson's extrapolation makes of them.
 */
import { ldexp } from '@sf/core/internal';

/** A function of the distance from a point. It is NaN where it is not defined. */
export interface Line {
  /** The value at the point itself. */
  readonly value: number;
  /** The point's own size, in units of the distance. */
  readonly size: number;
  at(distance: number): number;
}

/** Both sides of the point, or only the one of this sign. */
export type Side = -1 | 0 | 1;

/** The difference quotients over one step. */
interface Rung {
  readonly step: number;
  /** The odd and the even part of the change of f over the step. On one side there is only the whole change. */
  readonly parts: readonly number[];
  /** The largest |f| that they come from. */
  readonly magnitude: number;
}

/** The coefficients of the polynomial through the points, by Newton's divided differences. */
function interpolate(xs: readonly number[], ys: readonly number[]): number[] {
  const c = [...ys];
  for (let k = 1; k < c.length; k++)
    for (let j = c.length - 1; j >= k; j--) c[j] = (c[j] - c[j - 1]) / (xs[j] - xs[j - k]);
  for (let k = c.length - 2; k >= 0; k--) for (let j = k; j < c.length - 1; j++) c[j] -= c[j + 1] * xs[k];
  return c;
}

/** Σ termsₙ·(t/unit)ⁿ, from n = 1, which passes through the change of f at some consecutive rungs. */
export interface Expansion {
  readonly unit: number;
  readonly terms: readonly number[];
  /** How much each term moves if the values of f move by 1. */
  readonly gains: readonly number[];
  /** The largest |f|, and its largest change. */
  readonly magnitude: number;
  readonly variation: number;
}

/** So many rungs, from `top` down. */
export const rungsFrom = (top: number, count: number, stride = 1): number[] =>
  Array.from({ length: count }, (_, i) => top - stride * i);

export class Stencil {
  private readonly rungs = new Map<number, Rung>();
  /** Whether f was not finite on a side. */
  hasMetEdge = false;

  constructor(
    readonly line: Line,
    readonly side: Side,
  ) {}

  /** The terms that each further rung adds to an expansion. */
  get termsPerRung(): number {
    return this.side === 0 ? 2 : 1;
  }

  /** The step is a little over 2ᵏ. Were it exactly that, the rounding errors of f could run in step and stay unseen. */
  rung(k: number): Rung {
    const known = this.rungs.get(k);
    if (known) return known;
    const { line, side } = this;
    const irregular = ldexp(1 + (Math.imul(k + 2048, 0x9e3779b1) >>> 0) / 17179869184, k);
    // Rungs of an ulp or two would round to the same step.
    const step = irregular > Number.EPSILON * line.size ? line.size + irregular - line.size : 0;
    const isUsable = step > 0 && step < Infinity;
    const values = (side === 0 ? [step, -step] : [side * step]).map((t) => (isUsable ? line.at(t) : NaN));
    const magnitude = Math.max(...values.map(Math.abs), Math.abs(line.value));
    if (isUsable && !(magnitude < Infinity)) this.hasMetEdge = true;
    const [ahead, behind] = values.map((y) => y - line.value);
    const parts = side === 0 ? [values[0] / 2 - values[1] / 2, ahead / 2 + behind / 2] : [ahead];
    const rung = { step, parts, magnitude };
    this.rungs.set(k, rung);
    return rung;
  }

  /** Whether f is the same a step away. */
  isLevel(k: number): boolean {
    return this.rung(k).parts.every((part) => part === 0);
  }

  /** Through the rungs of these numbers, of which the first is the longest. */
  expansion(ks: readonly number[], unit = this.rung(ks[0]).step): Expansion {
    const { termsPerRung } = this;
    const rungs = ks.map((k) => this.rung(k)).reverse();
    const ratios = rungs.map(({ step }) => step / unit);
    const nodes = ratios.map((ratio) => (termsPerRung === 2 ? ratio * ratio : ratio));
    const [terms, gains]: number[][] = [[], []];
    for (let part = 0; part < termsPerRung; part++) {
      const powers = part === 0 ? ratios : nodes;
      // The weights of the values alternate in sign, so errors that do the same have the most effect.
      const worst = powers.map((power, i) => (i % 2 === 0 ? 1 : -1) * ((termsPerRung === 2 ? 1 + part : 2) / power));
      const quotients = rungs.map(({ parts }, i) => parts[part] / powers[i]);
      interpolate(nodes, quotients).forEach((c, j) => (terms[termsPerRung * j + part] = c));
      interpolate(nodes, worst).forEach((c, j) => (gains[termsPerRung * j + part] = Math.abs(c)));
    }
    const magnitude = Math.max(...rungs.map((rung) => rung.magnitude));
    const variation = Math.max(...rungs.flatMap(({ parts }) => parts.map(Math.abs)));
    return { unit, terms, gains, magnitude, variation };
  }

  /** How far f is from an expansion at another rung. */
  misfit({ unit, terms }: Expansion, k: number): number {
    const { step, parts } = this.rung(k);
    const rests = [...parts];
    for (let n = 0, power = step / unit; n < terms.length; n++, power *= step / unit) {
      rests[n % this.termsPerRung] -= terms[n] * power;
    }
    return rests.reduce((sum, rest) => sum + Math.abs(rest), 0);
  }
}
