import { ieee } from '@sf/core';
import { CASES, construct, make, NAMES, seeded, sf } from './laws';

const METHODS = ['pdf', 'logPdf', 'cdf', 'survival', 'quantile', 'inverseSurvival'];
const LAWS = NAMES.filter((name) => name !== 'StudentizedRange');

/** Laws of counts that are too wide to keep their values, and shapes in each region of the incomplete functions. */
const MORE = {
  Beta: [
    [0.4, 0.7],
    [120, 250],
    [3, 3],
  ],
  Binomial: [
    [1e6, 0.3],
    [30, 0.5],
  ],
  Gamma: [
    [150, 2],
    [9e4, 1e-3],
  ],
  NegativeBinomial: [[20.5, 0.003]],
  NoncentralBeta: [[0.3, 0.6, 700]],
  NoncentralChiSquared: [[8.1, 3000]],
  NoncentralF: [[3, Infinity, 40]],
  NoncentralT: [
    [4e6, -2],
    [3, 0],
  ],
  Poisson: [[2e5]],
  StudentT: [[200], [9e4]],
};

const ROWS = LAWS.flatMap((name) =>
  [Object.values(CASES[name].named), ...CASES[name].others, ...(MORE[name] ?? [])].map((args) => [name, args]),
);

/** Overriding a hook turns the quick tier off. */
function careful(name, args) {
  class Careful extends sf[`${name}Distribution`] {
    logTail(x, side) {
      return super.logTail(x, side);
    }
  }
  return construct(Careful, name, [...args, ieee]);
}

function probabilities(count) {
  const random = seeded(15);
  return Array.from({ length: count }, (_, i) => [random(), random() ** 40, 1 - random() ** 8][i % 3]);
}

const ODD = [0, -0, 1, -1, 0.5, 2.5, 5e-324, 1e-300, 1e-70, 1e70, 1e300, -1e300, Infinity, -Infinity, NaN];

describe.each(ROWS)('%s(%p)', (name, args) => {
  const law = make(name, ...args, ieee);
  const ps = probabilities(60);
  const xs = ps.map((p) => law.quantile(p));

  test('batch calls have the bits of scalar calls, whichever comes first', () => {
    for (const method of METHODS) {
      const inputs = [...(/uantile|inverse/.test(method) ? ps : xs), ...ODD];
      const fresh = make(name, ...args, ieee);
      expect([method, ...fresh.batch[method](inputs)]).toEqual([method, ...inputs.map((x) => law[method](x))]);
    }
  });

  test('the quick tier is within 4 ulp of the careful code', () => {
    const slow = careful(name, args);
    const far = METHODS.slice(0, 4).flatMap((method) =>
      [...xs, ...ODD]
        .map((x) => ({ method, x, quick: law[method](x), expected: slow[method](x) }))
        .filter(({ quick, expected }) => {
          const size = Math.max(Math.abs(expected), method === 'logPdf' ? 1 : 1e-300);
          const ulp = Number.EPSILON * 2 ** Math.floor(Math.log2(size));
          return !Object.is(quick, expected) && !(Math.abs(quick - expected) <= 4 * ulp);
        }),
    );
    expect(far.slice(0, 3)).toEqual([]);
  });
});

describe('a subclass of a law with a quick tier', () => {
  const xs = Array.from({ length: 20 }, (_, i) => i / 10);

  test('has its hooks used', () => {
    class Flat extends sf.GammaDistribution {
      density() {
        return 0.25;
      }
      invert() {
        return 3;
      }
    }
    const law = new Flat(2, 1);
    expect([law.pdf(1), law.batch.pdf(xs)[10], law.quantile(0.3), law.random()]).toEqual([0.25, 0.25, 3, 3]);
  });

  test('has its methods used by batch calls', () => {
    class Doubled extends sf.NormalDistribution {
      pdf(x) {
        return 2 * super.pdf(x);
      }
    }
    const plain = make('Normal', 0, 1);
    expect([...new Doubled(0, 1).batch.pdf(xs)]).toEqual(xs.map((x) => 2 * plain.pdf(x)));
  });
});

test.each([
  ['Normal', [0, 1], 50],
  ['Gamma', [2, 1], 2000],
  ['Poisson', [1e-20], 20],
])('an underflow in a batch call of %s reaches the policy, with its index', (name, args, far) => {
  const xs = [...new Array(20).fill(1), far];
  const { batch } = make(name, ...args);
  expect(batch.pdf(xs)[20]).toBe(0);
  expect(() => batch.pdf(xs, { underflowError: 'throw' })).toThrow(
    expect.objectContaining({ name: 'UnderflowError', index: 20 }),
  );
});

test.each(ROWS.filter(([name]) => CASES[name].discrete))(
  'the quantiles of %s(%p) step where its tails do',
  (name, args) => {
    const law = make(name, ...args);
    for (const k of [0.01, 0.3, 0.5, 0.9, 0.9999].map((p) => law.quantile(p)).filter((k) => k < law.support()[1]))
      expect([law.quantile(law.cdf(k)), law.inverseSurvival(law.survival(k))]).toEqual([k, k]);
  },
);

test('a noncentral law that has met more intervals than it keeps gives the same values again', () => {
  const law = make('NoncentralF', 1, 3, 2);
  const xs = Array.from({ length: 2500 }, (_, i) => 1.09 ** (i - 1250));
  const first = law.batch.pdf(xs);
  expect(xs.toReversed().map(law.pdf).reverse()).toEqual([...first]);
});

test.each([
  ['NoncentralChiSquared', [6, 9]],
  ['NoncentralBeta', [0.5, 0.7, 30]],
  ['NoncentralF', [4, 20, 9]],
  ['NoncentralT', [5, -1.5]],
])('the quantiles of %s(%p) are within 4 ulp of the careful code, or as near in probability', (name, args) => {
  const [law, slow] = [make(name, ...args), careful(name, args)];
  for (const p of probabilities(24).filter((p) => p > 1e-8 && p < 0.5))
    for (const method of ['quantile', 'inverseSurvival']) {
      const x = slow[method](p);
      const ulp = Number.EPSILON * Math.max(Math.abs(x), p / (slow.pdf(x) || Infinity));
      expect(Math.abs(law[method](p) - x)).toBeLessThanOrEqual(4 * ulp);
    }
});

test('a method that has its kernel in front may still be borrowed, and refuses what is no number', () => {
  const [wide, narrow] = [make('Normal', 0, 2), make('Normal', 0, 1)];
  expect(wide.cdf.call(narrow, 1)).toBe(narrow.cdf(1));
  expect({ cdf: wide.cdf }.cdf(2)).toBe(narrow.cdf(1));
  expect(() => wide.cdf('1')).toThrow(TypeError);
});
