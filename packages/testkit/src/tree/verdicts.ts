/** What each assertion decides, and the words for it. */
import { show } from '@sf/core/internal';
import { showNumber } from '../accuracy/complex';
import { allClose, inFraction, inMagnitude, inUlps } from '../accuracy/criteria';
import { type Actual, compareElements, type Expected, isList, requireLimit } from '../accuracy/elements';
import { showError } from '../accuracy/score';
import type { Assertions, Closeness, Verdict } from './assertions';
import { differingBits, holds, mismatches, type Operator, OPERATORS } from './comparisons';
import { Comparison } from './equality';
import { isInstance } from './realms';
import { isIterable, isThenable, showOperand, showValue } from './showValue';
import { Stop } from './stop';

function requireNumbers(name: string, ...values: unknown[]): void {
  for (const value of values) {
    if (typeof value !== 'number') throw new TypeError(`${name}: ${showValue(value)} is not a number`);
  }
}

const showSide = (value: Expected): string => (isList(value) ? `an array of ${value.length}` : showNumber(value));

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
export function truth(condition: unknown): boolean {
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

/** A verdict that holds unless there are faults. */
function unless(faults: string[], claim: () => string, message: string | undefined): Verdict {
  return { holds: faults.length === 0, claim, details: faults, message };
}

type Verdicts = {
  [Name in keyof Assertions]: (...args: Parameters<Assertions[Name]>) => Verdict | Promise<Verdict>;
};

export function verdicts(inherited: number | undefined): Verdicts {
  const tolerance = inherited ?? 0;
  const within = tolerance > 0 ? ` (tolerance ${tolerance})` : '';

  const compare =
    (operator: Operator) =>
    (a: unknown, b: unknown, message?: string): Verdict => {
      const comparison = new Comparison(tolerance);
      const held = holds(a, operator, b, comparison);
      const difference = !held && operator === '==' && comparison.difference(a, b);
      const claim = (): string => `${showOperand(a)} ${operator} ${showOperand(b)}${within}`;
      return { holds: held, claim, details: difference ? [difference] : [], message };
    };

  const closeness =
    (name: string, unit: string, perOne: number) =>
    (a: Actual, b: Actual, given?: number, options?: Closeness): Verdict => {
      const limit = requireLimit(name, given ?? (inherited === undefined ? undefined : inherited * perOne));
      const {
        weak = false,
        equalNaN = false,
        message,
      } = typeof options === 'string' ? { message: options } : (options ?? {});
      if (typeof b !== 'object') requireNumbers(name, b);
      const showSize = (error: number): string => `${showError(error * perOne)}${unit}`;
      const criterion = inFraction(limit / perOne, weak, equalNaN, showSize);
      if (!isList(a)) criterion.describe = (_a, _b, error) => `they differ by ${showSize(error)}`;
      const claim = (): string =>
        `${showSide(a)} and ${showSide(b)} are within ${limit}${unit} of ${weak ? 'the larger' : 'each other'}`;
      return unless(compareElements(name, a, b, criterion), claim, message);
    };

  const perElement: Verdicts['perElement'] = (a, b, relation = '==', message) => {
    const sides = lists('perElement', a, b);
    const isCustom = typeof relation === 'function';
    if (!isCustom) requireOperator('perElement', relation);
    const sign = isCustom ? relation.name || '~' : relation;
    const comparison = new Comparison(tolerance);
    const details = mismatches(
      sides,
      sign,
      (x, y) => (isCustom ? truth(relation(x, y)) : holds(x, relation, y, comparison)),
      relation === '==' ? (x, y) => comparison.difference(x, y) : undefined,
    );
    const claim = (): string =>
      `${sides.map(showOperand).join(` ${sign} `)} at every position${isCustom ? '' : within}`;
    return unless(details, claim, message);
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

    allClose(actual, expected, options = {}, message = typeof options === 'string' ? options : undefined) {
      const criterion = allClose('allClose', typeof options === 'string' ? {} : options, inherited);
      const claim = (): string => `${showSide(actual)} is within ${criterion.within} of ${showSide(expected)}`;
      return unless(compareElements('allClose', actual, expected, criterion), claim, message);
    },

    small(x, given, message) {
      const limit = requireLimit('small', given ?? inherited);
      const faults = compareElements('small', x, 0, inMagnitude(limit));
      const verdict = unless(faults, () => `|${showSide(x)}| <= ${limit}`, message);
      return isList(x) ? verdict : { ...verdict, details: [] };
    },

    withinUlps(actual, expected, ulps, message) {
      const criterion = inUlps('withinUlps', ulps);
      if (!isList(actual)) criterion.describe = (_a, _b, error) => `the error is ${showError(error)} ulp`;
      const claim = (): string => `${showSide(actual)} is within ${ulps} ulp of ${showSide(expected)}`;
      return unless(compareElements('withinUlps', actual, expected, criterion), claim, message);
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
      const comparison = new Comparison(tolerance);
      const at = left.findIndex((item, i) => i < right.length && holds(item, '!=', right[i], comparison));
      const [x, y] = at < 0 ? [left.length, right.length] : [left[at], right[at]];
      return {
        holds: holds(x, operator, y, at < 0 ? new Comparison(0) : comparison),
        claim: () => `${showOperand(left)} ${operator} ${showOperand(right)} in dictionary order${within}`,
        details: [`${at < 0 ? 'the sizes decide' : `position ${at} decides`}: ${showOperand(x)} and ${showOperand(y)}`],
        message,
      };
    },

    predicate(test, args, message) {
      if (!Array.isArray(args)) throw new TypeError('predicate: give the function, then its arguments in an array');
      const claim = (): string => `${test.name || 'predicate'}(${args.map(showOperand).join(', ')})`;
      return { holds: truth(test(...args)), claim, message };
    },

    throws(action, type, test, message = typeof test === 'string' ? test : undefined) {
      if (typeof type !== 'function') throw new TypeError(`throws: ${showValue(type)} is not a class of errors`);
      const claim = (): string => `${type.name} is thrown`;
      return attempt(action, (thrown) => {
        if (!thrown) return { holds: false, claim, details: ['nothing was thrown'], message };
        if (!isInstance(thrown.error, type)) throw thrown.error;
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
