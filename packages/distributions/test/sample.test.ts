import { ieee, seededRandom } from '@sf/core';
import { exponentialTable, standardExponential } from '../src/sampling/exponential';
import { Uniforms } from '../src/sampling/uniforms';
import { CASES, isSlow, make, NAMES, sf } from './laws';

const CUTS = [1e-5, 1e-4, 1e-3, 0.01, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5];

/** The largest distance, in standard deviations, of a count beyond a quantile from what the law's own tail predicts. */
function worstScore(law, values) {
  const sorted = values.sort();
  const n = sorted.length;
  const countTo = (x) => {
    let [low, high] = [0, n];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[middle] <= x) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const points = CUTS.filter((p) => p * n > 9).flatMap((p) => [law.quantile(p), law.inverseSurvival(p)]);
  const scores = points.map((x) => (countTo(x) - n * law.cdf(x)) / Math.sqrt(n * law.cdf(x) * law.survival(x) + 1));
  return Math.max(...scores.map(Math.abs));
}

// Each side of each change of method.
// prettier-ignore
test.each([
  ['Normal', 1, 2], ['Exponential', 1.5], ['LogNormal', 0.5, 0.75], ['Gamma', 0.06, 2], ['Gamma', 0.99, 2], ['Gamma', 1, 2],
  ['Gamma', 1e9, 1], ['ChiSquared', 5], ['InverseGamma', 0.4, 3], ['Beta', 0.5, 0.7], ['Beta', 2.5, 400], ['StudentT', 1.5],
  ['FisherF', 1, 14], ['Poisson', 0.05], ['Poisson', 9.99], ['Poisson', 10], ['Poisson', 1e10], ['Binomial', 20, 0.3],
  ['Binomial', 20, 0.5], ['Binomial', 1000, 0.98], ['Binomial', 7, 0.9], ['Binomial', 1e18, 1e-16],
  ['InverseChiSquared', 5, 0.3], ['Pert', -1, 0.3, 3],
])('a million draws of %s(%p, %p) follow its cdf', (name, ...args) => {
  const law = make(name, ...args);
  expect(worstScore(law, law.sample(1e6, seededRandom(1)))).toBeLessThan(4.5);
});

describe.each(NAMES)('%s', (name) => {
  const { named, others, discrete } = CASES[name];

  test.each([Object.values(named), ...others].map((args) => [args]))('draws of %j follow its cdf', (args) => {
    const law = make(name, ...args, ieee);
    const values = law.sample(isSlow(name) ? 300 : 1000, seededRandom(2));
    const [least, greatest] = law.support();
    expect(values.every((x) => x >= least && x <= greatest && (!discrete || Number.isInteger(x)))).toBe(true);
    expect(worstScore(law, values)).toBeLessThan(4.5);
  });

  test('a source that never varies gives values of the support', () => {
    const law = make(name, ...Object.values(named));
    for (const u of [0, 1e-3, 0.5, 0.999, 1]) {
      expect(law.sample(2, () => u).every((x) => x >= law.support()[0] && x <= law.support()[1])).toBe(true);
    }
  });

  test('the central interval has its confidence', () => {
    const law = make(name, ...Object.values(named));
    const [lower, upper] = law.interval(0.9);
    const held = law.cdf(upper) - law.cdf(discrete ? lower - 1 : lower);
    expect(discrete ? Math.min(held, 0.9) : held).toBeCloseTo(0.9, 13);
    expect(law.interval(1)).toEqual(law.support());
  });
});

const EXPONENTIAL_EDGE = 7.69711747013105;
const ofLaw = (law, source) => law.sample(1, source)[0];
/** The gamma sampler's own exponential variable. */
const ofZiggurat = (_, source) => standardExponential(exponentialTable(), new Uniforms(source, 1));

// A source whose first number is at the end of the base layer sends a ziggurat into its tail.
test.each([
  ['Normal', 'by a ziggurat', [0, 1], ofLaw, () => 0.5 + 0.99 / 512, 3.654152885361009],
  ['Exponential', 'by a ziggurat', [1], ofZiggurat, () => 0.99 / 256, EXPONENTIAL_EDGE],
  ['Exponential', 'by inversion', [1], ofLaw, (u) => 1 - Math.exp(-EXPONENTIAL_EDGE) * u(), EXPONENTIAL_EDGE],
])('the far tail of the %s law has its shape, %s', (name, _, args, draw, first, edge) => {
  const [law, random] = [make(name, ...args), seededRandom(3)];
  const beyond = Float64Array.from({ length: 1e5 }, () => {
    let calls = 0;
    return draw(law, () => (calls++ === 0 ? first(random) : random()));
  });
  const share = law.survival(edge);
  const tail = {
    cdf: (x) => 1 - law.survival(x) / share,
    survival: (x) => law.survival(x) / share,
    quantile: (p) => law.inverseSurvival((1 - p) * share),
    inverseSurvival: (q) => law.inverseSurvival(q * share),
  };
  expect(worstScore(tail, beyond)).toBeLessThan(4.5);
});

test('a seed gives its sample again, and `sample` works as a callback', () => {
  const { sample } = make('Gamma', 0.3, 2);
  expect(sample(50, seededRandom(7))).toEqual(sample(50, seededRandom(7)));
  expect(sample(0)).toHaveLength(0);
});

test("a subclass's own density or draw is obeyed", () => {
  class Shifted extends sf.NormalDistribution {
    draw() {
      return 7;
    }
  }
  expect([...new Shifted(0, 1).sample(2)]).toEqual([7, 7]);
  expect([...make('Poisson', 0).sample(2)]).toEqual([0, 0]);
  expect([...make('Normal', 0, -1, ieee).sample(1)]).toEqual([NaN]);
});

test('bad arguments are refused', () => {
  const law = make('Normal', 0, 1);
  for (const count of [-1, 1.5, NaN, 1e10, '3'])
    expect(() => law.sample(count)).toThrow('sample: the count must be an integer');
  expect(() => law.sample(1, 5)).toThrow('sample: the source must be a function');
  expect(() => law.sample(1, () => 2)).toThrow('sample: the source must give numbers from 0 to 1, but gave 2');
  expect(() => make('LogNormal', 709, 9).sample(100, seededRandom(1))).toThrow('too large');
  expect(() => law.interval(95)).toThrow('the confidence must be between 0 and 1');
  expect(law.interval(NaN)).toEqual([NaN, NaN]);
});

describe('intervalOnP', () => {
  const { intervalOnP } = sf.BinomialDistribution;

  test.each([
    [18, 5, 0.95],
    [1e9, 3, 0.999999],
    [2, 1, 0],
  ])('%p trials with %p successes leave the right tail at each end', (trials, successes, confidence) => {
    const [lower, upper] = intervalOnP(trials, successes, confidence);
    expect(make('Binomial', trials, lower).survival(successes - 1)).toBeWithinRelative((1 - confidence) / 2, 1e-13);
    expect(make('Binomial', trials, upper).cdf(successes)).toBeWithinRelative((1 - confidence) / 2, 1e-13);
  });

  test('reaches 0 and 1, and refuses what is no count', () => {
    expect([
      intervalOnP(9, 0, 0.9)[0],
      intervalOnP(9, 9, 0.9)[1],
      intervalOnP(0, 0, 0.9),
      intervalOnP(9, 3, 1),
    ]).toEqual([0, 1, [0, 1], [0, 1]]);
    expect(() => intervalOnP(5, 6, 0.9)).toThrow('successes must be at most trials');
    expect(intervalOnP(5, 0.5, 0.9, ieee)).toEqual([NaN, NaN]);
  });
});
