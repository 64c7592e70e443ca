import type { PolicyArgument } from '@sf/core';
import { Call, exp, isList, type Scaled, show } from '@sf/core/internal';
import { Budget } from './budget';
import { difference, isNonPositiveInteger, sign, sum } from './exact/dyadic';
import { evaluate, UNDERFLOW_SIZE } from './formulas/evaluate';
import { signOfGammas } from './formulas/factor';
import { evaluate0F1, quick0F1 } from './hypergeometric0F1';
import { evaluate1F0, quick1F0 } from './hypergeometric1F0';
import { evaluate1F1, quickKummer } from './hypergeometric1F1';
import { evaluate2F0, quick2F0 } from './hypergeometric2F0';
import { evaluate2F1, quickGauss } from './hypergeometric2F1';
import { aboutInfinity } from './methods/aboutInfinity';
import { suitsConnection } from './methods/connection';
import { NEAR_CIRCLE, nearUnitCircle, STEPS_TO } from './methods/unitCircle';
import { atInfiniteParameter, degreeOf, meetsPole, poleOf, polynomialLimit, rounded } from './result';
import { MOST_QUICK_PARAMETERS, quickAnyOrder } from './series/anyOrder';
import { isQuick } from './series/quick';
import { Series } from './series/series';

const MOST_PARAMETERS = 100;

const SERIES_LIMIT = 'the arguments are past the limit: at this order, the series must converge within some 1e4 terms';

function numbersIn(name: string, list: unknown): number[] {
  const numbers = isList(list) ? Array.from(list) : [undefined];
  if (numbers.every((x) => typeof x === 'number')) return numbers;
  throw new TypeError(`hypergeometricPFQ: ${name} must be an array of numbers, not ${show(list)}`);
}

/** Takes out each parameter that is both upper and lower, unless it ends the series. */
function withoutCommon(as: number[], bs: number[]): [upper: number[], lower: number[]] {
  const lower = [...bs];
  const upper = as.filter((a) => isNonPositiveInteger(a) || !lower.includes(a) || !lower.splice(lower.indexOf(a), 1));
  return [upper, lower];
}

/** Where the series has a finite radius, it is continued up to the circle and along the negative axis. */
function sumOf(upper: number[], lower: number[], z: number): Scaled | undefined {
  const hasRadius = upper.length === lower.length + 1 && degreeOf(...upper) === Infinity;
  const goal = { budget: new Budget([], false), floor: UNDERFLOW_SIZE };
  const isNearCircle = hasRadius && Math.abs(z) > 1 - NEAR_CIRCLE && z > -STEPS_TO;
  const stepped = isNearCircle ? nearUnitCircle(upper, lower, z, goal.budget) : undefined;
  if (stepped) return stepped;
  if (!(hasRadius && z < -1)) return evaluate([() => [{ series: new Series(upper, lower, [z, 1]) }]], goal);
  return suitsConnection(...upper, ...lower) ? evaluate([() => aboutInfinity(upper, lower, z)], goal) : undefined;
}

/** An order that has no function of its own. */
function ofAnyOrder(call: Call, upper: number[], lower: number[], z: number): number {
  if (degreeOf(...upper) < Infinity) {
    if (!Number.isFinite(z)) return polynomialLimit(upper, lower, z);
  } else if (upper.length > lower.length + 1) {
    return call.domainError('the series diverges; with p > q + 1, an upper parameter must be 0, -1, -2, …');
  } else if (upper.length > lower.length && z > 1) {
    return call.domainError('the result is complex; with p = q + 1, z must be at most 1');
  } else if (upper.length > lower.length && z === 1 && sign(difference(sum(...lower), ...upper)) <= 0) {
    const reason = 'z must be below 1, unless the lower parameters add up to more than the upper';
    return call.poleError(reason, signOfGammas(...upper, ...lower) * Infinity);
  } else if (!Number.isFinite(z)) {
    return z > 0 ? signOfGammas(...upper, ...lower) * Infinity : call.evaluationError(SERIES_LIMIT);
  }
  const value = sumOf(upper, lower, z);
  return value ? rounded(call, value) : call.evaluationError(SERIES_LIMIT);
}

