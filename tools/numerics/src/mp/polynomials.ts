/** Orthogonal polynomials and Legendre functions by their textbook recurrences and sums. */
import { pi, precision, real, type Real, scoped, withPrecision } from './real';

type Step = (j: number, current: Real, previous: Real) => Real;

/** The term of degree n, from those of degrees `from` and one less. */
function recur(n: number, from: number, start: [previous: Real, current: Real], step: Step): Real {
  let [previous, current] = start;
  for (let j = from; j < n; j++) [previous, current] = [current, scoped(() => step(j, current, previous))];
  return current;
}

const fromOne = (n: number, step: Step): Real => recur(n, 0, [real(0), real(1)], step);
const factorial = (n: number): Real => real(n + 1).apply('gamma');

/** Runs a formula with enough further bits that sums of its arguments are exact. */
export function spanning(args: Real[], formula: () => Real): Real {
  const exponents = [0, ...args.map((x) => x.exponent()).filter(Number.isFinite)];
  return withPrecision(precision() + Math.max(...exponents) - Math.min(...exponents), formula);
}

export const hermite = (n: number, x: Real): Real => fromOne(n, (j, p, q) => p.mul(x).sub(q.mul(j)).mul(2));

export const laguerre = (n: number, alpha: Real, x: Real): Real =>
  fromOne(n, (j, p, q) =>
    p
      .mul(alpha.sub(x).add(2 * j + 1))
      .sub(q.mul(alpha.add(j)))
      .div(j + 1),
  );

export const gegenbauer = (n: number, lambda: Real, x: Real): Real =>
  fromOne(n, (j, p, q) =>
    p
      .mul(x)
      .mul(lambda.add(j))
      .mul(2)
      .sub(q.mul(lambda.mul(2).add(j - 1)))
      .div(j + 1),
  );

export const chebyshevT = (n: number, x: Real): Real => recur(n, 0, [x, real(1)], (_, p, q) => p.mul(x).mul(2).sub(q));

/** DLMF 18.5.8. Its terms cancel by up to two bits a degree. */
export function jacobi(n: number, alpha: Real, beta: Real, x: Real): Real {
  return withPrecision(precision() + 2 * n, () => {
    const terms = (parameter: Real, z: Real): Real[] => {
      const list = [real(1)];
      for (let j = 1; j <= n; j++)
        list.push(
          list[j - 1]
            .mul(parameter.add(n - j + 1))
            .mul(z)
            .div(2 * j),
        );
      return list;
    };
    const [left, right] = [terms(alpha, x.add(1)), terms(beta, x.sub(1))];
    return left.reduce((sum, term, j) => sum.add(term.mul(right[n - j])), real(0));
  });
}

/** DLMF 14.10.3. */
const legendreStep =
  (m: number, x: Real): Step =>
  (l, p, q) =>
    p
      .mul(x)
      .mul(2 * l + 1)
      .sub(q.mul(l + m))
      .div(l - m + 1);

export const legendreQ = (n: number, x: Real): Real =>
  n === 0 ? x.apply('atanh') : recur(n, 1, [x.apply('atanh'), x.apply('atanh').mul(x).sub(1)], legendreStep(0, x));

/** Pₙᵐ at the angle with this cosine and sine. */
export function legendreP(n: number, m: number, cos: Real, sin: Real): Real {
  if (Math.abs(m) > n) return real(0);
  if (m < 0)
    return legendreP(n, -m, cos, sin.neg())
      .mul(factorial(n + m))
      .div(factorial(n - m));
  const sectoral = sin
    .div(-2)
    .pow(m)
    .mul(factorial(2 * m))
    .div(factorial(m));
  return recur(n, m, [real(0), sectoral], legendreStep(m, cos));
}

/** Yₙᵐ(θ, 0) (DLMF 14.30.1). */
export function harmonic(n: number, m: number, theta: Real): Real {
  if (Math.abs(m) > n) return real(0);
  const norm = factorial(n - m)
    .div(factorial(n + m))
    .mul(2 * n + 1)
    .div(pi().mul(4))
    .sqrt();
  return legendreP(n, m, theta.cos(), theta.sin()).mul(norm);
}
