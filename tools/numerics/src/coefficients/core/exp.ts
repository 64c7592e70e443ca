import { fitPolynomial, range } from '../../fit/chebyshev';
import { toBits, toParts, toShort } from '../../fit/rounding';
import { constant, polynomial, table } from '../../fit/source';
import { real } from '../../mp/real';

const STEPS = 64;

export default function (): string {
  const step = real(2).log().div(STEPS);
  const rows = range(STEPS).map((j) => {
    const power = step.mul(j).exp();
    const head = toBits(power, 20);
    return [head, toShort(power.sub(head), 2 ** -68)];
  });
  const reach = 0.505 * step.toNumber();
  const fit = fitPolynomial(
    (r) => r.apply('expm1').sub(r).div(r.sqr()),
    [-reach, reach],
    4,
    (r) => r,
  );
  return [
    constant('EXP_STEPS_PER_UNIT', `${STEPS}/ln 2.`, step.inv().toNumber()),
    constant(
      'EXP_STEP',
      `ln 2/${STEPS} in two parts. The first times an integer below 2^23 is exact.`,
      toParts(step, [30, 53]),
    ),
    table('EXP_TABLE', `2^(j/${STEPS}) as a head of 20 bits and a tail, to 2^-68.`, rows),
    polynomial('EXP_CURVE', '(exp r - 1 - r)/r², for exp r - 1.', fit),
    constant(
      'LN_TWO_PARTS',
      'ln 2 in three parts. The first two times an integer below 2^20 are exact.',
      toParts(real(2).log(), [33, 33, 53]),
    ),
  ].join('\n');
}
