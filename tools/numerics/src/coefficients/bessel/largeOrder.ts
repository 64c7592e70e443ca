import { horner } from '../../fit/chebyshev';
import { piecewiseSource, uniformPieces } from '../../fit/piecewise';
import { constant, table } from '../../fit/source';
import { fitBivariate } from '../../fit/bivariate';
import { debyePolynomials, olverCoefficients, zetaRatio } from '../../mp/besselUniform';
import { real, type Real } from '../../mp/real';

const DEBYE_TERMS = 16;
const LEAST_ORDER = 128;
/** Ai′/Ai and Bi′/Bi stay below this where Olver's expansion is used. */
const SLOPE_RATIO = 4.5;

function olverSums(inverseSquare: Real, gap: Real): Real[] {
  const { a, b, c, d } = olverCoefficients(gap.neg().add(1), 5);
  return [a.slice(1), b, c, d.slice(1)].map((terms) => horner(terms, inverseSquare));
}

export default function (): string {
  const { u, v } = debyePolynomials(DEBYE_TERMS);
  const rows = (polynomials: Real[][]): number[][] => polynomials.slice(1).map((row) => row.map((c) => c.toNumber()));
  const [[a, b, c, d], error] = fitBivariate({
    f: olverSums,
    intervals: [
      [0, 1 / (LEAST_ORDER * LEAST_ORDER)],
      [-0.5, 0.5],
    ],
    points: [5, 36],
    weights: [2 ** -14, SLOPE_RATIO / 645, 1 / 25, 2 ** -14],
    bits: 58,
  });
  return [
    constant('OLVER_FROM', 'The least order that the sums of OLVER serve.', LEAST_ORDER),
    constant('DEBYE_TERMS', 'How many polynomials each table holds.', DEBYE_TERMS),
    table('DEBYE_U', 'Uₖ(p)/pᵏ in p², lowest power first, from k = 1 (DLMF 10.41.10).', rows(u)),
    table('DEBYE_V', 'Vₖ(p)/pᵏ in p², lowest power first, from k = 1 (DLMF 10.41.11).', rows(v)),
    piecewiseSource({
      name: 'ZETA_RATIO',
      about: 'ζ/(1 - z) in z (DLMF 10.20.2, 10.20.3).',
      f: (z) => (z.compare(1) === 0 ? real(2).apply('cbrt') : zetaRatio(z).mul(z.add(1))),
      partition: uniformPieces([0.499, 1.5], 16),
      degree: 12,
      bits: 63,
    }),
    constant(
      'OLVER',
      `The sums of Aₖ, Bₖ, Cₖ and Dₖ over v²ᵏ (DLMF 10.20.10 to 10.20.13) in 1/v² and 1 - z, for v from ${LEAST_ORDER} and z from ½ to 1½. Those of A and D are less 1, and times v². ${error}`,
      { a, b, c, d },
    ),
  ].join('\n');
}
