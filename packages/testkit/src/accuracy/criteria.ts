/** The senses in which a real or complex value may be close to another. */
import type { Complex } from '@sf/core';
import { show } from '@sf/core/internal';
import { type ComplexReference, moduli, showNumber, toDoubles } from './complex';
import { type Criterion, requireLimit } from './elements';
import { relativeError, requireScale, ulpError } from './error';
import type { Reference } from './reference';
import { showError } from './score';

type Value = Reference | ComplexReference;

export interface AllCloseOptions {
  /** The tolerance relative to the expected value. */
  rtol?: number;
  /** The absolute tolerance, which is added to it. */
  atol?: number;
  /** Whether NaN is close to NaN. Default false. */
  equalNaN?: boolean;
}

/** That of NumPy's `assert_allclose`. */
const DEFAULT_RTOL = 1e-7;

const pair = (actual: Value, expected: Value): string => `${showNumber(actual)}, not ${showNumber(expected)}`;

export function inUlps(caller: string, ulps: number, scale = 0): Criterion {
  requireScale(scale);
  return {
    limit: requireLimit(caller, ulps),
    errorOf: (actual, expected) => ulpError(actual, expected, scale),
    describe: (actual, expected, error) => `${pair(actual, expected)} (${showError(error)} ulp)`,
  };
}

export function inRelativeError(caller: string, tolerance: number): Criterion {
  return {
    limit: requireLimit(caller, tolerance),
    errorOf: relativeError,
    describe: (actual, expected, error) => `${pair(actual, expected)} (${showError(error)} relative)`,
  };
}

/**
 * |a - b| over a `measure` of |a| and |b|, which comes in units of `unit`. It is 0 for equal values, and NaN for
 * others that are not finite, so that no tolerance lets them pass.
 */
function distanceOver(
  actual: number | Complex,
  expected: Value,
  equalNaN: boolean,
  measure: (a: number, b: number, unit: number) => number,
): number {
  if (typeof actual === 'number' && typeof expected === 'number' && Number.isFinite(actual - expected)) {
    return actual === expected ? 0 : Math.abs(actual - expected) / measure(Math.abs(actual), Math.abs(expected), 1);
  }
  const [a, b] = [toDoubles(actual), toDoubles(expected)];
  if (a[0] === b[0] && a[1] === b[1]) return 0;
  if (equalNaN && a.some(Number.isNaN) && b.some(Number.isNaN)) return 0;
  if (!a.every(Number.isFinite) || !b.every(Number.isFinite)) return NaN;
  const { distance, sizes, unit } = moduli(a, b);
  return distance / measure(sizes[0], sizes[1], unit);
}

/** Relative to the smaller magnitude (Boost's strong test), or to the larger (its weak one). */
export function inFraction(
  limit: number,
  weak: boolean,
  equalNaN: boolean,
  showSize: (error: number) => string,
): Criterion {
  return {
    limit,
    errorOf: (actual, expected) =>
      distanceOver(actual, expected, equalNaN, (a, b) => (weak ? Math.max(a, b) : Math.min(a, b))),
    describe: (actual, expected, error) =>
      `${showNumber(actual)} and ${showNumber(expected)} differ by ${showSize(error)}`,
  };
}

export function inMagnitude(limit: number): Criterion {
  return { limit, errorOf: (actual) => Math.hypot(...toDoubles(actual)), describe: (actual) => showNumber(actual) };
}

/**
 * NumPy's test, |actual - expected| ≤ atol + rtol·|expected|, with the words for its tolerances. Where one tolerance
 * is given the other is 0, so that none is wider than was asked.
 */
export function allClose(
  caller: string,
  options: AllCloseOptions,
  presetRtol = DEFAULT_RTOL,
): Criterion & { within: string } {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${caller}: the options are ${show(options)}; give { rtol, atol, equalNaN }`);
  }
  const { rtol = options.atol === undefined ? presetRtol : 0, atol = 0, equalNaN = false, ...others } = options;
  for (const key of Object.keys(others)) {
    throw new TypeError(`${caller}: no option is called ${key}; there are rtol, atol and equalNaN`);
  }
  for (const limit of [rtol, atol]) requireLimit(caller, limit);
  const allowed = (_: number, size: number, unit: number): number => atol / unit + (size === 0 ? 0 : rtol * size);
  return {
    within: `rtol ${rtol}, atol ${atol}`,
    limit: 1,
    errorOf: (actual, expected) => distanceOver(actual, expected, equalNaN, allowed),
    describe(actual, expected) {
      const [a, b] = [toDoubles(actual), toDoubles(expected)];
      if (a.some(Number.isNaN) && b.some(Number.isNaN))
        return `${pair(actual, expected)} (set equalNaN to let that pass)`;
      const { distance, sizes, unit } = moduli(a, b);
      if (!Number.isFinite(distance)) return pair(actual, expected);
      return `${pair(actual, expected)} (off by ${showError(distance * unit)}, or ${showError(distance / sizes[1])} relative)`;
    },
  };
}
