/** The gradient of a problem: the caller's, checked, or by differences. */
import { checkFunction, isList } from '@sf/core/internal';
import type { Gradient } from './optimizer';
import type { Problem } from './problem';
import type { Vector } from './vectors';

/** ∛ε balances the truncation and the rounding of a central difference. */
const STEP = 6.055454452393343e-6;

/** A difference that is lost in rounding is taken again over a longer step, unless it hides a derivative below this. */
const HARMLESS = 1e-7;

/** The step grows, or shrinks away from values that are not finite, by this factor and at most this often. */
const RETRY_FACTOR = 16;
const RETRIES = 3;

/** A typed array drops a write past its end in silence, so one call gets an array with a hidden element more. */
function seemsToFit(gradient: Gradient, x: Vector): boolean {
  const untouched = Number.MIN_VALUE;
  const padded = Object.defineProperty(new Float64Array(x.length + 2).fill(untouched), 'length', { value: x.length });
  try {
    const returned = gradient(x, padded);
    if (isList(returned) && returned !== padded) return true;
  } catch {
    return false;
  }
  const isFilledWhole = padded[x.length + 1] === 0 && padded[x.length] === 0;
  return isFilledWhole || (padded[x.length - 1] !== untouched && padded[x.length] === untouched);
}

/** The length written, for certain. It is the second resort, since a proxy makes the gradient slower ever after. */
function writtenLength(gradient: Gradient, x: Vector): number {
  let length = 0;
  const watched: Vector = new Proxy(new Float64Array(x.length), {
    set(target, key, value) {
      length = Math.max(length, Number(key) + 1);
      return Reflect.set(target, key, value);
    },
    get(target, key) {
      const member = Reflect.get(target, key);
      if (key === 'buffer') length = Math.max(length, x.length);
      if (typeof member !== 'function') return member;
      return (...args: [ArrayLike<number>, number?]) => {
        length = Math.max(length, key === 'set' ? args[0].length + (args[1] ?? 0) : x.length);
        const result = member.apply(target, args);
        return result === target ? watched : result;
      };
    },
  });
  try {
    const returned = gradient(x, watched);
    return isList(returned) && returned !== watched ? returned.length : length;
  } catch {
    // It may need a true typed array. Any other error comes again from the call that follows.
    return Math.max(length, x.length);
  }
}

export class GradientEvaluator {
  /** How large a gradient the last differences could have missed. */
  error = 0;
  private isChecked = false;
  /** The distance between the two points of the last difference. */
  private span = 0;

  constructor(
    private readonly problem: Problem,
    readonly given: Gradient | undefined,
  ) {
    if (given !== undefined) checkFunction(`${problem.caller}: options.gradient`, given);
  }

  /** Puts the gradient at x, where the objective is `value`, into `out`. */
  at(x: Vector, value: number, out: Vector): void {
    const { given } = this;
    if (!given) return this.differences(x, value, out);
    if (!this.isChecked && !seemsToFit(given, x)) this.checkLength(writtenLength(given, x), x);
    this.isChecked = true;
    const returned = given(x, out.fill(0));
    if (returned === out || !isList(returned)) return;
    this.checkLength(returned.length, x);
    out.set(returned as ArrayLike<number>);
  }

  private checkLength(length: number, x: Vector): void {
    if (length === x.length) return;
    throw new RangeError(`${this.problem.caller}: the gradient has length ${length}, and x has length ${x.length}`);
  }

  private differences(x: Vector, value: number, out: Vector): void {
    const rounding = Number.EPSILON * Math.abs(value);
    this.error = 0;
    for (let i = 0; i < x.length; i++) {
      let step = STEP * Math.max(1, Math.abs(x[i]));
      out[i] = this.difference(x, i, value, step);
      for (let retry = 0; retry < RETRIES && !Number.isFinite(out[i]); retry++) {
        step /= RETRY_FACTOR;
        out[i] = this.difference(x, i, value, step);
      }
      if (!Number.isFinite(out[i])) out[i] = this.oneSided(x, i, value, step * RETRY_FACTOR * RETRY_FACTOR);
      for (let retry = 0; retry < RETRIES; retry++) {
        if (!(Math.abs(out[i]) * this.span <= 4 * rounding && rounding > HARMLESS * this.span)) break;
        step *= RETRY_FACTOR;
        const { span } = this;
        const longer = this.difference(x, i, value, step);
        if (Number.isFinite(longer)) out[i] = longer;
        else this.span = span;
      }
      const hidden = rounding / this.span;
      if (Math.abs(out[i]) <= hidden) this.error = Math.max(this.error, hidden);
    }
  }

  /** A central difference, or next to a bound of a box a one-sided one of the same order. */
  private difference(x: Vector, i: number, value: number, step: number): number {
    const { lower, upper } = this.problem.feasibleSet;
    const below = x[i] - lower[i];
    const above = upper[i] - x[i];
    if (Math.min(below, above) >= step) {
      this.span = x[i] + step - (x[i] - step);
      return (this.valueAt(x, i, step) - this.valueAt(x, i, -step)) / this.span;
    }
    const near = x[i] + (above > below ? Math.min(step, above / 2) : -Math.min(step, below / 2)) - x[i];
    this.span = near === 0 ? Infinity : Math.abs(near);
    if (near === 0) return 0;
    return (4 * (this.valueAt(x, i, near) - value) - (this.valueAt(x, i, 2 * near) - value)) / (2 * near);
  }

  /** At the very edge of where the objective is finite. */
  private oneSided(x: Vector, i: number, value: number, step: number): number {
    const { lower, upper } = this.problem.feasibleSet;
    this.span = step;
    const forward = x[i] + step <= upper[i] ? (this.valueAt(x, i, step) - value) / step : NaN;
    if (Number.isFinite(forward) || x[i] - step < lower[i]) return forward;
    return (value - this.valueAt(x, i, -step)) / step;
  }

  private valueAt(x: Vector, i: number, shift: number): number {
    const { lower, upper } = this.problem.feasibleSet;
    const original = x[i];
    x[i] = Math.min(Math.max(original + shift, lower[i]), upper[i]);
    try {
      return this.problem.valueAt(x);
    } finally {
      x[i] = original;
    }
  }
}
