import * as sf from '@sf/polynomials';
import { testCases } from '@sf/tools-testing';

const families = [
  [sf.hermite, 0.5],
  [sf.legendreP, 0.5],
  [sf.legendreQ, 0.5],
  [sf.assocLegendreP, 0, 0.5],
  [sf.laguerre, 0.5],
  [sf.assocLaguerre, 1, 0.5],
  [sf.chebyshevT, 0.5],
  [sf.chebyshevU, 0.5],
  [sf.gegenbauer, 1, 0.5],
  [sf.jacobiP, 1, 2, 0.5],
  [sf.sphericalHarmonicRe, 0, 1, 1],
  [sf.sphericalHarmonicIm, 0, 1, 1],
];

for (const [f, ...rest] of families) {
  testCases(f, [
    [[-1, ...rest], 'DomainError', NaN],
    [[2.5, ...rest], 'DomainError', NaN],
    [[Infinity, ...rest], 'DomainError', NaN],
    [[1e6 + 1, ...rest], 'EvaluationError', NaN],
  ]);
}

test('the refusal names the limit', () => {
  expect(() => sf.hermite(1e12, 0.5)).toThrow(/limit of 1000000/);
});
