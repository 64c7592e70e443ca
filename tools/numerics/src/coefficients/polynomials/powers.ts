import { range } from '../../fit/chebyshev';
import { constant, table } from '../../fit/source';
import { toPair } from '../../fit/rounding';
import { real, type Real } from '../../mp/real';

const POWERS_TO = 32;

const factorial = (n: number): Real => real(n + 1).apply('gamma');

/** A row a degree: the coefficients of x^n, x^(n-2), … as head and tail. */
function rows(name: string, coefficient: (n: number, k: number) => Real): number[][] {
  return range(POWERS_TO + 1).map((n) =>
    range((n >> 1) + 1).flatMap((k) => {
      const exact = coefficient(n, k).div(factorial(k).mul(factorial(n - 2 * k)));
      const { hi, lo } = toPair(exact.mul(k % 2 ? -1 : 1));
      if (exact.abs().compare(real(hi).add(lo).abs()) !== 0) throw new Error(`${name} is not exact at degree ${n}`);
      return [hi, lo];
    }),
  );
}

export default function (): string {
  const about = 'a row a degree: the exact coefficients of x^n, x^(n-2), … as head and tail';
  const hermite = rows('HERMITE', (n, k) => factorial(n).scale(n - 2 * k));
  const legendre = rows('LEGENDRE', (n, k) =>
    factorial(2 * n - 2 * k)
      .div(factorial(n - k))
      .scale(-n),
  );
  const first = rows('CHEBYSHEV_T', (n, k) =>
    n === 0
      ? real(1)
      : factorial(n - k - 1)
          .mul(n)
          .scale(n - 2 * k - 1),
  );
  const second = rows('CHEBYSHEV_U', (n, k) => factorial(n - k).scale(n - 2 * k));
  return [
    constant('POWERS_TO', 'The highest degree in the tables.', POWERS_TO),
    table('HERMITE_POWERS', `Hₙ (DLMF 18.5.13), ${about}.`, hermite),
    table('LEGENDRE_POWERS', `Pₙ (DLMF 18.5.10), ${about}.`, legendre),
    table('CHEBYSHEV_T_POWERS', `Tₙ (DLMF §18.5(iii)), ${about}.`, first),
    table('CHEBYSHEV_U_POWERS', `Uₙ (DLMF §18.5(iii)), ${about}.`, second),
  ].join('\n');
}
