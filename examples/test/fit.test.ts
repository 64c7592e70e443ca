import { fitGamma, scanLikelihood, summarise } from '../rainfall/fit';

// From mpmath at 40 digits, with the likelihood summed term by term.
test.each([
  [[1, 2], '8.65349143152786387', '0.173340438581235113', [0.6215737424, 37.54708349], 1e-13],
  [[1e-300, 1, 1e300], '0.00143751088927546088', '2.31882301428228588e302', [3.572154292e-4, 3.730551047e-3], 1e-13],
  [[1e308, 1.7e308, 5e307], '4.37164767249241179', '2.43996485210466866e307', [0.6182999712, 15.09945145], 1e-13],
  [[99, 100, 101, 100.5], '18291.5517364555845', '0.00547383849345312888', [3041.648903, 56480.94307], 1e-9],
])('fits and scans %p', (values, shape, scale, [lower, upper], tolerance) => {
  const sample = summarise(values);
  const fit = fitGamma(sample);
  expect(fit.shape).toBeWithinRelative(Number(shape), tolerance);
  expect(fit.scale).toBeWithinRelative(Number(scale), tolerance);

  // The grid's steps are at most 1.3e-4.
  const { peak, interval } = scanLikelihood(sample, 100_000);
  expect(peak).toBeWithinRelative(Number(shape), 1.3e-4);
  expect(interval[0]).toBeWithinRelative(lower, 1.3e-4);
  expect(interval[1]).toBeWithinRelative(upper, 1.3e-4);
});

test('refuses data that no gamma law fits', () => {
  expect(() => summarise([])).toThrow('there are none');
  expect(() => summarise([3])).toThrow('there is 1');
  expect(() => summarise([0.1, 0.1, 0.1])).toThrow('all equal');
  expect(() => summarise([1000, 1000.1])).toThrow('more spread');
});
