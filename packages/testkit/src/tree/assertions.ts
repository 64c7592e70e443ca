import type { AllCloseOptions } from '../accuracy/criteria';
import type { Actual, Expected } from '../accuracy/elements';
import type { Operator } from './comparisons';
import { type Frame, stackAbove } from './location';
import { argumentAt } from './sourceText';
import { truth, verdicts } from './verdicts';

type Ordered = number | bigint | string | Date;
type ErrorClass<E> = abstract new (...args: never[]) => E;

/** A message, or that and whether to be weak: close relative to either value, rather than to both. */
export type Closeness = string | { weak?: boolean; equalNaN?: boolean; message?: string };

/** A function that returns a promise makes the assertion asynchronous too. */
type Eventually<Returned> = [Returned] extends [never]
  ? boolean
  : Returned extends PromiseLike<unknown>
    ? Promise<boolean>
    : boolean;

/**
 * The assertions of one severity. Each returns whether it held, and takes a last, optional message. Those of closeness
 * take real or complex numbers, alone or in arrays.
 */
export interface Assertions {
  (condition: unknown, message?: string): boolean;
  /** Collections and objects compare by their contents. NaN equals nothing. */
  equal(a: unknown, b: unknown, message?: string): boolean;
  notEqual(a: unknown, b: unknown, message?: string): boolean;
  less(a: Ordered, b: Ordered, message?: string): boolean;
  lessOrEqual(a: Ordered, b: Ordered, message?: string): boolean;
  greater(a: Ordered, b: Ordered, message?: string): boolean;
  greaterOrEqual(a: Ordered, b: Ordered, message?: string): boolean;
  /** Within `percent` of each other; by default, within the unit's tolerance. */
  close(a: Actual, b: Actual, percent?: number, options?: Closeness): boolean;
  /** Within a `fraction` of each other; by default, within the unit's tolerance. */
  closeFraction(a: Actual, b: Actual, fraction?: number, options?: Closeness): boolean;
  /**
   * |actual - expected| ≤ atol + rtol·|expected|. With neither given, rtol is the unit's tolerance, or else 1e-7.
   * NumPy: `assert_allclose`.
   */
  allClose(actual: Actual, expected: Expected, options?: AllCloseOptions | string, message?: string): boolean;
  /** |x| is at most `limit`; by default, the unit's tolerance. */
  small(x: Actual, limit?: number, message?: string): boolean;
  withinUlps(actual: Actual, expected: Expected, ulps: number, message?: string): boolean;
  /** Integers by two's complement, other numbers by IEEE 754. */
  bitwiseEqual(a: number | bigint, b: number | bigint, message?: string): boolean;
  equalCollections(a: Iterable<unknown>, b: Iterable<unknown>, message?: string): boolean;
  /** The sizes agree and `relation`, by default `'=='`, holds at every position. */
  perElement<T>(
    a: Iterable<T>,
    b: Iterable<T>,
    relation?: Operator | ((a: T, b: T) => boolean),
    message?: string,
  ): boolean;
  /** `operator`, by default `'<'`, holds in dictionary order. */
  lexicographic<T>(a: Iterable<T>, b: Iterable<T>, operator?: Operator, message?: string): boolean;
  /** `test(...args)` is true. A failure shows the arguments. */
  predicate<Args extends unknown[]>(test: (...args: Args) => unknown, args: [...Args], message?: string): boolean;
  /** `action` throws an instance of `type` that passes `test`. Any other exception aborts the case. */
  throws<E, R>(
    action: () => R,
    type: ErrorClass<E>,
    test?: ((error: E) => unknown) | string,
    message?: string,
  ): Eventually<R>;
  noThrow<R>(action: () => R, message?: string): Eventually<R>;
}

/** The outcome of an assertion. Its words are made only if they are logged. */
export interface Verdict {
  holds: boolean;
  /** What was asserted, by the call at a frame. */
  claim(frame?: Frame): string;
  /** Why it failed, a line each. */
  details?: string[];
  message?: string;
}

/** Where assertions report. */
export interface Judge {
  /** The unit's tolerance, as a fraction. */
  tolerance: number | undefined;
  /** Records a verdict, and returns whether it held. */
  record(verdict: Verdict, locate: () => Frame[]): boolean;
  /** Keeps the case open until an asynchronous assertion is in. */
  expect(pending: Promise<boolean>): void;
}

/** The assertions, reporting to `judge`. */
export function assertions(judge: Judge): Assertions {
  const reporting = (verdictOf: (...args: never[]) => Verdict | Promise<Verdict>): unknown =>
    function assertion(...args: never[]): boolean | Promise<boolean> {
      const verdict = verdictOf(...args);
      if (!(verdict instanceof Promise)) return judge.record(verdict, () => stackAbove(assertion)());
      const frames = stackAbove(assertion);
      const pending = verdict.then((settled) => judge.record(settled, frames));
      judge.expect(pending);
      return pending;
    };
  const condition = (value: unknown, message?: string): Verdict => ({
    holds: truth(value),
    claim: (frame) => (frame && argumentAt(frame)) ?? 'the condition is true',
    message,
  });
  const methods = Object.entries(verdicts(judge.tolerance)).map(([name, verdictOf]) => [name, reporting(verdictOf)]);
  return Object.assign(reporting(condition) as Assertions, Object.fromEntries(methods));
}
