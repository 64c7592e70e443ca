import * as sf from '@sf/elliptic';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(sf.jacobiNs, [
  [[0.5, -0], 'PoleError', -Infinity],
  [[0.5, 1e-310], 'OverflowError', Infinity],
  [[1, Infinity], 1],
  [[0.5, Infinity], 'DomainError', NaN],
]);
testCases(sf.jacobiCd, [
  [[0.5, 0], 1],
  [[1, 1e5], 1],
]);
testCases(sf.jacobiSc, [
  [[0.5, -0], -0],
  [[1, -711], 'OverflowError', -Infinity],
]);
testCases(sf.jacobiCs, [[[1, 800], 'UnderflowError', 0]]);

forAll('each is the quotient that its letters say', [uniform(-3, 3), uniform(-20, 20)], (k, u) => {
  const values = { ...sf.jacobiElliptic(k, u), nn: 1 };
  for (const [p, q] of ['cd', 'cs', 'dc', 'ds', 'nc', 'nd', 'ns', 'sc', 'sd']) {
    expect(sf[`jacobi${p.toUpperCase()}${q}`](k, u)).toBeWithinUlps(values[`${p}n`] / values[`${q}n`], 4);
  }
});
