import { continuedFraction, EvaluationError, ieee, PoleError } from '@sf/core';
import fc from 'fast-check';

const one = () => 1;
const finite = (as, bs, options?) =>
  continuedFraction(
    (k) => as[k - 1] ?? 0,
    (k) => bs[k],
    options,
  );

/** Lambert's fraction, DLMF 4.25.1. */
const tan = (x) =>
  continuedFraction(
    (k) => (k === 1 ? x : -x * x),
    (k) => (k === 0 ? 0 : 2 * k - 1),
  ).value;

describe('continuedFraction', () => {
  test('evaluates known fractions', () => {
    expect(continuedFraction(one, (k) => (k === 0 ? 1 : 2)).value).toBeWithinUlps(Math.SQRT2, 1);
    expect(continuedFraction(one, one).value).toBeWithinUlps('1.6180339887498948482', 1);
    fc.assert(
      fc.property(fc.double({ min: 1e-9, max: 1, noNaN: true }), (x) => {
        expect(tan(x)).toBeWithinUlps(Math.tan(x), 4);
      }),
    );
  });

  test('has no scale of its own', () => {
    expect(tan(1e-305)).toBe(1e-305);
    expect(tan(0)).toBe(0);
    expect(finite([1e305], [0, 2]).value).toBe(5e304);
  });

  test('keeps its digits over thousands of terms', () => {
    // x = b + 1/x, so x = b/2 + √(1 + b²/4).
    const b = 2 ** -8;
    const { value, terms } = continuedFraction(one, () => b);
    expect(terms).toBeGreaterThan(5000);
    expect(value).toBeWithinUlps(b / 2 + Math.sqrt(1 + (b * b) / 4), 32);
  });

  test('equals the exact value of finite fractions, through zero numerators and denominators', () => {
    const term = fc.tuple(fc.constantFrom(-2, -1, 1, 2), fc.integer({ min: -2, max: 2 }));
    const agrees = (b0, terms) => {
      const as = terms.map(([a]) => a);
      const bs = [b0, ...terms.map(([, b]) => b)];
      let [p, q] = [bs.at(-1), 1];
      for (let k = as.length; k > 0; k--) [p, q] = [bs[k - 1] * p + as[k - 1] * q, p];
      fc.pre(q !== 0);
      expect(finite(as, bs).value).toBeCloseTo(p / q, 11);
    };
    fc.assert(fc.property(fc.integer({ min: -2, max: 2 }), fc.array(term, { maxLength: 6 }), agrees), {
      numRuns: 2000,
    });
    expect(finite([-1], [1, 1]).value).toBe(0);
  });

  test('reports each term and the count', () => {
    const seen = [];
    expect(finite([1, 3], [1, 1, 1], { onTerm: (term) => seen.push(term) })).toEqual({
      value: 1.25,
      terms: 2,
      converged: true,
    });
    expect(seen).toEqual([
      { index: 1, a: 1, b: 1, value: 2 },
      { index: 2, a: 3, b: 1, value: 1.25 },
    ]);
  });

  test('applies the policy', () => {
    expect(() => continuedFraction(() => -1, one)).toThrow(EvaluationError);
    expect(continuedFraction(one, one, { ...ieee, maxTerms: 2 })).toEqual({ value: 1.5, terms: 2, converged: false });
    expect(() => finite([1], [1, 0])).toThrow(PoleError);
    expect(() => finite([1, NaN], [1, 1, 1])).toThrow('a(2) is NaN');
    expect(() => finite([1], [Infinity, 1])).toThrow('b(0) is Infinity');
    expect(() => finite([1e300], [0, 1e-300])).toThrow(/overflows at term 1/);
    expect(() => finite([1], [1], ieee)).toThrow('b(1) must give a number, not undefined');
  });
});
