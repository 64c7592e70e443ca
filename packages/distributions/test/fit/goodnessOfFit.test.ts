import { make } from '../laws';
import { goodnessOfFit } from './fitting';

test('one value has the statistics of their integrals, also far in a tail', () => {
  // For one value, A² = -1 - ln F - ln(1 - F).
  expect(goodnessOfFit(make('Exponential', 1), [900])).toEqual({ kolmogorovSmirnov: 1, andersonDarling: 899 });
  const { kolmogorovSmirnov, andersonDarling } = goodnessOfFit(make('Uniform', 0, 1), [0.25]);
  expect(kolmogorovSmirnov).toBe(0.75);
  expect(andersonDarling).toBeWithinUlps(Math.log(16 / 3) - 1, 4);
});

test('agrees with SciPy, and leaves the data in its order', () => {
  const data = Float64Array.of(2.5, -1, 0.25, 0.25, 4);
  const found = goodnessOfFit(make('Normal', 1, 2), data);
  expect(found.kolmogorovSmirnov).toBeWithinRelative(0.24616976667272378, 1e-14);
  expect(found.andersonDarling).toBeWithinRelative(0.30563325067755276, 1e-13);
  expect([...data]).toEqual([2.5, -1, 0.25, 0.25, 4]);
});

test('counts are compared step by step', () => {
  expect(goodnessOfFit(make('Binomial', 2, 0.5), [0, 1, 1, 2])).toEqual({ kolmogorovSmirnov: 0, andersonDarling: 0 });
  const { kolmogorovSmirnov, andersonDarling } = goodnessOfFit(make('Bernoulli', 0.5), [0, 1, 1, 1]);
  expect([kolmogorovSmirnov, andersonDarling]).toEqual([0.25, 0.5]);
});

test('a value outside the support is infinitely far, and bad data is refused', () => {
  expect(goodnessOfFit(make('Exponential', 1), [-1, 2]).andersonDarling).toBe(Infinity);
  expect(() => goodnessOfFit(make('Exponential', 1), [])).toThrow('the data is empty');
  expect(() => goodnessOfFit(make('Exponential', 1), [1, NaN])).toThrow('data[1] is NaN');
});
