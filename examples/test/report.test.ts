import { rankLaws, report } from '../rainfall/report';

// From mpmath at 40 digits, with the likelihood summed term by term.
test.each([
  [[1, 2], 0.6215737424, 37.54708349],
  [[1e-300, 1, 1e300], 3.572154292e-4, 3.730551047e-3],
  [[1e308, 1.7e308, 5e307], 0.6182999712, 15.09945145],
  [[99, 100, 101, 100.5], 3041.648903, 56480.94307],
])('gives the likelihood interval of the shape of %p', (values, lower, upper) => {
  const wet = Float64Array.from(values);
  expect(report(wet, rankLaws(wet))).toMatch(`95%     ${lower.toPrecision(5)} to ${upper.toPrecision(5)}`);
});

test('refuses data that no law fits', () => {
  expect(() => rankLaws(Float64Array.of())).toThrow('there are none');
  expect(() => rankLaws(Float64Array.of(3))).toThrow('there is 1');
  expect(() => rankLaws(Float64Array.of(0.1, 0.1, 0.1))).toThrow('all equal');
});
