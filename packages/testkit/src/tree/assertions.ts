import { show } from '@sf/core/internal';
import { ulpError } from '../accuracy/error';
import { digitsOf, type Reference } from '../accuracy/reference';
import { showError } from '../accuracy/score';
import { differingBits, holds, mismatches, type Operator, OPERATORS, relativeDifference } from './comparisons';
import { callerOf, type Location } from './location';
import { isIterable, isThenable, showValue } from './showValue';
import { Stop } from './stop';

type Ordered = number | bigint | string | Date;
type ErrorClass<E> = abstract new (...args: never[]) => E;

/** A message, or that and whether to be weak: close relative to either value, rather than to both. */
type Closeness = string | { weak?: boolean; message?: string };

/** A function that returns a promise makes the assertion asynchronous too. */
type Eventually<Returned> = [Returned] extends [never]
  ? boolean
  : Returned extends PromiseLike<unknown>
    ? Promise<boolean>
    : boolean;

/** The assertions of one severity. Each returns whether it held, and takes a last, optional message. */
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
  close(a: number, b: number, percent?: number, options?: Closeness): boolean;
  /** Within a `fraction` of each other; by default, within the unit's tolerance. */
  closeFraction(a: number, b: number, fraction?: number, options?: Closeness): boolean;
  /** |x| is at most `limit`; by default, the unit's tolerance. */
  small(x: number, limit?: number, message?: string): boolean;
  withinUlps(actual: number, expected: Reference, ulps: number, message?: string): boolean;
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
  /** What was asserted. */
  claim(): string;
  /** Why it failed, a line each. */
  details?: string[];
  message?: string;
}

/** Where assertions report. */
export interface Judge {
  /** The unit's tolerance, as a fraction. */
  tolerance: number | undefined;
  /** Records a verdict, and returns whether it held. */
  record(verdict: Verdict, locate: () => Location | undefined): boolean;
  /** Keeps the case open until an asynchronous assertion is in. */
  expect(pending: Promise<boolean>): void;
}

function requireNumbers(name: string, ...values: unknown[]): void {
  for (const value of values) {
    if (typeof value !== 'number') throw new TypeError(`${name}: ${showValue(value)} is not a number`);
  }
}

function requireLimit(name: string, limit: number | undefined): number {
  if (typeof limit === 'number' && limit >= 0) return limit;
  throw new TypeError(`${name}: the tolerance is ${show(limit)}; it must be a number, 0 or more`);
}

function requireOperator(name: string, operator: Operator): void {
  if (!OPERATORS.includes(operator))
    throw new TypeError(`${name}: ${show(operator)} is none of ${OPERATORS.join(' ')}`);
}

function lists<T>(name: string, ...collections: Iterable<T>[]): T[][] {
  return collections.map((collection) => {
    if (isIterable(collection)) return [...collection];
    throw new TypeError(`${name}: ${showValue(collection)} is not a collection`);
  });
}

/** A function or a promise is always truthy, so an assertion on one could never fail. */
function truth(condition: unknown): boolean {
  if (typeof condition !== 'function' && !isThenable(condition)) return Boolean(condition);
  throw new TypeError('the condition is a function or a promise; call it, or await it, first');
}

/** Runs `action`, and judges what it threw, if anything. A case that is being stopped is not held up. */
function attempt(action: () => unknown, judge: (thrown?: { error: unknown }) => Verdict): Verdict | Promise<Verdict> {
  if (typeof action !== 'function') throw new TypeError(`${showValue(action)} is not a function to call`);
  const caught = (error: unknown): Verdict => {
    if (error instanceof Stop) throw error;
    return judge({ error });
  };
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    return caught(error);
  }
  return isThenable(result) ? Promise.resolve(result).then(() => judge(), caught) : judge();
}

type Verdicts = {
  [Name in keyof Assertions]: (...args: Parameters<Assertions[Name]>) => Verdict | Promise<Verdict>;
};

