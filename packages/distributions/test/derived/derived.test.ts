/** What holds for every law that is made from others. */
import { ieee, seededRandom } from '@sf/core';
import { FIGURES, make, POINT_METHODS, sf } from '../laws';
import { DERIVED } from './values';

const { locationScale, mixture, truncate } = sf;
const PS = [1e-200, 1e-12, 1e-3, 0.1, 0.37, 0.5, 0.8, 0.999];

describe.each(DERIVED.map((row) => [String(row[0]), ...row]))('%s', (text, law, figures, points) => {
  const isDiscrete = /Poisson|Geometric/.test(text);

  test('has its density and tails', () => {
    for (const [x, pdf, cdf, survival] of points) {
      for (const [method, value] of Object.entries({ pdf, cdf, survival }))
        expect(law[method](x)).toBeWithinUlps(value, 16);
      expect(Math.exp(law.logPdf(x))).toBeWithinRelative(pdf, 1e-13);
      expect(Math.exp(law.logCdf(x))).toBeWithinRelative(cdf, 1e-13);
      expect(Math.exp(law.logSurvival(x))).toBeWithinRelative(survival, 1e-13);
      expect(law.hazard(x)).toBeWithinRelative(pdf / survival, 1e-14);
    }
  });

  test('has its moments and entropy', () => {
    const [mean, variance, skewness, kurtosisExcess, entropy] = figures;
    expect(law.mean()).toBeWithinRelative(mean, 1e-14);
    expect(law.variance()).toBeWithinRelative(variance, 1e-13);
    for (const [method, value] of Object.entries({ skewness, kurtosisExcess, entropy })) {
      if (value === null) expect(law[method]).toThrow(expect.objectContaining({ name: 'DomainError' }));
      else expect(Math.abs(law[method]() - value)).toBeLessThan(1e-12 * Math.max(Math.abs(value), 1));
    }
  });

  test('p lies between the tails on either side of its quantile', () => {
    for (const p of PS) {
      for (const [tail, x] of Object.entries({ cdf: law.quantile(p), survival: law.inverseSurvival(p) })) {
        const reach = Math.max(Math.abs(x) * 1e-15, Number.MIN_VALUE);
        const [a, b] = (isDiscrete ? [x - 1, x] : [x - reach, x + reach]).map(law[tail]);
        expect(Math.min(a, b) / p).toBeLessThanOrEqual(isDiscrete ? 1 : 1 + 1e-14);
        expect(Math.max(a, b) / p).toBeGreaterThanOrEqual(isDiscrete ? 1 : 1 - 1e-14);
      }
    }
  });

  test('no point is denser than the mode', () => {
    const mode = law.mode();
    const height = mode === 0 || mode === 3 ? law.batch.pdf([mode], ieee)[0] : law.pdf(mode);
    const step = isDiscrete ? 1 : 1e-5 * law.standardDeviation();
    for (const x of [mode - step, mode + step, ...PS.slice(2).map(law.quantile)])
      expect(law.pdf(x)).toBeLessThanOrEqual(height * (1 + 1e-15));
  });

  test('draws follow the cdf', () => {
    const count = 500;
    const draws = law.sample(count, seededRandom(4));
    expect(draws.every((x) => law.batch.pdf([x], ieee)[0] > 0)).toBe(true);
    for (const x of [0.1, 0.5, 0.8].map(law.quantile))
      expect(Math.abs(draws.filter((draw) => draw <= x).length / count - law.cdf(x))).toBeLessThan(
        Math.sqrt(5 / count),
      );
  });

  test('arrays give the bits of scalar calls', () => {
    const xs = [NaN, 0.25, 0.5, 0.75, ...points.map(([x]) => x), Infinity];
    for (const method of POINT_METHODS) {
      const inputs = /uantile|inverse/.test(method) ? [NaN, ...PS] : xs.filter((x) => x !== law.support()[1]);
      expect([...law.batch[method](inputs)]).toEqual(inputs.map(law[method]));
    }
  });
});

describe.each([
  ['truncate', (law, ...rest) => truncate(law, 0.25, 0.5, ...rest)],
  ['mixture', (law, ...rest) => mixture([law, law], [1, 2], ...rest)],
  ['locationScale', (law, ...rest) => locationScale(law, 1, 2, ...rest)],
])('%s', (name, derive) => {
  test("takes a user's law, with private fields", () => {
    class Ramp extends sf.Distribution {
      #slope = 2;
      constructor() {
        super({ name: 'Ramp', parameters: {}, support: [0, 1] });
      }
      density = (x) => this.#slope * x;
      tail = (x, side) => (side < 0 ? x * x : (1 - x) * (1 + x));
      moments = () => ({ mean: 2 / 3, variance: 1 / 18, skewness: -0.4 * Math.SQRT2, kurtosisExcess: -0.6 });
      peak = () => 1;
    }
    const [own, known] = [derive(new Ramp()), derive(make('Beta', 2, 1))];
    const x = known.quantile(0.3);
    for (const method of [...POINT_METHODS, ...FIGURES]) {
      const at = /uantile|inverse/.test(method) ? 0.3 : x;
      expect(own[method](at)).toBeWithinRelative(known[method](at), 1e-12);
    }
  });

  test('is a frozen law, which the policy of its part does not reach', () => {
    const law = derive(make('Normal', 0, 1, { underflowError: 'throw' }));
    expect([law instanceof sf.Distribution, Object.isFrozen(law), law.pdf(1e3)]).toEqual([true, true, 0]);
    expect(() => law.quantile(2)).toThrow(`${law}.quantile(2)`);
    expect(derive(make('Normal', 0, 1), ieee).quantile(2)).toBeNaN();
  });

  test('refuses what is no law, and passes on the NaN of a bad one', () => {
    for (const wrong of [undefined, null, 3, {}, sf.NormalDistribution])
      expect(() => derive(wrong)).toThrow(/must be a law/);
    const law = derive(make('Normal', 0, -1, ieee));
    for (const method of [...POINT_METHODS, ...FIGURES]) expect(law[method](0.3)).toBeNaN();
  });
});
