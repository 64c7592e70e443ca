/** The base class: its policies, arrays and sources, and laws that users write. */
import { ieee } from '@sf/core';
import { Distribution } from '@sf/distributions';
import { make, seeded, sf } from './laws';

const named = (name, more = {}) => expect.objectContaining({ name, ...more });

class Lomax extends Distribution {
  constructor(shape, policy) {
    const problem = shape > 0 ? undefined : 'shape must be above 0';
    super({ name: 'Lomax', parameters: { shape }, problem, support: [0, Infinity] }, policy);
    this.shape = shape;
  }
  density(x) {
    return this.shape * (1 + x) ** (-this.shape - 1);
  }
  tail(x, side) {
    const log = -this.shape * Math.log1p(x);
    return side > 0 ? Math.exp(log) : -Math.expm1(log);
  }
  moments() {
    return { mean: 1 / (this.shape - 1), variance: 'unknown', skewness: 'unknown', kurtosisExcess: 'unknown' };
  }
  peak() {
    return 0;
  }
}

class Die extends Distribution {
  constructor() {
    super({ name: 'Die', parameters: {}, support: [1, 6], discrete: true });
  }
  density() {
    return 1 / 6;
  }
  tail(k, side) {
    return (side < 0 ? k : 6 - k) / 6;
  }
  moments() {
    return { mean: 3.5, variance: 35 / 12, skewness: 0, kurtosisExcess: -222 / 175 };
  }
  peak() {
    return 'every face is as likely';
  }
}

test("a user's continuous law gets every method", () => {
  const law = new Lomax(3);
  expect(law.quantile(0.875)).toBeWithinUlps(1, 4);
  expect(law.quantile(3e-200)).toBeWithinUlps(1e-200, 4);
  expect(law.inverseSurvival(1e-150)).toBeWithinRelative(1e50, 1e-13);
  expect(law.hazard(5)).toBeWithinUlps(0.5, 8);
  expect(law.logCdf(1e10)).toBeWithinRelative(-((1 + 1e10) ** -3), 1e-13);
  expect(law.entropy()).toBeWithinRelative(4 / 3 - Math.log(3), 1e-13);
  expect(law.random(() => 0.875)).toBe(law.quantile(0.875));
  expect(() => law.kurtosis()).toThrow('Lomax(3).kurtosis(): unknown');
  expect(() => new Lomax(0)).toThrow('Lomax(0): shape must be above 0');
});

test("a user's discrete law gets every method", () => {
  const die = new Die();
  expect([1, 2, 3, 4, 5, 6].map((k) => die.quantile(die.cdf(k)))).toEqual([1, 2, 3, 4, 5, 6]);
  expect([...die.batch.pdf([0, 1, 1.5])]).toEqual([0, 1 / 6, 0]);
  expect(die.entropy()).toBeWithinUlps(Math.log(6), 4);
  expect(() => die.mode()).toThrow(named('DomainError'));
});

test.each([
  ['Gamma', [0.5, 1], 'pdf', 0, 'PoleError', Infinity],
  ['Beta', [2, 0.5], 'logPdf', 1, 'PoleError', Infinity],
  ['Uniform', [0, 1], 'hazard', 1, 'PoleError', Infinity],
  ['Normal', [0, 5e-324], 'pdf', 0, 'OverflowError', Infinity],
  ['Normal', [0, 1], 'logCdf', -1e200, 'OverflowError', -Infinity],
  ['StudentT', [0.5], 'quantile', 1e-300, 'OverflowError', -Infinity],
  ['LogNormal', [0, 40], 'mean', undefined, 'OverflowError', Infinity],
  ['Normal', [0, 1], 'survival', 40, 'UnderflowError', 0],
  ['Gamma', [0.01, 1], 'quantile', 1e-10, 'UnderflowError', 0],
  ['StudentT', [2], 'variance', undefined, 'DomainError', Infinity],
  ['FisherF', [3, 8], 'kurtosis', undefined, 'DomainError', Infinity],
  ['InverseGamma', [1, 1], 'mean', undefined, 'DomainError', Infinity],
  ['Pareto', [1, 3], 'skewness', undefined, 'DomainError', Infinity],
  ['NoncentralT', [1, 1], 'mean', undefined, 'DomainError', NaN],
  ['Binomial', [5, 0], 'skewness', undefined, 'DomainError', NaN],
])('%s(%j).%s(%p) is a %s', (name, args, method, x, error, ignored) => {
  expect(() => make(name, ...args, { underflowError: 'throw' })[method](x)).toThrow(named(error));
  expect(make(name, ...args, ieee)[method](x)).toBe(ignored);
});

