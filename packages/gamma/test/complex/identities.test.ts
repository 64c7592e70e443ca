import { built, expectComplexSum, forAll, logUniform, testCases, uniform } from '@sf/tools-testing';

const { digamma, erf, erfc, expintE1, faddeeva, gamma, logGamma, zeta } = built('gamma', 'complex');
const { div, exp, log, mul, pow } = built('core', 'complex');
const { cosPi, sinPi } = built('core');
const real = built('gamma');
const c = (re, im = 0) => ({ re, im });
const neg = (z) => c(-z.re, -z.im);
const NANS = c(NaN, NaN);

/** On a grid, so that sums with whole numbers, and squares, are exact. */
const part = (reach) => uniform(-reach, reach).map((x) => (Math.round(x * 2 ** 18) + 0.5) / 2 ** 18);
const sinPiOf = (x, y) => c(sinPi(x) * Math.cosh(Math.PI * y), cosPi(x) * Math.sinh(Math.PI * y));

testCases(gamma, [
  [[c(5, -0)], c(24, -0)],
  [[c(-3)], 'PoleError', NANS],
  [[c(200, 1)], 'OverflowError', c(Infinity, -Infinity)],
  [[c(1, Infinity)], c(0, 0)],
  [[c(Infinity, 1)], 'DomainError', NANS],
]);
testCases(logGamma, [
  [[c(1)], c(0)],
  [[c(-0.5, -0)], c(real.lgamma(-0.5), Math.PI)],
  [[c(-2)], 'PoleError', c(Infinity, NaN)],
  [[c(1, -Infinity)], c(-Infinity, -Infinity)],
]);
testCases(digamma, [
  [[c(-1, -0)], 'PoleError', NANS],
  [[c(3, Infinity)], c(Infinity, Math.PI / 2)],
]);
testCases(zeta, [
  [[c(-2)], c(0)],
  [[c(1)], 'PoleError', NANS],
  [[c(Infinity, 5)], c(1)],
  [[c(0.5, -1e6)], 'EvaluationError', NANS],
]);
testCases(erf, [
  [[c(-Infinity, 3)], c(-1)],
  [[c(0, -30)], 'OverflowError', c(0, -Infinity)],
  [[c(1, Infinity)], 'DomainError', NANS],
]);
testCases(erfc, [[[c(0, 30)], 'OverflowError', c(1, -Infinity)]]);
testCases(faddeeva, [
  [[c(-0, 3)], c(real.erfcx(3), -0)],
  [[c(Infinity, -1)], c(0)],
]);
testCases(expintE1, [
  [[c(0)], 'PoleError', c(Infinity)],
  [[c(-2, -0)], c(-real.expintEi(2), Math.PI)],
  [[c(-800)], 'OverflowError', c(-Infinity, -Math.PI)],
]);

forAll('the recurrences of Γ, ln Γ and ψ', [part(30), part(30)], (x, y) => {
  const [z, next] = [c(x, y), c(x + 1, y)];
  expectComplexSum([mul(z, gamma(z)), neg(gamma(next))], 3);
  expectComplexSum([logGamma(z), log(z), neg(logGamma(next))], 3);
  expectComplexSum([digamma(z), div(c(1), z), neg(digamma(next))], 3);
});

forAll('Γ(z)Γ(1 - z) sin πz = π', [part(30), part(1)], (x, y) => {
  expectComplexSum([mul(mul(gamma(c(x, y)), gamma(c(1 - x, -y))), sinPiOf(x, y)), c(-Math.PI)], 8);
});

forAll('Γ(z)Γ(z + ½) = 2^(1 - 2z) √π Γ(2z)', [part(30), part(30)], (x, y) => {
  const doubled = mul(pow(c(2), c(1 - 2 * x, -2 * y)), gamma(c(2 * x, 2 * y)));
  expectComplexSum([mul(gamma(c(x, y)), gamma(c(x + 0.5, y))), mul(doubled, c(-Math.sqrt(Math.PI)))], 5);
});

// Math.PI is off by 0.18 ulp, which the power multiplies by |2s - 1|/2.
forAll('Γ(s/2)ζ(s)/π^(s/2) is symmetric about the critical line', [part(2), part(40)], (x, y) => {
  const xi = (re, im) => mul(mul(gamma(c(re / 2, im / 2)), zeta(c(re, im))), pow(c(Math.PI), c(-re / 2, -im / 2)));
  expectComplexSum([xi(x, y), neg(xi(1 - x, -y))], 5 + 0.18 * Math.abs(y));
});

forAll('the error functions agree', [part(12), part(12)], (x, y) => {
  const [z, gaussian] = [c(x, y), exp(c(y * y - x * x, -2 * x * y))];
  expectComplexSum([erf(z), erfc(z), c(-1)], 2);
  expectComplexSum([erfc(z), erfc(neg(z)), c(-2)], 2);
  expectComplexSum([faddeeva(z), faddeeva(neg(z)), mul(gaussian, c(-2))], 3);
  expectComplexSum([mul(gaussian, faddeeva(c(-y, x))), neg(erfc(z))], 3);
});

forAll('a tiny step off the axis gives the derivative', [uniform(-20, 20), logUniform(1e-280, 1e-20)], (x, h) => {
  expectComplexSum([c(gamma(c(x, h)).im / h), c(-real.gamma(x) * real.digamma(x))], 4);
  expectComplexSum([c(logGamma(c(Math.abs(x), h)).im / h), c(-real.digamma(Math.abs(x)))], 3);
});
