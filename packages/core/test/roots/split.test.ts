import fc from 'fast-check';
import { split } from '../../src/roots/split';

test('split corners any double from any interval in 80 steps', () => {
  const double = fc.double({ noNaN: true });
  const corners = (points) => {
    const [lower, target, upper] = points.sort((p, q) => p - q);
    let [a, b] = [lower, upper];
    let steps = 0;
    for (let middle = split(a, b); middle > a && middle < b; middle = split(a, b), steps++) {
      if (middle < target) a = middle;
      else b = middle;
    }
    expect(steps).toBeLessThanOrEqual(80);
    expect(target === a || target === b).toBe(true);
  };
  fc.assert(fc.property(fc.tuple(double, double, double), corners), { numRuns: 2000 });
  fc.assert(fc.property(fc.tuple(fc.constant(-Infinity), double, fc.constant(Infinity)), corners), { numRuns: 2000 });
});
