import { ieee } from '@sf/core';
import { logUniform } from '@sf/tools-testing';
import fc from 'fast-check';

export const anyShape = fc.oneof(logUniform(0.01, 100), logUniform(1e-20, 1e20), logUniform(1e-300, 1e300));
export const anyTail = fc.oneof(logUniform(1e-3, 0.5), logUniform(1e-300, 0.5));

/**
 * Expects p between the values of `forward` a few ulps to either side of what the inverse gives, in both precisions.
 * `forward` runs from `atZero`, which is 0 or 1, to the other.
 */
export function expectRoundTrip(inverse, forward, p, atZero) {
  for (const promoteDouble of [false, true]) {
    const root = inverse({ ...ieee, promoteDouble });
    const [below, above] = [Math.min(root * (1 - 1e-15), Number.MAX_VALUE) - 5e-324, root * (1 + 1e-15) + 5e-324];
    const ends = [below > 0 ? forward(below) : atZero, above < Infinity ? forward(above) : 1 - atZero];
    expect(Math.min(...ends)).toBeLessThanOrEqual(p * (1 + 4e-15));
    expect(Math.max(...ends)).toBeGreaterThanOrEqual(p * (1 - 4e-15));
  }
}
