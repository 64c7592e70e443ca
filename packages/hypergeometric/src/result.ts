/** What the public functions share: their errors, and the rounding of a result. */
import { type Call, type Scaled, toNumber } from '@sf/core/internal';
import { Budget } from './budget';
import { type Exact, isNonPositiveInteger, numberOf } from './exact/dyadic';
import { type Goal, UNDERFLOW_SIZE } from './formulas/evaluate';

export const PAST_LIMIT =
  'the parameters are past the limit: they must be at most 1e3 in size, or else give a series of some 1e4 terms at most';

export const FINITE_PARAMETERS = 'the parameters must be finite, but for a lower one of +Infinity at a finite z';

export const goalFor = (...parameters: number[]): Goal => ({ budget: new Budget(parameters), floor: UNDERFLOW_SIZE });

/** The nearest double, under the policy. No value means that every method was past its limit. */
export function rounded(call: Call, value: Scaled | undefined): number {
  if (!value) return call.evaluationError(PAST_LIMIT);
  return value.mantissa.hi === 0 ? 0 : call.checkRange(toNumber(value));
}

/** The degree of the series with these upper parameters, which is infinite unless one is 0, -1, -2, … */
export const degreeOf = (...upper: Exact[]): number =>
  Math.min(...upper.filter(isNonPositiveInteger).map((x) => Math.abs(numberOf(x))));

/** Whether a series with the lower parameter b divides by zero before it ends. */
export const meetsPole = (b: number, ...upper: number[]): boolean => isNonPositiveInteger(b) && degreeOf(...upper) > -b;

export const poleOf = (call: Call, name: string, limit = NaN): number =>
  call.poleError(`${name} must not be 0, -1, -2, …, unless the series ends first`, limit);

/** The limit of a polynomial series as z goes to an infinity, from the sign of its last term. */
export function polynomialLimit(upper: number[], lower: number[], z: number): number {
  const degree = degreeOf(...upper);
  if (degree === 0) return 1;
  const negatives = [...upper, ...lower].map((x) => Math.min(degree, Math.max(0, Math.ceil(-x))) % 2);
  return negatives.reduce((count, odd) => count + odd, z < 0 ? degree % 2 : 0) % 2 === 0 ? Infinity : -Infinity;
}

/** A series with an infinite parameter. It tends to 1 if only lower ones are, and they are positive; the result is then `atOne`. */
export function atInfiniteParameter(call: Call, upper: number[], lower: number[], z: number, atOne = 1): number {
  const tendsToOne = [...upper, z].every(Number.isFinite) && !lower.includes(-Infinity);
  if (tendsToOne || z === 0 || upper.includes(0)) return atOne;
  return call.domainError(FINITE_PARAMETERS);
}