describe('moments that do not exist', () => {
  const MOMENTS = ['mean', 'variance', 'standardDeviation', 'skewness', 'kurtosis', 'kurtosisExcess'];
  // For each order up to which moments exist: f is finite, i diverges to +∞, and n is undefined.
  const UPPER_TAIL = { 0.5: 'innnnn', 1: 'innnnn', 2: 'fiinnn', 2.5: 'fffiii', 3: 'fffiii', 4: 'ffffii', 5: 'ffffff' };
  const BOTH_TAILS = { 0.5: 'nnnnnn', 1: 'nnnnnn', 2: 'fiinnn', 2.5: 'fffnii', 3: 'fffnii', 4: 'ffffii', 5: 'ffffff' };

  test.each([
    ['Pareto', (order) => [2, order], UPPER_TAIL],
    ['InverseGamma', (order) => [order, 2], UPPER_TAIL],
    ['FisherF', (order) => [3, 2 * order], UPPER_TAIL],
    ['NoncentralF', (order) => [3, 2 * order, 5], UPPER_TAIL],
    ['StudentT', (order) => [order], BOTH_TAILS],
    ['NoncentralT', (order) => [order, -3], BOTH_TAILS],
    ['Cauchy', () => [0, 1], { 1: 'nnnnnn' }],
  ])('%s', (name, argsAt, kinds) => {
    for (const [order, expected] of Object.entries(kinds)) {
      const args = argsAt(Number(order));
      const values = MOMENTS.map((method) => make(name, ...args, ieee)[method]());
      expect(values.map((y) => (y === Infinity ? 'i' : Number.isNaN(y) ? 'n' : 'f')).join('')).toBe(expected);
      for (const method of MOMENTS.filter((_, i) => expected[i] !== 'f')) {
        expect(() => make(name, ...args)[method]()).toThrow(named('DomainError'));
        expect(make(name, ...args, { domainError: () => -7 })[method]()).toBe(-7);
      }
    }
  });
});

describe('methods as callbacks', () => {
  class Doubled extends Lomax {
    pdf(x) {
      return 2 * super.pdf(x);
    }
  }

  test("those of a user's law, overridden or not", () => {
    const [plain, doubled] = [new Lomax(3), new Doubled(3)];
    expect([0, 1].map(plain.pdf)).toEqual([3, 3 / 16]);
    expect([0, 1].map(doubled.pdf)).toEqual([6, 3 / 8]);
    expect([0, 1].map(doubled.survival)).toEqual([1, plain.survival(1)]);
    expect([...doubled.batch.pdf([0], ieee)]).toEqual([6]);
  });

  test('reading one changes nothing that shows', () => {
    const law = make('Normal', 0, 1);
    expect(law.cdf).toBe(law.cdf);
    expect(Reflect.ownKeys(law)).toEqual(Reflect.ownKeys(make('Normal', 0, 1)));
    expect(law).toStrictEqual(make('Normal', 0, 1));
  });

  test('a method may still be borrowed, replaced or reached through a proxy', () => {
    const law = new Lomax(3);
    expect(Distribution.prototype.pdf.call(law, 0)).toBe(3);
    expect(new Lomax(5).pdf.call(law, 0)).toBe(3);
    expect([0].map(new Proxy(law, {}).pdf)).toEqual([3]);
    law.mean = () => 7;
    expect([law.mean(), new Lomax(3).mean()]).toEqual([7, 0.5]);
  });
});

test("Boost's findAlpha and findBeta of three numbers still run, as those of two", () => {
  expect(sf.BetaDistribution.findAlpha(0.25, 0.015625, 0.9)).toBe(2.75);
  expect(sf.BetaDistribution.findBeta(0.25, 0.015625, 0.9)).toBe(8.25);
});

test.each([
  ['Bernoulli', [1], 1],
  ['Binomial', [0, 0.5], 0],
  ['Binomial', [7, 1], 7],
  ['Geometric', [1], 0],
  ['Hypergeometric', [9, 9, 4], 4],
  ['Hypergeometric', [0, 0, 0], 0],
  ['NegativeBinomial', [2, 1], 0],
  ['Poisson', [0], 0],
])('%s(%j) is always %i', (name, args, k) => {
  const law = make(name, ...args);
  expect([law.mean(), law.mode(), law.median(), law.quantile(0.1), law.random()]).toEqual([k, k, k, k, k]);
  expect([law.pdf(k), law.cdf(k), law.cdf(k - 1), law.variance(), law.entropy()]).toEqual([1, 1, 0, 0, 0]);
});

describe('batch', () => {
  const law = make('Exponential', 2);

  test('out may be the input', () => {
    const xs = Float64Array.of(1, 2);
    expect(law.batch.logSurvival(xs, { out: xs })).toBe(xs);
    expect([...xs]).toEqual([-2, -4]);
    expect(() => law.batch.pdf([1], { out: xs })).toThrow(named('RangeError'));
  });

  test('an error has its index, and leaves the rest of out alone', () => {
    const out = new Float64Array(3).fill(9);
    expect(() => law.batch.quantile([0, 2, 0], { out })).toThrow(named('DomainError', { index: 1 }));
    expect([...out]).toEqual([0, 9, 9]);
  });

  test("options add to the law's policy for one call", () => {
    const lenient = make('Exponential', 2, { domainError: () => -1 });
    expect([...lenient.batch.quantile([2], { out: new Float64Array(1) })]).toEqual([-1]);
    expect([...lenient.batch.quantile([2], ieee)]).toEqual([NaN]);
    expect(lenient.quantile(2)).toBe(-1);
  });
});

describe('random', () => {
  test('a source that is stuck at an end gives a finite value', () => {
    for (const u of [0, 1]) expect(Math.abs(make('NoncentralT', 3, 1).random(() => u))).toBeLessThan(Infinity);
  });

  test('a bad source is named', () => {
    const law = make('Normal', 0, 1);
    expect(() => law.random(() => 2)).toThrow('numbers from 0 to 1, but gave 2');
    expect(() => law.random(() => undefined)).toThrow(named('TypeError'));
    expect(() => law.random(5)).toThrow('must be a function');
  });

  test.each([
    ['Poisson', [1e15], 1],
    ['Binomial', [1e15, 0.3], 1],
    ['NoncentralChiSquared', [2, 1e15], 2],
  ])('%s(%j) takes %i of its numbers', (name, args, count) => {
    const source = jest.fn(seeded(1));
    make(name, ...args).random(source);
    expect(source).toHaveBeenCalledTimes(count);
  });
});
