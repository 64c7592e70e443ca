/**
 * Finite differences of second order, with a step for each variable that is free of units. A step starts as ∛ε of its
 * variable. It grows while the difference is lost in rounding, shrinks where a shorter one shows a truncation error, and
 * is kept for the next point, so that a variable may pass through 0.
 */
import type { Vector } from '../vectors';
import { STEP } from './step';

/** A first difference of this many roundings of f has enough digits. Where it vanishes, the second difference decides. */
const AMPLE = 1e5;
/** Past ∛ε·max(1, |x|) truncation soon takes over, and a second difference of this many will do. */
const ENOUGH = 1e3;

/** A step grows to this part of max(1, |x|). The first one at 0, where no size is known, grows much further. */
const LONGEST = 0.025;
const LONGEST_AT_ZERO = 1e24;

/** A step shrinks by this factor, at most this often, and not below this part of its variable. */
const SHRINKAGE = 16;
const MOST_SHRINKAGES = 24;
const SHORTEST = 1e-14;

/** Two steps agree fully at this discrepancy, well at the second, and show nothing at the third. */
const SAME = 1e-6;
const AGREED = 1e-3;
const UNRELATED = 0.1;

/** The parabola through three values along one variable. */
class Parabola {
  step = NaN;
  slope = NaN;
  curvature = NaN;
  /** The slope that one rounding of f would make. */
  rounding = NaN;

  /** The change of the slope over the step. */
  get bend(): number {
    return Math.abs(this.curvature) * this.step;
  }

  copy(other: Parabola): void {
    this.step = other.step;
    this.slope = other.slope;
    this.curvature = other.curvature;
    this.rounding = other.rounding;
  }
}

/** How far a parabola is from one over a shorter step, as a part of the slope and bend of that one. */
function discrepancy(long: Parabola, short: Parabola): number {
  const gap = Math.abs(long.slope - short.slope) + Math.abs(long.curvature - short.curvature) * short.step;
  return (gap + short.rounding) / (Math.abs(short.slope) + short.bend);
}

/** Where differences may be taken. */
export interface Domain {
  readonly lower: Vector;
  readonly upper: Vector;
  valueAt(x: Vector): number;
  /** As `valueAt`, for a point so remote that an error there only marks the edge of the domain. */
  probe(x: Vector): number;
}

export class FiniteDifferences {
  /** How large a slope the last gradient could have lost in rounding. */
  error = 0;
  /** The last step of each variable, negated if it was found that ∛ε of the variable is too long. */
  private readonly steps: Vector;
  /** The curvature at which each step was last checked for truncation. */
  private readonly checkedAt: Vector;
  private readonly chosen = new Parabola();
  private readonly long = new Parabola();
  private readonly trial = new Parabola();

  constructor(
    private readonly domain: Domain,
    n: number,
  ) {
    this.steps = new Float64Array(n);
    this.checkedAt = new Float64Array(n);
  }

  /** Puts the gradient at x, where f is `value`, into `out`. */
  gradient(x: Vector, value: number, out: Vector): void {
    this.error = 0;
    for (let i = 0; i < x.length; i++) {
      out[i] = this.partialDerivative(x, i, value);
      if (Math.abs(out[i]) <= this.chosen.rounding) this.error = Math.max(this.error, this.chosen.rounding);
    }
  }

  private partialDerivative(x: Vector, i: number, value: number): number {
    const { chosen, steps, checkedAt } = this;
    const size = Math.abs(x[i]);
    const first = Math.max(Math.abs(steps[i]), (steps[i] < 0 ? SHORTEST : STEP) * size) || STEP;
    const isBlind = size === 0 && steps[i] === 0;
    this.fit(chosen, x, i, value, first);
    if (chosen.step === 0) return 0;

    // Truncation matters only within a few steps of a stationary point, and is the same while the curvature is.
    const change = chosen.curvature / checkedAt[i];
    const mayBeLong = (isBlind || chosen.bend > Math.abs(chosen.slope) / 16) && !(change > 0.5 && change < 2);
    if (!Number.isFinite(chosen.slope) || (mayBeLong && chosen.bend > AMPLE * chosen.rounding)) {
      this.shorten(x, i, value);
      checkedAt[i] = chosen.curvature;
    } else this.lengthen(x, i, value, isBlind ? LONGEST_AT_ZERO : LONGEST * Math.max(1, size));
    if (!Number.isFinite(chosen.slope)) return this.oneSided(x, i, value, first / SHRINKAGE);

    // A variable that has no effect here may have one at the next point.
    const step = Math.abs(chosen.slope) + chosen.bend > chosen.rounding ? chosen.step : first;
    steps[i] = step < STEP * size ? -step : step;
    return chosen.slope;
  }

