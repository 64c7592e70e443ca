import { DomainError, EvaluationError, ieee, OverflowError } from '@sf/core';
import { beta, gamma } from '@sf/gamma';
import { gaussHermiteRule, gaussJacobiRule, gaussLaguerreRule, gaussLegendreRule } from '@sf/quadrature';
import { built } from '@sf/tools-testing';
import { SAMPLES } from './gaussSamples';

const apply = ({ nodes, weights }, f) => nodes.reduce((sum, x, i) => sum + weights[i] * f(x), 0);

/** Each rule, a variable of which the moments are known, and those moments. */
const FAMILIES = [
  ['Legendre', gaussLegendreRule, (x) => (1 + x) / 2, (k) => 2 / (k + 1)],
  ['Hermite', gaussHermiteRule, (x) => x, (k) => (k % 2 ? 0 : gamma((k + 1) / 2))],
  ...[0, -0.999, 2.5, 60].map((a) => [
    `Laguerre ${a}`,
    (n) => gaussLaguerreRule(n, a),
    (x) => x,
    (k) => gamma(a + 1 + k),
  ]),
  ...[
    [-0.5, -0.5],
    [1, 0],
    [-0.999, 3],
    [0.25, -0.75],
    [200, 7],
  ].map(([a, b]) => [
    `Jacobi ${a}, ${b}`,
    (n) => gaussJacobiRule(n, a, b),
    (x) => (1 + x) / 2,
    (k) => 2 ** (a + b + 1) * beta(a + 1, b + 1 + k),
  ]),
];

test.each(FAMILIES)('%s is ascending, and exact below twice its degree', (_, rule, variable, moment) => {
  for (const n of [1, 2, 3, 4, 5, 8, 13, 24]) {
    const found = rule(n);
    expect([...found.nodes]).toEqual([...new Set(found.nodes)].sort((a, b) => a - b));
    expect(found.weights).toHaveLength(n);
    for (let k = 0; k < 2 * n; k++) {
      const size = apply(found, (x) => Math.abs(variable(x)) ** k);
      expect(Math.abs(apply(found, (x) => variable(x) ** k) - moment(k))).toBeLessThanOrEqual(1e-13 * size);
    }
  }
});

test.each(SAMPLES)('%s(%j) is right to the last bit', (name, args, rows) => {
  const { nodes, weights } = built('quadrature')[name](...args);
  for (const [i, node, weight] of rows) {
    expect(nodes[i]).toBeWithinUlps(node, 1);
    expect(weights[i]).toBeWithinUlps(weight, 1);
  }
});

test('an even weight function has exactly mirrored nodes', () => {
  for (const { nodes, weights } of [gaussHermiteRule(7), gaussLegendreRule(30), gaussJacobiRule(9, 1.3, 1.3)]) {
    expect(nodes.map((x) => 0 - x).reverse()).toEqual(nodes);
    expect(weights.slice().reverse()).toEqual(weights);
  }
});

test('refuses what it cannot take', () => {
  for (const n of [0, 2.5, NaN, 1e7]) expect(() => gaussHermiteRule(n)).toThrow(RangeError);
  expect(() => gaussLaguerreRule(3, -1)).toThrow(DomainError);
  expect(() => gaussLaguerreRule(3, 200)).toThrow(OverflowError);
  expect(() => gaussJacobiRule(3, 0, Infinity)).toThrow(EvaluationError);
  expect(() => gaussJacobiRule(3, 0)).toThrow(/argument 3 is missing/);
  expect([...gaussJacobiRule(2, -3, 0, ieee).weights]).toEqual([NaN, NaN]);
});
