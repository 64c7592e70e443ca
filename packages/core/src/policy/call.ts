/** Applies a policy. Public functions call these on their rare paths; kernels never do. */
import { DomainError, EvaluationError, type MathError, OverflowError, PoleError, UnderflowError } from './errors';
import type { ErrorAction, Policy, PolicyArgument } from './policy';
import { show, showCall } from './show';

type ErrorKey = Exclude<keyof Policy, 'promoteDouble'>;

/** A call of a public function, as its errors report it. */
export class Call {
  readonly name: string;
  readonly args: readonly unknown[];
  readonly policy: PolicyArgument | undefined;

  constructor(name: string, args: readonly unknown[], policy: PolicyArgument | undefined) {
    this.name = name;
    this.args = args;
    this.policy = policy;
  }

  /** Whether an argument is NaN. Throws a `TypeError`, under every policy, if one is not a number at all. */
  hasNaN(): boolean {
    const position = this.args.findIndex((argument) => typeof argument !== 'number');
    if (position >= 0) {
      const cause = this.args[position] === undefined ? 'is missing' : 'is not a number';
      throw new TypeError(`${showCall(this.name, this.args)}: argument ${position + 1} ${cause}`);
    }
    return this.args.includes(NaN);
  }

  /** @param reason The cause and the valid range, such as `'x must be at least 1'`. */
  domainError(reason: string): number {
    return this.raise('domainError', DomainError, reason, NaN);
  }

  /** @param limit The signed infinity, or NaN if the two sides of the pole differ. */
  poleError(reason: string, limit: number): number {
    return this.raise('poleError', PoleError, reason, limit);
  }

  overflowError(infinity: number, reason = 'the result is too large; doubles end near 1.8e308'): number {
    return this.raise('overflowError', OverflowError, reason, infinity);
  }

  underflowError(zero: number, reason = 'the result rounds to zero; doubles end near 4.9e-324'): number {
    return this.raise('underflowError', UnderflowError, reason, zero);
  }

  evaluationError(reason: string, estimate = NaN): number {
    return this.raise('evaluationError', EvaluationError, reason, estimate);
  }

  /**
   * Passes on a result whose true value is finite and not zero. An infinity is then an overflow, a zero an underflow,
   * and NaN the mark of an iteration that reached its bound.
   */
  checkRange(result: number): number {
    if (result === 0) return this.underflowError(result);
    if (result !== result) return this.evaluationError('the iteration did not converge');
    return Math.abs(result) === Infinity ? this.overflowError(result) : result;
  }

  private raise(key: ErrorKey, errorClass: typeof MathError, reason: string, ignored: number): number {
    const chosen = (this.policy as Policy | undefined)?.[key] as ErrorAction | undefined;
    const action = chosen ?? (key === 'underflowError' ? 'ignore' : 'throw');
    if (action === 'ignore') return ignored;
    const error = new errorClass(this.name, this.args, reason);
    if (action === 'throw') throw error;
    if (typeof action === 'function') return Number(action(error));
    throw new TypeError(`policy.${key} must be 'throw', 'ignore' or a function, not ${show(action)}`, { cause: error });
  }
}
