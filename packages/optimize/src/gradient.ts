/** The gradient of a problem: the caller's, checked, or by differences. */
import { checkFunction, isList } from '@sf/core/internal';
import { FiniteDifferences } from './differences/gradient';
import type { Gradient } from './optimizer';
import type { Problem } from './problem';
import type { Vector } from './vectors';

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
  private isChecked = false;
  private differences: FiniteDifferences | undefined;

  constructor(
    private readonly problem: Problem,
    readonly given: Gradient | undefined,
  ) {
    if (given !== undefined) checkFunction(`${problem.caller}: options.gradient`, given);
  }

  /** How large a gradient the last differences could have missed. */
  get error(): number {
    return this.differences?.error ?? 0;
  }

  /** Puts the gradient at x, where the objective is `value`, into `out`. */
  at(x: Vector, value: number, out: Vector): void {
    const { given, problem } = this;
    if (given) this.call(given, x, out);
    else (this.differences ??= new FiniteDifferences(problem, x.length)).gradient(x, value, out);
    problem.feasibleSet.limitBlockedSlopes(x, out);
  }

  private call(given: Gradient, x: Vector, out: Vector): void {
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
}