/** @compact */
function carefully(as: ArrayLike<number>, bs: ArrayLike<number>, z: number, policy?: PolicyArgument): number {
  const given = [numbersIn('as', as), numbersIn('bs', bs)];
  if (typeof z !== 'number') throw new TypeError(`hypergeometricPFQ: z must be a number, not ${show(z)}`);
  const call = new Call('hypergeometricPFQ', [as, bs, z], policy);
  if (given.some((list) => list.length > MOST_PARAMETERS)) {
    return call.evaluationError(`the order is past the limit of ${MOST_PARAMETERS} parameters of each kind`);
  }
  if ([...given.flat(), z].includes(NaN)) return NaN;
  if (given[1].some((b) => meetsPole(b, ...given[0]))) return poleOf(call, 'a lower parameter');
  if (!given.flat().every(Number.isFinite)) return atInfiniteParameter(call, given[0], given[1], z);
  if (z === 0) return 1;
  const [upper, lower] = withoutCommon(given[0], given[1]);
  switch (`${upper.length}F${lower.length}`) {
    case '0F0':
      return Number.isFinite(z) ? call.checkRange(exp(z)) : Math.max(0, z);
    case '0F1':
      return evaluate0F1(call, lower[0], z);
    case '1F0':
      return evaluate1F0(call, upper[0], z);
    case '1F1':
      return evaluate1F1(call, upper[0], lower[0], z);
    case '2F0':
      return evaluate2F0(call, upper[0], upper[1], z);
    case '2F1':
      return evaluate2F1(call, upper[0], upper[1], lower[0], z);
    default:
      return ofAnyOrder(call, upper, lower, z);
  }
}

function isQuickList(list: ArrayLike<number>): boolean {
  if (!(Array.isArray(list) || list instanceof Float64Array) || list.length > MOST_QUICK_PARAMETERS) return false;
  for (let i = 0; i < list.length; i++) if (!isQuick(list[i])) return false;
  return true;
}

/** Up to this |z|, a series with the radius 1 is short enough. */
const QUICK_RADIUS = 0.98;

/** NaN where no quick series serves. @kernel */
function quickly(as: ArrayLike<number>, bs: ArrayLike<number>, z: number): number {
  const p = as.length;
  if (bs.length === 0 && p <= 2) return p === 0 ? NaN : p === 1 ? quick1F0(as[0], z) : quick2F0(as[0], as[1], z);
  if (bs.length === 1 && p <= 2)
    return p === 0
      ? quick0F1(bs[0], z)
      : p === 1
        ? quickKummer(as[0], bs[0], z).hi
        : quickGauss(as[0], as[1], bs[0], z);
  let ends = false;
  for (let i = 0; i < p; i++) ends ||= as[i] <= 0 && Number.isInteger(as[i]);
  for (let i = 0; i < bs.length; i++) if (bs[i] <= 0 && Number.isInteger(bs[i])) return NaN;
  return ends || p <= bs.length || (p === bs.length + 1 && Math.abs(z) < QUICK_RADIUS) ? quickAnyOrder(as, bs, z) : NaN;
}

/**
 * The generalized hypergeometric function with the upper parameters `as` and the lower parameters `bs`, at most 100 of
 * each. Boost: `hypergeometric_pFq`.
 *
 * Within 8 ulp. An order that has a function of its own has that function's domain. Any other is summed as a power
 * series, which for p = q + 1 is continued to every z ≤ 1. It is an `EvaluationError` where that takes more than some 1e4
 * terms.
 *
 * @example
 * hypergeometricPFQ([1], [1.5, 2], -400); // 0.0020836725770653273
 */
export function hypergeometricPFQ(
  as: ArrayLike<number>,
  bs: ArrayLike<number>,
  z: number,
  policy?: PolicyArgument,
): number {
  const y = isQuickList(as) && isQuickList(bs) && isQuick(z) ? quickly(as, bs, z) : NaN;
  return Math.abs(y) < Infinity ? y : carefully(as, bs, z, policy);
}