  private lengthen(x: Vector, i: number, value: number, longest: number): void {
    const { chosen, trial } = this;
    const usual = STEP * Math.max(1, Math.abs(x[i]));
    for (;;) {
      const { step, slope, bend, rounding } = chosen;
      if (Math.abs(slope) > AMPLE * rounding || bend > (step < usual ? AMPLE : ENOUGH) * rounding) return;
      const longer = Math.min(step * (Math.abs(slope) + bend > 4 * rounding ? 4 : 32), longest);
      if (!(longer > 1.5 * step)) return;
      this.fit(trial, x, i, value, longer, longer > usual);
      if (!Number.isFinite(trial.slope) || trial.step < 1.5 * step) return;
      // The longer step has passed from a level stretch to something else.
      if (Math.abs(trial.slope - slope) > AMPLE * rounding) return;
      chosen.copy(trial);
    }
  }

  /** Takes the step that agrees best with the next shorter one, or else the longest that gives finite values. */
  private shorten(x: Vector, i: number, value: number): void {
    const { chosen, long, trial } = this;
    long.copy(chosen);
    let least = UNRELATED;
    for (let count = 0; count < MOST_SHRINKAGES && long.step / SHRINKAGE > SHORTEST * Math.abs(x[i]); count++) {
      this.fit(trial, x, i, value, long.step / SHRINKAGE);
      const gap = discrepancy(long, trial);
      if (gap < Math.max(least, SAME)) {
        least = gap;
        chosen.copy(long);
      } else if (least < UNRELATED) return;
      if (!Number.isFinite(chosen.slope)) chosen.copy(trial);
      // A steep parabola can hide the truncation of other terms, so agreement alone does not end the search.
      if (least < AGREED && trial.step < STEP * Math.abs(x[i])) return;
      if (Math.abs(trial.slope) + trial.bend <= trial.rounding) return;
      long.copy(trial);
    }
  }

  /** By values on both sides of x, or next to a bound by two on one side. */
  private fit(out: Parabola, x: Vector, i: number, value: number, step: number, isRemote = false): void {
    const below = x[i] - this.domain.lower[i];
    const above = this.domain.upper[i] - x[i];
    const isCentral = Math.min(below, above) >= step;
    const shift = isCentral ? step : above > below ? Math.min(step, above / 2) : -Math.min(step, below / 2);
    const near = x[i] + shift - x[i];
    const far = x[i] + (isCentral ? -near : 2 * near) - x[i];
    out.step = near === 0 || far === near ? 0 : Math.abs(shift);
    out.rounding = 0;
    if (out.step === 0) return;
    const nearSlope = (this.valueAt(x, i, near, isRemote) - value) / near;
    const farSlope = (this.valueAt(x, i, far, isRemote) - value) / far;
    out.curvature = (2 * (nearSlope - farSlope)) / (near - far);
    out.slope = nearSlope + (farSlope - nearSlope) * (near / (near - far));
    out.rounding = (Number.EPSILON * Math.abs(value)) / Math.abs(near - far);
  }

  /** At the very edge of where f is finite. */
  private oneSided(x: Vector, i: number, value: number, step: number): number {
    const { lower, upper } = this.domain;
    this.chosen.rounding = (Number.EPSILON * Math.abs(value)) / step;
    const forward = x[i] + step <= upper[i] ? (this.valueAt(x, i, step, false) - value) / step : NaN;
    if (Number.isFinite(forward) || x[i] - step < lower[i]) return forward;
    return (value - this.valueAt(x, i, -step, false)) / step;
  }

  private valueAt(x: Vector, i: number, shift: number, isRemote: boolean): number {
    const { domain } = this;
    const original = x[i];
    x[i] = Math.min(Math.max(original + shift, domain.lower[i]), domain.upper[i]);
    try {
      return isRemote ? domain.probe(x) : domain.valueAt(x);
    } finally {
      x[i] = original;
    }
  }
}
