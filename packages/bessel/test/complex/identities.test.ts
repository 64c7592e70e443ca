import { built, expectComplexSum, forAll, logUniform, testCases, uniform } from '@sf/tools-testing';

const bessel = built('bessel', 'complex');
const { airyAi, airyAiPrime, airyBi, airyBiPrime, besselI, besselJ, besselK, besselY, hankel1, hankel2 } = bessel;
const { div, mul } = built('core', 'complex');
const { cosPi, sinPi } = built('core');
const c = (re, im = 0) => ({ re, im });
const neg = (z) => c(-z.re, -z.im);
const NANS = c(NaN, NaN);

/** On a grid, so that its neighbours are exact. */
const onGrid = (v) => Math.round(v * 2 ** 20) / 2 ** 20;
const order = uniform(-60, 60).map(onGrid);
const part = uniform(-70, 70);

testCases(besselJ, [
  [[0, c(0, -0)], c(1, -0)],
  [[-0.5, c(0)], 'PoleError', c(Infinity)],
  [[1, c(Infinity, 1)], c(0)],
  [[0, c(1, Infinity)], c(Infinity, -Infinity)],
  [[0, c(0, 800)], 'OverflowError', c(Infinity)],
  [[2e6, c(1, 1)], 'EvaluationError', NANS],
  [[Infinity, c(1, 1)], c(0)],
  [[-Infinity, c(1, 1)], 'DomainError', NANS],
]);
testCases(besselK, [
  [[1, c(0)], 'PoleError', c(Infinity)],
  [[1, c(Infinity, 1)], c(0)],
  [[1, c(-Infinity, Infinity)], 'DomainError', NANS],
]);
testCases(hankel1, [
  [[0, c(0)], 'PoleError', c(1, -Infinity)],
  [[0, c(1, Infinity)], c(0)],
]);
testCases(airyAi, [
  [[c(Infinity, 1)], c(0)],
  [[c(1, Infinity)], 'DomainError', NANS],
]);

test('a part that vanishes on an axis is exactly zero', () => {
  expect(
    [besselJ(0.5, c(-30)).re, besselI(2, c(0, 50)).im, besselI(1, c(0, 20)).re, besselJ(1, c(0, 3)).re].map(Math.abs),
  ).toEqual([0, 0, 0, 0]);
});

describe.each([
  ['besselJ', 1, 1],
  ['besselY', 1, 1],
  ['hankel1', 1, 1],
  ['hankel2Scaled', 1, 1],
  ['besselI', 1, -1],
  ['besselK', -1, 1],
])('%s', (name, below, above) => {
  forAll('the recurrence in the order', [order, part, part], (v, x, y) => {
    const at = (step, factor) => mul(bessel[name](v + step, c(x, y)), factor);
    expectComplexSum([at(-1, c(below)), at(1, c(above)), at(0, div(c(-2 * v), c(x, y)))], 6);
  });
});

function expectWronskian(f, g, sign, v, z, value) {
  const cross = [mul(f(v + 1, z), g(v, z)), mul(mul(f(v, z), g(v + 1, z)), c(sign))];
  expectComplexSum([...cross, neg(div(value, z))], 8);
}

forAll('the Wronskians', [order, part, part], (v, x, y) => {
  expectWronskian(besselJ, besselY, -1, v, c(x, y), c(2 / Math.PI));
  expectWronskian(besselI, besselK, 1, v, c(x, y), c(1));
  expectWronskian(hankel1, hankel2, -1, v, c(x, y), c(0, -4 / Math.PI));
});

forAll(
  'the Wronskian about the turning point of a large order',
  [logUniform(100, 999_999).map(onGrid), part, part],
  (v, x, y) => {
    const z = c(v + (x * Math.cbrt(v)) / 4, (y * Math.cbrt(v)) / 4);
    expectWronskian(besselJ, y > 0 ? hankel1 : hankel2, -1, v, z, c(0, (Math.sign(y) * 2) / Math.PI));
  },
);

forAll('the reflections in the order and in the argument', [order, part, part], (v, x, y) => {
  const z = c(x, Math.abs(y));
  expectComplexSum([mul(besselJ(v, z), c(cosPi(v))), mul(besselY(v, z), c(-sinPi(v))), neg(besselJ(-v, z))], 6);
  expectComplexSum([mul(besselJ(v, neg(z)), c(cosPi(v), sinPi(v))), neg(besselJ(v, z))], 6);
  expect(besselK(-v, z)).toEqual(besselK(v, z));
});

forAll('the Wronskian of Ai and Bi', [uniform(-25, 25), uniform(-25, 25)], (x, y) => {
  const z = c(x, y);
  expectComplexSum([mul(airyAi(z), airyBiPrime(z)), neg(mul(airyAiPrime(z), airyBi(z))), c(-1 / Math.PI)], 5);
});
