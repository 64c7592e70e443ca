import { uniform } from '@sf/tools-testing';
import fc from 'fast-check';

/** A claim on seeded draws. They are few, since a hard one takes milliseconds; `SF_DRAWS` asks for more. */
export function relation(title, draws, claim) {
  const numRuns = Number(process.env.SF_DRAWS ?? 25);
  test(title, () =>
    fc.assert(
      fc.property(fc.tuple(...draws), (args) => void claim(...args)),
      { numRuns },
    ),
  );
}

/** Multiples of 2^-20 that are not integers, so that sums of a few are exact. */
export const short = (from, to) => uniform(from, to).map((x) => (2 * Math.floor(x * 2 ** 19) + 1) / 2 ** 20);

/** Terms of 8 ulp each, and a few roundings, add up to zero. */
export function expectZeroSum(...terms) {
  const total = terms.reduce((sum, term) => sum + term);
  const size = terms.reduce((sum, term) => sum + Math.abs(term), 0);
  expect(size).toBeLessThan(Infinity);
  expect(Math.abs(total)).toBeLessThanOrEqual(10 * Number.EPSILON * size);
}
