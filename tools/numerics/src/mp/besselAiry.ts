/** The Airy functions to the present precision. */
import { isNegligible, sumSeries } from './iterate';
import { pi, precision, real, type Real, withPrecision } from './real';

export interface Airy {
  ai: Real;
  bi: Real;
  aiPrime: Real;
  biPrime: Real;
}

/** The coefficients uₖ and vₖ of the asymptotic series, up to k = last (DLMF 9.7.2). */
export function airyCoefficients(last: number): { u: Real[]; v: Real[] } {
  const u = [real(1)];
  for (let k = 1; k <= last; k++) u.push(u[k - 1].mul((6 * k - 5) * (6 * k - 1)).div(72 * k));
  return { u, v: u.map((c, k) => c.mul(6 * k + 1).div(1 - 6 * k)) };
}

/** DLMF 9.4.1 to 9.4.4. */
function maclaurin(x: Real): Airy {
  const cube = x.sqr().mul(x);
  const series = (first: Real, a: number, b: number): Real =>
    sumSeries(first, (term, k) => term.mul(cube).div((3 * k + a) * (3 * k + b)));
  const third = real(3).inv();
  const atZero = (power: Real): Real => real(3).pow(power).mul(power.apply('gamma')).inv();
  const [value, slope] = [atZero(third.mul(2)), atZero(third)];
  const [f, g] = [series(value, -1, 0), series(slope.mul(x), 0, 1)];
  const [fPrime, gPrime] = [series(value.mul(x.sqr()).div(2), 0, 2), series(slope, -2, 0)];
  const root = real(3).sqrt();
  return { ai: f.sub(g), bi: f.add(g).mul(root), aiPrime: fPrime.sub(gPrime), biPrime: fPrime.add(gPrime).mul(root) };
}

/** DLMF 9.7.5 to 9.7.12. */
function asymptotic(x: Real): Airy {
  const sign = Math.sign(x.compare(0));
  const xi = x.abs().pow(1.5).div(1.5);
  const [u, v] = [0, 1].map(() => [real(1), real(0)]);
  for (let k = 1, term = real(1); !isNegligible(term, u[0]); k++) {
    term = term.mul((6 * k - 5) * (6 * k - 1)).div(xi.mul(72 * k * (k % 2 ? 1 : sign)));
    u[k % 2] = u[k % 2].add(term);
    v[k % 2] = v[k % 2].add(term.mul(6 * k + 1).div(1 - 6 * k));
  }
  const [small, large] = [-0.25, 0.25].map((power) => x.abs().pow(power).div(pi().sqrt()));
  if (sign > 0) {
    const growth = xi.exp();
    return {
      ai: u[0].sub(u[1]).mul(small).div(growth).div(2),
      bi: u[0].add(u[1]).mul(small).mul(growth),
      aiPrime: v[1].sub(v[0]).mul(large).div(growth).div(2),
      biPrime: v[0].add(v[1]).mul(large).mul(growth),
    };
  }
  const angle = xi.sub(pi().div(4));
  const [sin, cos] = [angle.sin(), angle.cos()];
  return {
    ai: cos.mul(u[0]).add(sin.mul(u[1])).mul(small),
    bi: cos.mul(u[1]).sub(sin.mul(u[0])).mul(small),
    aiPrime: sin.mul(v[0]).sub(cos.mul(v[1])).mul(large),
    biPrime: cos.mul(v[0]).add(sin.mul(v[1])).mul(large),
  };
}

export function airy(x: Real): Airy {
  const xi = Math.abs(x.toNumber()) ** 1.5 / 1.5;
  if (xi > precision()) return withPrecision(precision() + 1.5 * x.exponent(), () => asymptotic(x));
  return withPrecision(precision() + 3 * xi + 16, () => maclaurin(x));
}
