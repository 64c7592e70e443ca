import { EvaluationError, ieee, OverflowError, sumSeries } from '@sf/core';

const exponential = (x) => (k, previous) => (k === 0 ? 1 : (previous * x) / k);

describe('sumSeries', () => {
  test('sums known series', () => {
    expect(sumSeries(exponential(1))).toMatchObject({ value: Math.E, converged: true });
    expect(sumSeries((k) => 2 ** -(k + 1) / (k + 1)).value).toBe(Math.LN2);
  });

  test('compensates the additions', () => {
    expect(sumSeries((k) => (k < 10_000 ? 0.1 : 0)).value).toBe(1000);
    expect(sumSeries((k) => [1, 1e100, 1, -1e100][k] ?? 0).value).toBe(2);
  });

  test('is not stopped by leading zeros, skipped powers or one small term', () => {
    expect(sumSeries((k) => (k > 0 && k % 5 === 0 ? 2 ** (-k / 5) : 0)).value).toBe(1);
    expect(sumSeries((k) => [1, 1e-30, 1][k] ?? 0).value).toBe(2);
    expect(sumSeries(() => 0)).toEqual({ value: 0, terms: 16, converged: true });
  });

  test('reports each term and the count', () => {
    const seen = [];
    const result = sumSeries((k) => 2 ** -k, { tolerance: 0.15, onTerm: (term) => seen.push(term) });
    expect(seen).toEqual([
      { index: 0, term: 1, value: 1 },
      { index: 1, term: 0.5, value: 1.5 },
      { index: 2, term: 0.25, value: 1.75 },
      { index: 3, term: 0.125, value: 1.875 },
    ]);
    expect(result).toEqual({ value: 1.875, terms: 4, converged: true });
  });

  test('applies the policy when it runs out of terms', () => {
    expect(() => sumSeries((k) => 1 / (k + 1))).toThrow(/no convergence in 100000 terms/);
    expect(sumSeries(() => 1, { maxTerms: 5, ...ieee })).toEqual({ value: 5, terms: 5, converged: false });
    expect(sumSeries(() => 1, { maxTerms: 5, evaluationError: () => -1 }).value).toBe(-1);
  });

  test('names a NaN term and an overflow', () => {
    expect(() => sumSeries((k) => (k === 3 ? NaN : 1))).toThrow(/term 3 is NaN/);
    expect(() => sumSeries(() => NaN)).toThrow(EvaluationError);
    expect(() => sumSeries(exponential(1000))).toThrow(OverflowError);
    expect(sumSeries(() => -1e308, ieee)).toEqual({ value: -Infinity, terms: 2, converged: false });
  });

  test('rejects bad callbacks and options under every policy', () => {
    expect(() => sumSeries([1, 2], ieee)).toThrow(/term must be a function/);
    expect(() => sumSeries(() => '1', ieee)).toThrow('term(0) must give a number, not "1"');
    expect(() => sumSeries(() => 1, { ...ieee, maxTerms: Infinity })).toThrow(RangeError);
    expect(() => sumSeries(() => 1, { tolerance: NaN })).toThrow(RangeError);
    expect(() => sumSeries(() => 1, { tolerance: '1' })).toThrow(TypeError);
    expect(() => sumSeries(() => 1, { onTerm: true })).toThrow(/onTerm must be a function/);
  });
});
