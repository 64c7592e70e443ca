import { fitPolynomial, type Interval, range } from '../../fit/chebyshev';
import { toBits, toPair, toParts, toShort } from '../../fit/rounding';
import { comment, constant, polynomial, table } from '../../fit/source';
import { sinPi } from '../../mp/gamma';
import { pi, real, type Real, withPrecision } from '../../mp/real';

/** Steps in half a turn. */
const STEPS = 32;
const TURN_BITS = 1240;
const ATAN_STEPS = 16;

function turnsPerRadian(): string {
  const digits = withPrecision(TURN_BITS + 64, () => pi().mul(2).inv().scale(TURN_BITS).round().toDecimal(400));
  const [mantissa, exponent] = digits.replace('.', '').split('e');
  const integer = BigInt(mantissa.slice(0, Number(exponent) + 1));
  return `${comment(`2^${TURN_BITS}/(2π), rounded.`)}\nexport const TURNS_PER_RADIAN = 0x${integer.toString(16)}n;\n`;
}

export default function (): string {
  const step = pi().div(STEPS);
  const rows = range(2.5 * STEPS).map((j) => {
    const sine = sinPi(real(j / STEPS));
    const head = toBits(sine, 14);
    return [head, toShort(sine.sub(head), 2 ** -68)];
  });
  const squares: Interval = [0, (0.505 * step.toNumber()) ** 2];
  const odd =
    (f: (x: Real) => Real) =>
    (z: Real): Real =>
      f(z.sqrt()).div(z.sqrt()).sub(1).div(z);
  const angles = range(ATAN_STEPS + 1).map((j) => Object.values(toPair(real(j / ATAN_STEPS).apply('atan'))));
  return [
    constant('TRIG_STEPS_PER_RADIAN', `${STEPS}/π.`, step.inv().toNumber()),
    constant(
      'TRIG_STEP',
      `π/${STEPS} in four parts. The first three times an integer below 2^25 are exact.`,
      toParts(step, [28, 28, 28, 53]),
    ),
    constant('PI_PARTS', 'π as a head of 12 bits and a tail.', toParts(pi(), [12, 53])),
    table('SIN_TABLE', `sin(πj/${STEPS}) over a turn and a quarter, as a head of 14 bits and a tail, to 2^-68.`, rows),
    polynomial(
      'SIN_CURVE',
      '(sin θ - θ)/θ³ in θ².',
      fitPolynomial(
        odd((x) => x.sin()),
        squares,
        3,
        (z) => z,
      ),
    ),
    polynomial(
      'COS_CURVE',
      '(cos θ - 1)/θ² in θ².',
      fitPolynomial(
        (z) => z.sqrt().cos().sub(1).div(z),
        squares,
        3,
        (z) => z,
      ),
    ),
    constant('TURN_BITS', 'The number of bits after the point in TURNS_PER_RADIAN.', TURN_BITS),
    turnsPerRadian(),
    table('ATAN_TABLE', `atan(j/${ATAN_STEPS}) as a double-double.`, angles),
    polynomial(
      'ATAN_CURVE',
      '(atan t - t)/t³ in t².',
      fitPolynomial(
        odd((x) => x.apply('atan')),
        [0, (0.505 / ATAN_STEPS) ** 2],
        4,
        (z) => z,
      ),
    ),
  ].join('\n');
}
