import { ieee } from '@sf/core';
import { logUniform, uniform } from '@sf/tools-testing';
import fc from 'fast-check';

/** On a grid where v ± 1 is exact. */
const onGrid = (v) => Math.round(v * 2 ** 30) / 2 ** 30;

export const order = fc.oneof(uniform(0, 3), uniform(0, 60), logUniform(20, 1e6), fc.nat(140)).map(onGrid);

/** An order and an argument: small, far, and about the turning point. */
export const point = fc.oneof(
  fc.tuple(order, logUniform(1e-3, 1e4)),
  fc.tuple(order, logUniform(1, 1e200)),
  fc.tuple(order, uniform(-20, 20)).map(([v, t]) => [v, Math.abs(v + t * Math.cbrt(v + 1))]),
);

/** The terms sum to zero, within so many ulps of the sum of their sizes. */
export function expectBalance(terms, ulps = 8) {
  const size = terms.reduce((sum, term) => sum + Math.abs(term), 0);
  expect(Math.abs(terms.reduce((sum, term) => sum + term))).toBeLessThanOrEqual(ulps * Number.EPSILON * size);
}

/** f at each argument list. The property is skipped if a value is so near the end of the range that products fail. */
export function inRange(...calls) {
  const values = calls.map(([f, ...args]) => f(...args, ieee));
  expect(values).not.toContain(NaN);
  fc.pre(values.every((y) => Math.abs(y) > 1e-280 && Math.abs(y) < 1e280));
  return values;
}

export const holds = (arbitrary, check) => () =>
  fc.assert(
    fc.property(fc.noBias(arbitrary), (value) => void check(value)),
    { numRuns: 600 },
  );