function verdicts(inherited: number | undefined): Verdicts {
  const tolerance = inherited ?? 0;
  const within = tolerance > 0 ? ` (tolerance ${tolerance})` : '';

  const compare =
    (operator: Operator) =>
    (a: unknown, b: unknown, message?: string): Verdict => ({
      holds: holds(a, operator, b, tolerance),
      claim: () => `${showValue(a)} ${operator} ${showValue(b)}${within}`,
      message,
    });

  const closeness =
    (name: string, unit: string, perOne: number) =>
    (a: number, b: number, given?: number, options?: Closeness): Verdict => {
      requireNumbers(name, a, b);
      const limit = requireLimit(name, given ?? (inherited === undefined ? undefined : inherited * perOne));
      const { weak = false, message } = typeof options === 'string' ? { message: options } : (options ?? {});
      const difference = relativeDifference(a, b, weak);
      return {
        holds: difference <= limit / perOne,
        claim: () => `${show(a)} and ${show(b)} are within ${limit}${unit} of ${weak ? 'the larger' : 'each other'}`,
        details: [`they differ by ${showError(difference * perOne)}${unit}`],
        message,
      };
    };

  const perElement: Verdicts['perElement'] = (a, b, relation = '==', message) => {
    const [left, right] = lists('perElement', a, b);
    const isCustom = typeof relation === 'function';
    if (!isCustom) requireOperator('perElement', relation);
    const sign = isCustom ? relation.name || '~' : relation;
    const details = mismatches(left, right, sign, isCustom ? relation : (x, y) => holds(x, relation, y, tolerance));
    const claim = (): string =>
      `${showValue(left)} ${sign} ${showValue(right)} at every position${isCustom ? '' : within}`;
    return { holds: details.length === 0, claim, details, message };
  };

  return {
    equal: compare('=='),
    notEqual: compare('!='),
    less: compare('<'),
    lessOrEqual: compare('<='),
    greater: compare('>'),
    greaterOrEqual: compare('>='),
    close: closeness('close', '%', 100),
    closeFraction: closeness('closeFraction', '', 1),
    perElement,
    equalCollections: (a, b, message) => perElement(a, b, '==', message),

    small(x, given, message) {
      requireNumbers('small', x);
      const limit = requireLimit('small', given ?? inherited);
      return { holds: Math.abs(x) <= limit, claim: () => `|${show(x)}| <= ${limit}`, message };
    },

    withinUlps(actual, expected, ulps, message) {
      const error = ulpError(actual, expected);
      const claim = (): string => `${show(actual)} is within ${ulps} ulp of ${digitsOf(expected)}`;
      const details = [`the error is ${showError(error)} ulp`];
      return { holds: error <= requireLimit('withinUlps', ulps), claim, details, message };
    },

    bitwiseEqual(a, b, message) {
      requireNumbers('bitwiseEqual', ...[a, b].filter((x) => typeof x !== 'bigint'));
      const { bits, of } = differingBits(a, b);
      const details = [`they differ at bit${bits.length > 1 ? 's' : ''} ${bits.join(', ')}${of}`];
      return {
        holds: bits.length === 0,
        claim: () => `${show(a)} and ${show(b)} have the same bits`,
        details,
        message,
      };
    },

    lexicographic(a, b, operator = '<', message) {
      requireOperator('lexicographic', operator);
      const [left, right] = lists('lexicographic', a, b);
      const at = left.findIndex((item, i) => i < right.length && holds(item, '!=', right[i], tolerance));
      const [x, y] = at < 0 ? [left.length, right.length] : [left[at], right[at]];
      return {
        holds: holds(x, operator, y, at < 0 ? 0 : tolerance),
        claim: () => `${showValue(left)} ${operator} ${showValue(right)} in dictionary order${within}`,
        details: [`${at < 0 ? 'the sizes decide' : `position ${at} decides`}: ${showValue(x)} and ${showValue(y)}`],
        message,
      };
    },

    predicate(test, args, message) {
      if (!Array.isArray(args)) throw new TypeError('predicate: give the function, then its arguments in an array');
      const claim = (): string => `${test.name || 'predicate'}(${args.map((arg) => showValue(arg)).join(', ')})`;
      return { holds: truth(test(...args)), claim, message };
    },

    throws(action, type, test, message = typeof test === 'string' ? test : undefined) {
      if (typeof type !== 'function') throw new TypeError(`throws: ${showValue(type)} is not a class of errors`);
      const claim = (): string => `${type.name} is thrown`;
      return attempt(action, (thrown) => {
        if (!thrown) return { holds: false, claim, details: ['nothing was thrown'], message };
        if (!(thrown.error instanceof type)) throw thrown.error;
        const details = [`the predicate rejects ${showValue(thrown.error)}`];
        return { holds: typeof test !== 'function' || truth(test(thrown.error)), claim, details, message };
      });
    },

    noThrow: (action, message) =>
      attempt(action, (thrown) => ({
        holds: !thrown,
        claim: () => 'nothing is thrown',
        details: thrown && [`it threw ${showValue(thrown.error)}`],
        message,
      })),
  };
}

/** The assertions, reporting to `judge`. */
export function assertions(judge: Judge): Assertions {
  const reporting = (verdictOf: (...args: never[]) => Verdict | Promise<Verdict>): unknown =>
    function assertion(...args: never[]): boolean | Promise<boolean> {
      const verdict = verdictOf(...args);
      if (!(verdict instanceof Promise)) return judge.record(verdict, () => callerOf(assertion));
      const location = callerOf(assertion);
      const pending = verdict.then((settled) => judge.record(settled, () => location));
      judge.expect(pending);
      return pending;
    };
  const condition = (value: unknown, message?: string): Verdict => ({
    holds: truth(value),
    claim: () => 'the condition is true',
    message,
  });
  const methods = Object.entries(verdicts(judge.tolerance)).map(([name, verdictOf]) => [name, reporting(verdictOf)]);
  return Object.assign(reporting(condition) as Assertions, Object.fromEntries(methods));
}
