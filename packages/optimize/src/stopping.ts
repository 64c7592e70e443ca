/** When to stop. The rules keep no state, so each can serve any number of runs. */
import { checkFunction, checkInteger, show } from '@sf/core/internal';
import { checkNotNegative } from './checks';
import { maxNorm, type Vector } from './vectors';

/** The state of a run. The object and its `x` are reused, so copy what you keep. */
export interface Progress {
  readonly x: Float64Array;
  readonly objectiveValue: number;
  /** The size of the last change of value, or the spread of a population if more. It is ∞ until the second step. */
  readonly change: number;
  /** The Euclidean norm of the projected gradient; undefined if the optimizer has no gradient. */
  readonly gradientNorm: number | undefined;
  readonly iterations: number;
  readonly evaluations: number;
  /** Since the run began. */
  readonly milliseconds: number;
  /** True when an optimizer's own test is asked once more, because the run can go no further. */
  readonly isLast?: boolean;
}

/** A test of convergence or of termination. To stop the run it returns true, or better the reason. */
export type StoppingRule = (progress: Progress) => boolean | string;

/** The gradient norm that the default tests ask for, before one that is free of units. */
export const SMALL_GRADIENT = 1e-3;
export const SMALL_GRADIENT_REASON = 'the gradient norm is within 0.001';

/** Marks a rule that is sure to stop a run in the end. */
const IS_BOUND = /* @__PURE__ */ Symbol.for('sf.isBound');

export function isBound(rule: StoppingRule): boolean {
  return IS_BOUND in rule;
}

function asBound(rule: StoppingRule): StoppingRule {
  return Object.assign(rule, { [IS_BOUND]: true });
}

/**
 * Passes when the Euclidean norm of the gradient is within `tolerance`. Under a constraint it is the projected gradient.
 *
 * @example
 * minimize(new Lbfgs(([x]) => Math.cosh(x - 1), [0]), { convergence: gradientNorm(1e-8) }).x[0].toFixed(7); // '1.0000000'
 */
export function gradientNorm(tolerance: number): StoppingRule {
  checkNotNegative('gradientNorm: tolerance', tolerance);
  const reason = `the gradient norm is within ${tolerance}`;
  return (progress) => {
    if (progress.gradientNorm === undefined) throw new TypeError('gradientNorm: this optimizer has no gradient');
    return progress.gradientNorm <= tolerance && reason;
  };
}

/** The gradient must fall to this part of its largest norm, or a Newton step change x by the second part. */
const FALLEN = 1e-4;
const NEAR = 1e-6;

/** `stepsLeft` is the distance to the minimum by the secant, as a multiple of the step from the point `before`. */
function isNearMinimum(
  { x, objectiveValue, gradientNorm = NaN }: Progress,
  before: Vector,
  stepsLeft: number,
): boolean {
  if (x.some((xi, i) => xi !== before[i])) {
    return x.every((xi, i) => xi === before[i] || stepsLeft * Math.abs(xi - before[i]) <= NEAR * Math.abs(xi));
  }
  // The step may only be too short to show. At a minimum, the relative gradient vanishes, or else the value does.
  const relative = (gradientNorm * maxNorm(x)) / Math.abs(objectiveValue);
  return relative <= NEAR || relative >= 1 / NEAR;
}

/**
 * The default for one run of an optimizer that has no test of its own. It cannot be asked for other points, so the test
 * that is free of units goes by the path alone.
 */
export function smallGradient(): StoppingRule {
  const isSmall = gradientNorm(SMALL_GRADIENT);
  let [largest, lastNorm] = [0, NaN];
  let last: Vector | undefined;
  return (progress) => {
    const reason = isSmall(progress);
    const { x, gradientNorm: norm = NaN } = progress;
    const isNear = last && isNearMinimum(progress, last, norm / Math.abs(lastNorm - norm));
    (last ??= new Float64Array(x.length)).set(x);
    [largest, lastNorm] = [Math.max(largest, norm), norm];
    return (norm <= FALLEN * largest || isNear === true) && reason;
  };
}

/**
 * Passes when a step changes the objective by no more than `tolerance`. Slow progress passes it too.
 *
 * @example
 * minimize(new NelderMead(([x]) => x * x, [1]), { convergence: objectiveChange(1e-9) }).converged; // true
 */
export function objectiveChange(tolerance: number): StoppingRule {
  checkNotNegative('objectiveChange: tolerance', tolerance);
  const reason = `the objective changed by at most ${tolerance}`;
  return ({ change }) => change <= tolerance && change < Infinity && reason;
}

/**
 * As `objectiveChange`, for the change over max(1, |objective|).
 *
 * @example
 * minimize(new Lbfgs(([x]) => 1e6 + x ** 4, [3]), { convergence: relativeObjectiveChange(1e-9) }).converged; // true
 */
export function relativeObjectiveChange(tolerance: number): StoppingRule {
  checkNotNegative('relativeObjectiveChange: tolerance', tolerance);
  const reason = `the objective changed by at most ${tolerance} of itself`;
  return ({ change, objectiveValue }) =>
    change / Math.max(1, Math.abs(objectiveValue)) <= tolerance && change < Infinity && reason;
}

/**
 * Passes when one of the rules does. It serves for convergence and for termination.
 *
 * @example
 * const termination = anyOf(maxIterations(2), wallClock(60_000));
 * minimize(new GradientDescent(([x]) => x * x, [1]), { termination }).iterations; // 2
 */
export function anyOf(...rules: StoppingRule[]): StoppingRule {
  if (rules.length === 0) throw new TypeError('anyOf: at least one rule is needed');
  rules.forEach((rule, i) => checkFunction(`anyOf: rule ${i + 1}`, rule));
  const first: StoppingRule = (progress) => {
    for (let i = 0; i < rules.length; i++) {
      const verdict = rules[i](progress);
      if (verdict) return verdict;
    }
    return false;
  };
  return rules.some(isBound) ? asBound(first) : first;
}

/**
 * Stops a run after `count` steps.
 *
 * @example
 * minimize(new GradientDescent(([x]) => x * x, [1]), { termination: maxIterations(3) }).reason; // 'reached 3 iterations'
 */
export function maxIterations(count: number): StoppingRule {
  checkInteger('maxIterations: count', count, 0);
  const reason = `reached ${count} iterations`;
  return asBound(({ iterations }) => iterations >= count && reason);
}

/**
 * Stops a run at the first step that ends after this time from its start.
 *
 * @example
 * minimize(new GradientDescent(([x]) => x, [0]), { termination: wallClock(5) }).reason; // 'ran for 5 ms'
 */
export function wallClock(milliseconds: number): StoppingRule {
  checkNotNegative('wallClock: milliseconds', milliseconds);
  const reason = `ran for ${milliseconds} ms`;
  const rule: StoppingRule = (progress) => progress.milliseconds >= milliseconds && reason;
  return milliseconds < Infinity ? asBound(rule) : rule;
}

/**
 * Stops a run once the signal is aborted. A run is synchronous, so that must come from before it or from inside it.
 *
 * @example
 * minimize(new Lbfgs(([x]) => x * x, [1]), { termination: onAbort({ aborted: true }) }).reason; // 'aborted'
 */
export function onAbort(signal: { readonly aborted: boolean }): StoppingRule {
  if (typeof signal?.aborted !== 'boolean') throw new TypeError(`onAbort: ${show(signal)} is not an AbortSignal`);
  return () => signal.aborted && 'aborted';
}
