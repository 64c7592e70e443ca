import { fitPolynomial, type RealFunction } from '../../fit/chebyshev';
import { geometricPieces, piecewiseSource } from '../../fit/piecewise';
import { constant, polynomial } from '../../fit/source';
import { completeD, completeE, completeK } from '../../mp/elliptic';
import { pi, real, type Real } from '../../mp/real';

const TABLES_FROM = 2 ** -9;

/** f(k) = regular(k′²) - ln k′²·weight(k′²) (DLMF 19.12), with both parts as a limit at k = 1 and a polynomial. */
function nearOne(name: string, f: RealFunction, weightOf: RealFunction, limits: [Real | number, number]): string[] {
  const weight = (z: Real): Real => weightOf(z.sqrt()).div(pi());
  const regular = (z: Real): Real => f(z.neg().add(1).sqrt()).add(weight(z).mul(z.log()));
  const fit = (part: RealFunction, limit: Real | number): ReturnType<typeof fitPolynomial> =>
    fitPolynomial(
      (z) => part(z).sub(limit).div(z),
      [0, 2 * TABLES_FROM],
      5,
      (z) => z,
    );
  return [
    polynomial(`${name}_REGULAR`, `The slope in k′² of the regular part of ${name}.`, fit(regular, limits[0])),
    polynomial(`${name}_WEIGHT`, `The slope in k′² of the factor of -ln k′² in ${name}.`, fit(weight, limits[1])),
  ];
}

export default function (): string {
  const partition = geometricPieces([TABLES_FROM, 1], (u) => 1 - u);
  const table = (name: string, f: RealFunction, degree: number): string =>
    piecewiseSource({ name: `${name}_TABLE`, about: `${name}(k), in rows by 1 - k.`, f, partition, degree, bits: 53 });
  const lnFour = real(4).log();
  return [
    constant('TABLES_FROM', 'The least 1 - |k| in the tables.', TABLES_FROM),
    table('K', completeK, 9),
    table('E', completeE, 9),
    table('D', completeD, 10),
    ...nearOne('K', completeK, completeK, [lnFour, 0.5]),
    ...nearOne('E', completeE, (c) => completeD(c).mul(c.sqr()), [1, 0]),
    ...nearOne('D', completeD, (c) => completeE(c).div(c.sqr().neg().add(1)), [lnFour.sub(1), 0.5]),
  ].join('\n');
}
