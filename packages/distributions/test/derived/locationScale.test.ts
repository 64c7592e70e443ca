import { ieee } from '@sf/core';
import { FIGURES, make, POINT_METHODS, sf } from '../laws';

const { locationScale } = sf;

// The laws on the right are held to MPFR, and take z in double-double.
describe.each([
  [0.1, 0.3],
  [1e12, 7],
  [-3e-200, 1.1e-200],
])('with the location %p and the scale %p', (location, scale) => {
  test.each([
    ['Normal', [0, 1], [location, scale]],
    ['Gumbel', [0, 1], [location, scale]],
    ['Laplace', [0, 1], [location, scale]],
    ['GeneralizedPareto', [0, 1, 0.1], [location, scale, 0.1]],
  ])('a standard %s law is that law, far into its tails', (name, standard, args) => {
    const [law, known] = [locationScale(make(name, ...standard), location, scale, ieee), make(name, ...args, ieee)];
    const ps = [1e-250, 1e-30, 1e-7, 0.01, 0.3];
    const xs = ps.flatMap((p) => [known.quantile(p), known.inverseSurvival(p)]);
    for (const method of POINT_METHODS) {
      for (const x of /uantile|inverse/.test(method) ? ps : xs) {
        const expected = known[method](x);
        expect(law[method](x)).toBeWithinUlps(expected, 8, method === 'logPdf' ? 1 : 0);
      }
    }
    for (const method of FIGURES) expect(law[method]()).toBeWithinUlps(known[method](), 8);
  });
});

test('a discrete law stays on the integers', () => {
  const poisson = make('Poisson', 3);
  const law = locationScale(poisson, -4, 3);
  expect([law.pdf(2), law.pdf(3), law.cdf(4.5), law.quantile(0.5)]).toEqual([poisson.pdf(2), 0, poisson.cdf(2), 5]);
  expect([law.mean(), law.variance(), law.entropy(), law.support()]).toEqual([
    5,
    27,
    poisson.entropy(),
    [-4, Infinity],
  ]);
  expect(() => locationScale(poisson, 0.5, 1)).toThrow('its location and scale must be integers');
});

test.each([
  [0, 0],
  [0, -1],
  [Infinity, 1],
])('the location %p and the scale %p are a domain error', (location, scale) => {
  const law = make('StudentT', 2);
  expect(() => locationScale(law, location, scale)).toThrow(expect.objectContaining({ name: 'DomainError' }));
  expect(locationScale(law, location, scale, ieee).cdf(0)).toBeNaN();
});

test('a missing moment stays missing', () => {
  const law = locationScale(make('StudentT', 2), 5, 2, ieee);
  expect([law.mean(), law.variance(), law.skewness()]).toEqual([5, Infinity, NaN]);
});
