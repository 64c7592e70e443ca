import fc from 'fast-check';
import { measureAccuracy, mergeAccuracy } from '@sf/testkit';

const offBy = (ulps, options?) =>
  measureAccuracy(
    ulps,
    (n) => 1 + n * Number.EPSILON,
    () => 1,
    options,
  );

test('gives the statistics of the error', () => {
  const accuracy = offBy([2, 4, 9, 4, 4, 5, 5, 7], { keepWorst: 3 });
  expect(accuracy).toMatchObject({ unit: 'ulp', count: 8, min: 2, max: 9, worstRow: 9, failures: [] });
  expect(accuracy.worst.map(({ index }) => index)).toEqual([2, 7, 5]);
  expect(accuracy.mean).toBeCloseTo(5, 14);
  expect(accuracy.variance).toBeCloseTo(4, 14);
  expect(accuracy.unbiasedVariance).toBeCloseTo(32 / 7, 14);
  expect(accuracy.rms).toBeCloseTo(Math.sqrt(29), 14);
});

test('measures relative error on request, and does not mix the two', () => {
  const relative = offBy([3], { unit: 'relative' });
  expect(relative.max).toBe(3 * Number.EPSILON);
  expect(() => mergeAccuracy(relative, offBy([3]))).toThrow('do not mix');
});

test('lists non-finite results, throws and gross errors as failures', () => {
  const results = [() => 1, () => NaN, () => -Infinity, () => 1.6, () => JSON.parse('{'), () => '1', () => 1.4];
  const accuracy = measureAccuracy(
    results,
    (result) => result(),
    () => 1,
  );
  expect(accuracy.failures.map(({ index }) => index)).toEqual([1, 2, 3, 4, 5]);
  expect(accuracy.failures[3].thrown.name).toBe('SyntaxError');
  expect(accuracy).toMatchObject({ count: 7, max: Infinity, worstRow: results[1] });
  expect(accuracy.mean * Number.EPSILON).toBeCloseTo(1 / 3, 14);
});

test('a small error next to a zero is not gross when the row has a scale', () => {
  const measure = (scale) => measureAccuracy([1e-17], Number, () => 0, { scaleOf: () => scale });
  expect(measure(1).failures).toHaveLength(0);
  expect(measure(undefined).failures).toHaveLength(1);
});

test('merging parts equals measuring the whole', () => {
  const errors = fc.array(fc.oneof(fc.nat(100), fc.nat(5), fc.constant(NaN)));
  const property = fc.property(errors, errors, errors, (...parts) => {
    const [whole, merged] = [offBy(parts.flat()), mergeAccuracy(...parts.map((part) => offBy(part)))];
    for (const key of ['count', 'min', 'max', 'worstRow']) expect(merged[key]).toBe(whole[key]);
    for (const key of ['mean', 'variance', 'unbiasedVariance', 'rms']) expect(merged[key]).toBeCloseTo(whole[key], 9);
    expect(merged.failures).toHaveLength(whole.failures.length);
    expect(merged.worst.map(({ row }) => row)).toEqual(whole.worst.map(({ row }) => row));
  });
  fc.assert(property, { seed: 1 });
});
