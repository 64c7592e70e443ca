import { fitPolynomial, horner, type RealFunction } from '../../fit/chebyshev';
import { piecewiseSource, uniformPieces } from '../../fit/piecewise';
import { constant, polynomial } from '../../fit/source';
import { centredOnZeros } from '../../fit/zeros';
import { type Airy, airy, airyCoefficients } from '../../mp/besselAiry';
import { type Real, withPrecision } from '../../mp/real';

const TABLE_TO = 10;
/** At x = TABLE_TO the terms of the asymptotic series are least here, near 2^-64. */
const LAST_TERM = 41;

function table(name: string, about: string, key: keyof Airy): string {
  const f: RealFunction = (x) => withPrecision(160, () => airy(x)[key]);
  const { pieces } = uniformPieces([-TABLE_TO, TABLE_TO], 4);
  const partition = centredOnZeros(f, { pieces, first: 0 });
  return piecewiseSource({
    name,
    about: `${about}, with rows by x + ${TABLE_TO}.`,
    f,
    partition,
    degree: 12,
    bits: 53,
  });
}

function asymptotic(letter: string, coefficients: Real[]): string[] {
  const reach = 2.25 / TABLE_TO ** 3;
  return ['EVEN', 'ODD'].map((parity, odd) => {
    const terms = coefficients.filter((_, k) => k > 0 && k % 2 === odd);
    return polynomial(
      `${letter.toUpperCase()}_${parity}`,
      `Σ ${letter}(2k + ${2 - odd})·zᵏ in z = ±1/ξ² (DLMF 9.7.2).`,
      fitPolynomial(
        (z) => horner(terms, z),
        [-reach, reach],
        10,
        (z) => (odd ? z.abs().sqrt() : z),
      ),
    );
  });
}

export default function (): string {
  const { u, v } = airyCoefficients(LAST_TERM);
  return [
    constant('TABLE_TO', 'The tables reach this far on either side of zero.', TABLE_TO),
    table('AI', 'Ai(x)', 'ai'),
    table('BI', 'Bi(x)', 'bi'),
    table('AI_PRIME', 'Ai′(x)', 'aiPrime'),
    table('BI_PRIME', 'Bi′(x)', 'biPrime'),
    ...asymptotic('u', u),
    ...asymptotic('v', v),
  ].join('\n');
}
