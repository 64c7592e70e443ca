import { fitPolynomial, range } from '../../fit/chebyshev';
import { toMultiple, toShort } from '../../fit/rounding';
import { constant, polynomial, table } from '../../fit/source';
import { real, type Real } from '../../mp/real';

const ROWS = 128;
/** The high word at which row 0 starts: near 1/√2, and such that 1 is in the middle of a row. */
const FIRST_WORD = 0x3fe6b000;
/** Heads are multiples of 2^-42, so that an exponent times ln 2, plus a table entry, is exact. */
const HEAD_EXPONENT = -42;

function fromHighWord(word: number): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setInt32(0, word);
  return view.getFloat64(0);
}

function headAndTail(x: Real, tolerance: number): number[] {
  const head = toMultiple(x, HEAD_EXPONENT);
  return [head, toShort(x.sub(head), tolerance)];
}

export default function (): string {
  let reach = 0;
  const rows = range(ROWS).map((j) => {
    const ends = [j, j + 1].map((edge) => fromHighWord(FIRST_WORD + (edge << 13)));
    // With so few bits, m·inverse - 1 is a multiple of 2^-60, and below 2^-7: a double holds it exactly.
    const inverse = ends[0] < 1 && ends[1] > 1 ? 1 : toMultiple(real(2).div(ends[0] + ends[1]), ends[0] < 1 ? -7 : -8);
    reach = Math.max(reach, ...ends.map((m) => Math.abs(m * inverse - 1)));
    return [inverse, ...headAndTail(real(inverse).log().neg(), 2 ** -80)];
  });
  if (reach >= 2 ** -7) throw new Error('the reduced argument of log is not exact');
  const cubic = (r: Real): Real => r.apply('log1p').sub(r).add(r.sqr().div(2)).div(r.pow(3));
  return [
    constant('LOG_FIRST_WORD', 'The high word of the least mantissa m that the table serves.', FIRST_WORD),
    constant('LOG_OCTAVE', 'ln 2 as a head, which is a multiple of 2^-42, and a tail.', headAndTail(real(2).log(), 0)),
    table(
      'LOG_TABLE',
      'A short c near 1/m, then -ln c as a head, which is a multiple of 2^-42, and a tail, to 2^-80.',
      rows,
    ),
    polynomial(
      'LOG_CUBIC',
      '(ln(1 + r) - r + r²/2)/r³, for ln(1 + r).',
      fitPolynomial(cubic, [-reach, reach], 6, (r) => r.sqr()),
    ),
    polynomial(
      'LOG_QUADRATIC',
      '(ln(1 + r) - r)/r², for ln(1 + r).',
      fitPolynomial(
        (r) => cubic(r).mul(r).sub(0.5),
        [-reach, reach],
        5,
        (r) => r,
      ),
    ),
  ].join('\n');
}
