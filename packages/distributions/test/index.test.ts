/** What holds for every law. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ieee, nextAfter } from '@sf/core';
import { describeTables, lawArguments, readReference, uncompiled } from '@sf/tools-testing';
import { CASES, construct, FIGURES, isSlow, make, NAMES, POINT_METHODS, seeded } from './laws';
import { MOMENTS } from './moments';

const BULK = [0.001, 0.02, 0.1, 0.27, 0.45, 0.6, 0.83, 0.97, 0.999];
const TAILS = [1e-300, 1e-100, 1e-30, 1e-9];
const named = (name) => expect.objectContaining({ name });

test('there are 46 laws, each with cases and moments', () => {
  expect(NAMES).toHaveLength(46);
  expect(Object.keys(CASES).sort()).toEqual([...NAMES].sort());
  expect(new Set(MOMENTS.map(([name]) => name))).toEqual(new Set(NAMES));
});

test('the lists of methods are complete', () => {
  const publicNames = readFileSync(join(__dirname, '../dist/index.d.ts'), 'utf8')
    .match(/class Distribution\b[^]*?\n}/)[0]
    .match(/(?<=^ +)\w+(?=\()/gm);
  expect(publicNames.sort()).toEqual(
    [...POINT_METHODS, ...FIGURES, 'support', 'random', 'sample', 'interval', 'toString'].sort(),
  );
});

describeTables('distributions');

test.each(MOMENTS)('moments and entropy of %s(%j)', (name, args, expected) => {
  const law = make(name, ...args);
  const [mean, variance, skewness, kurtosisExcess, entropy] = expected;
  const [standardDeviation, kurtosis] = variance === null ? [null, null] : [Math.sqrt(variance), kurtosisExcess + 3];
  const figures = { mean, variance, standardDeviation, skewness, kurtosisExcess, kurtosis, entropy };
  for (const [method, value] of Object.entries(figures))
    if (value !== null) expect(law[method]()).toBeWithinUlps(value, 16);
});

describe.each(NAMES)('%s', (name) => {
  const { named: parameters, support, discrete, others, bad } = CASES[name];
  const usual = Object.values(parameters);
  const hasLists = name === 'Hyperexponential';
  // The median is quantile(0.5), bit for bit.
  const tabled = [...POINT_METHODS, ...FIGURES].filter(
    (method) => method !== 'median' && Number.isFinite(make(name, ...usual, ieee)[method](0.5)),
  );

  describe.each([usual, ...others].map((args) => [args]))('%j', (args) => {
    const law = make(name, ...args, ieee);
    const [least, greatest] = law.support();
    const bulk = BULK.map((p) => law.quantile(p));
    const far = TAILS.flatMap((p) => [law.quantile(p), law.inverseSurvival(p)]);
    const points = [...bulk, ...far].filter(Number.isFinite).sort((a, b) => a - b);

    test('the tails add up to 1, and agree with their logarithms and the hazards', () => {
      for (const x of points) {
        expect(law.cdf(x) + law.survival(x)).toBeWithinUlps(1, 8);
        expect(Math.exp(law.logCdf(x))).toBeWithinRelative(law.cdf(x), 1e-12);
        expect(Math.exp(law.logSurvival(x))).toBeWithinRelative(law.survival(x), 1e-12);
        expect(Math.exp(law.logPdf(x))).toBeWithinRelative(law.pdf(x), 1e-12);
        expect(law.cumulativeHazard(x)).toBe(-law.logSurvival(x) + 0);
        if (law.pdf(x) > 1e-300 && x < greatest)
          expect(law.hazard(x)).toBeWithinRelative(law.pdf(x) / law.survival(x), 1e-13);
      }
    });

    test('the tails and quantiles are monotonic', () => {
      const rising = (values) => expect(values).toEqual([...values].sort((a, b) => (a === b ? 0 : a - b)));
      rising(points.map((x) => law.cdf(x)));
      rising(points.map((x) => -law.survival(x)));
      rising([0, ...TAILS, ...BULK, 1].map((p) => law.quantile(p)));
      rising([0, ...TAILS, ...BULK, 1].map((p) => -law.inverseSurvival(p)));
      expect(law.median()).toBe(law.quantile(0.5));
    });

    if (discrete) {
      test('a quantile is the least count that reaches p', () => {
        for (const p of [...TAILS, ...BULK]) {
          const [k, j] = [law.quantile(p), law.inverseSurvival(p)];
          expect([law.cdf(k - 1) < p, law.cdf(k) >= p]).toEqual([true, true]);
          expect([law.survival(j - 1) > p, law.survival(j) <= p]).toEqual([true, true]);
        }
      });

      test('quantile(cdf(k)) is k wherever cdf tells k from its neighbours', () => {
        for (const k of points.flatMap((x) => [x - 1, x, x + 1])) {
          const [p, q] = [law.cdf(k), law.survival(k)];
          if (law.cdf(k - 1) < p && (p < 1 || k === greatest)) expect(law.quantile(p)).toBe(k);
          if (law.survival(k - 1) > q && (q > 0 || k === greatest)) expect(law.inverseSurvival(q)).toBe(k);
        }
      });

      test('the mass is the step of the cdf', () => {
        for (const k of bulk) {
          expect(Math.abs(law.cdf(k) - law.cdf(k - 1) - law.pdf(k))).toBeLessThan(1e-15);
          expect([law.pdf(k + 0.5), law.cdf(k + 0.5)]).toEqual([0, law.cdf(k)]);
        }
      });
    } else {
      test('p lies between the tails a few ulps to either side of its quantile', () => {
        for (const p of [...TAILS, ...BULK]) {
          for (const [tail, x] of [
            ['cdf', law.quantile(p)],
            ['survival', law.inverseSurvival(p)],
          ]) {
            const at = Math.max(Math.min(x, Number.MAX_VALUE), -Number.MAX_VALUE);
            const reach = Math.max(Math.abs(at) * 1e-15, Number.MIN_VALUE);
            const [a, b] = [law[tail](at - reach), law[tail](at + reach)];
            expect(Math.min(a, b) / p).toBeLessThan(1 + 1e-13);
            expect(Math.max(a, b) / p).toBeGreaterThan(1 - 1e-13);
          }
        }
      });

      test('the density is the slope of the cdf', () => {
        for (const p of BULK.slice(1, -1)) {
          const x = law.quantile(p);
          const step = 1e-4 * (law.quantile(p + 0.01) - x);
          const slope = (law.cdf(x + step) - law.cdf(x - step)) / (x + step - (x - step));
          expect(slope).toBeWithinRelative(law.pdf(x), 1e-6);
        }
      });
    }

    test('no point is denser than the mode', () => {
      const mode = law.mode();
      expect(Number.isNaN(mode)).toBe(['Arcsine', 'DiscreteUniform', 'Uniform'].includes(name));
      const step = discrete ? 1 : 1e-5 * (bulk[6] - bulk[3]);
      for (const x of Number.isNaN(mode) ? [] : [mode - step, mode + step, ...bulk]) {
        expect(law.pdf(x)).toBeLessThanOrEqual(law.pdf(mode) * (1 + 1e-15));
      }
    });

    test('the ends of the support, and beyond', () => {
      const strict = make(name, ...args);
      expect([0, 1].map((p) => strict.quantile(p))).toEqual([least, greatest]);
      expect([1, 0].map((p) => strict.inverseSurvival(p))).toEqual([least, greatest]);
      const valuesAt = (x) => ['pdf', 'logPdf', 'cdf', 'logCdf', 'survival', 'logSurvival'].map((m) => strict[m](x));
      for (const x of [-Infinity, nextAfter(least, -Infinity)])
        expect(valuesAt(x)).toEqual([0, -Infinity, 0, -Infinity, 1, 0]);
      for (const x of [Infinity, nextAfter(greatest, Infinity)])
        expect(valuesAt(x)).toEqual([0, -Infinity, 1, 0, 0, -Infinity]);
      expect(strict.cdf(greatest)).toBe(1);
      expect(strict.cdf(least)).toBeWithinUlps(discrete ? strict.pdf(least) : 0, 8);
    });

    // By the Dvoretzky-Kiefer-Wolfowitz inequality, a true sampler is this far off once in 10^4 seeds.
    test('draws follow the cdf', () => {
      const [source, count] = [seeded(7), isSlow(name) || args[0] === 1e9 ? 1000 : 3000];
      const draws = Array.from({ length: count }, () => law.random(source));
      expect(draws.every((x) => x >= least && x <= greatest && (!discrete || Number.isInteger(x)))).toBe(true);
      for (const x of bulk) {
        const share = draws.filter((draw) => draw <= x).length / count;
        expect(Math.abs(share - law.cdf(x))).toBeLessThan(Math.sqrt(5 / count));
      }
      expect(law.random(seeded(7))).toBe(draws[0]);
    });
  });

  test('it is immutable, and shows its parameters and support', () => {
    const law = make(name, ...usual);
    const given = lawArguments(`${name}Distribution`, usual);
    expect(law.constructor).toHaveLength(given.length);
    expect([law.parameters, law.support()]).toEqual([parameters, support]);
    const properties = hasLists ? { probabilities: given[0], rates: given[1] } : parameters;
    for (const [key, value] of Object.entries(properties)) {
      expect(FIGURES.includes(key) ? law[key]() : law[key]).toEqual(value);
      expect(() => (law[key] = 1)).toThrow(/read only|not extensible/);
    }
  });

  test('every method works apart from its law', () => {
    const law = make(name, ...usual, ieee);
    for (const method of [...POINT_METHODS, ...FIGURES, 'support'])
      expect([0.5].map(law[method])).toEqual([law[method](0.5)]);
    const { random } = law;
    expect(random(seeded(1))).toBe(law.random(seeded(1)));
  });

  test('every method with a value has a table, whose limit is the documented one', () => {
    const file = join(__dirname, `../src/laws/${name[0].toLowerCase()}${name.slice(1)}.ts`);
    const documented = Number(/Within (\d+) ulp/.exec(readFileSync(file, 'utf8'))[1]);
    for (const method of tabled) {
      const { ulps, rows } = readReference('distributions', `${name}Distribution.${method}`);
      expect([method, ulps, rows.length >= 8]).toEqual([method, documented, true]);
    }
  });

  // The studentized range is held to 1e-12.
  const excess = name === 'StudentizedRange' ? 5000 : 20;
  test.each(tabled)(`the table of %s refuses an error of ${excess}ε`, (method) => {
    const { ulps, rows } = readReference('distributions', `${name}Distribution.${method}`);
    // A figure that is always 0 has no relative error.
    const shift = rows.every(({ expected }) => Number(expected) === 0) ? excess * Number.MIN_VALUE : 0;
    for (const factor of [1 - excess * Number.EPSILON, 1 + excess * Number.EPSILON]) {
      const spoiled = (...args) => make(name, ...args.slice(0, -1))[method](args.at(-1)) * factor + shift;
      expect(spoiled).not.toMatchTable(rows, { ulps });
    }
  });

  test('arrays give the bits of scalar calls, and the source those of the build', () => {
    const law = make(name, ...usual, ieee);
    const source = construct(uncompiled('distributions')[`${name}Distribution`], name, [...usual, ieee]);
    const xs = [NaN, -Infinity, -2, 0, 1e-310, 1e-20, ...BULK, 1, 2, 3, 12, 40, 1e5, 1e200, Infinity];
    for (const method of POINT_METHODS) {
      const expected = xs.map((x) => law[method](x));
      expect([...law.batch[method](xs)]).toEqual(expected);
      expect(xs.map((x) => source[method](x))).toEqual(expected);
    }
  });

  test.each(bad.map((args) => [args]))('%j is a domain error under each policy', (args) => {
    const given = lawArguments(`${name}Distribution`, args);
    expect(() => make(name, ...args)).toThrow(expect.objectContaining({ name: 'DomainError', args: given }));
    for (const [policy, value] of [
      [ieee, NaN],
      [{ domainError: () => -7 }, -7],
    ]) {
      const law = make(name, ...args, policy);
      for (const method of [...POINT_METHODS, ...FIGURES]) expect(law[method](0.5)).toBe(value);
      expect(law.random()).toBe(value);
    }
  });

  test('a probability outside [0, 1] is a domain error', () => {
    for (const method of ['quantile', 'inverseSurvival']) {
      for (const p of [-1e-300, 1.5, Infinity]) {
        expect(() => make(name, ...usual)[method](p)).toThrow(named('DomainError'));
        expect(make(name, ...usual, ieee)[method](p)).toBeNaN();
      }
    }
  });

  test('NaN passes quietly, and what is not a number is a TypeError', () => {
    const law = make(name, ...usual);
    for (const method of POINT_METHODS) expect(law[method](NaN)).toBeNaN();
    for (const i of usual.keys()) {
      const unknown = make(name, ...usual.with(i, NaN));
      for (const method of [...POINT_METHODS, ...FIGURES]) expect(unknown[method](0.5)).toBeNaN();
    }
    for (const wrong of [undefined, null, '1', 1n, [1]]) {
      for (const i of usual.keys())
        expect(() => make(name, ...usual.with(i, wrong), ieee)).toThrow(
          hasLists ? /\[\d\] must be a number/ : /argument \d is/,
        );
      for (const method of POINT_METHODS)
        expect(() => make(name, ...usual, ieee)[method](wrong)).toThrow(/argument 1 is/);
    }
  });
});
