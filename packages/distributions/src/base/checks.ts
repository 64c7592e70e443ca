/** Checks of parameters. Each gives the reason why a value will not do, or nothing. */

type Problem = string | undefined;

export const finite = (name: string, value: number): Problem =>
  Number.isFinite(value) ? undefined : `${name} must be finite`;

export const positive = (name: string, value: number): Problem =>
  value > 0 && value < Infinity ? undefined : `${name} must be finite and above 0`;

/** For degrees of freedom whose limit is a law. */
export const positiveOrInfinite = (name: string, value: number): Problem =>
  value > 0 ? undefined : `${name} must be above 0`;

export const nonNegative = (name: string, value: number): Problem =>
  value >= 0 && value < Infinity ? undefined : `${name} must be finite and at least 0`;

export const count = (name: string, value: number): Problem =>
  Number.isInteger(value) && value >= 0 ? undefined : `${name} must be an integer from 0 up`;

export const probability = (name: string, value: number): Problem =>
  value >= 0 && value <= 1 ? undefined : `${name} must be between 0 and 1`;

export const positiveProbability = (name: string, value: number): Problem =>
  value > 0 && value <= 1 ? undefined : `${name} must be above 0 and at most 1`;

export const interval = (lowerName: string, lower: number, upperName: string, upper: number): Problem =>
  finite(lowerName, lower) ??
  finite(upperName, upper) ??
  (lower < upper ? undefined : `${lowerName} must be below ${upperName}`);
