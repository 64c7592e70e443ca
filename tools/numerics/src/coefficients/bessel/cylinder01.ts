import { fitPolynomial, type RealFunction } from '../../fit/chebyshev';
import { geometricPieces, type Partition, piecewiseSource, uniformPieces } from '../../fit/piecewise';
import { constant, polynomial } from '../../fit/source';
import { centredOnZeros } from '../../fit/zeros';
import { cylinder } from '../../mp/bessel';
import { pi, real, type Real } from '../../mp/real';

const TABLE_TO = 64;
const SERIES_TO = 1 / 8;
/** In wider rows, the part that is rounded would be half of the value at the far end from a zero. */
const ROWS_PER_UNIT = 2;

/** Geometric rows up to 8, where they are half a unit wide, and uniform rows from there. */
function rowsOfY(): Partition {
  const { pieces, first } = geometricPieces([SERIES_TO, 8.24]);
  pieces.at(-1)!.interval = [7.75, 8.25];
  return { pieces: [...pieces, ...uniformPieces([8.25, TABLE_TO], ROWS_PER_UNIT).pieces], first };
}

function table(name: 'j0' | 'j1' | 'y0' | 'y1', rows: Partition, degree: number): string {
  const f: RealFunction = (x) => x.apply(name);
  const partition = centredOnZeros(f, rows);
  const upper = name.toUpperCase();
  return piecewiseSource({ name: upper, about: `${upper}(x).`, f, partition, degree, bits: 54 });
}

function modulusAndPhase(n: number): string {
  const parts = (z: Real): [Real, Real] => {
    const x = z.sqrt().inv();
    const [j, y] = cylinder(real(n), x);
    const modulus = j.sqr().add(y.sqr()).mul(pi().mul(x).div(2)).sqrt();
    const phase = y.atan2(j).sub(x.sub(pi().mul(n / 2 + 0.25)));
    return [modulus.sub(1).div(z), phase.sin().apply('asin').mul(x)];
  };
  const fit = (part: number, weight: RealFunction): ReturnType<typeof fitPolynomial> =>
    fitPolynomial((z) => parts(z)[part], [0, TABLE_TO ** -2], 4, weight);
  return [
    polynomial(
      `MODULUS_${n}`,
      `(M√(πx/2) - 1)/z in z = 1/x², for order ${n}.`,
      fit(0, (z) => z),
    ),
    polynomial(
      `PHASE_${n}`,
      `x·(θ - x + ${2 * n + 1}π/4) in z = 1/x², for order ${n}.`,
      fit(1, (z) => z.sqrt()),
    ),
  ].join('\n');
}

export default function (): string {
  return [
    constant('TABLE_TO', 'Where the tables end.', TABLE_TO),
    constant('Y_TABLE_FROM', 'Where the tables of Y start.', SERIES_TO),
    constant('ROWS_PER_UNIT', 'Of the tables of J, and of those of Y from 8 on.', ROWS_PER_UNIT),
    table('j0', uniformPieces([0, TABLE_TO], ROWS_PER_UNIT), 11),
    table('j1', uniformPieces([0, TABLE_TO], ROWS_PER_UNIT), 11),
    table('y0', rowsOfY(), 12),
    table('y1', rowsOfY(), 12),
    modulusAndPhase(0),
    modulusAndPhase(1),
  ].join('\n');
}
