import { toPair } from '../../fit/rounding';
import { constant } from '../../fit/source';
import { catalan, euler, pi, real, type Real } from '../../mp/real';

export default function (): string {
  const ln2 = real(2).log();
  const twoPi = pi().mul(2);
  /** Name, meaning, value, and whether kernels need it as a double-double too. */
  const constants: [string, string, Real, boolean?][] = [
    ['PI', 'π', pi(), true],
    ['TWO_PI', '2π', twoPi, true],
    ['HALF_PI', 'π/2', pi().div(2), true],
    ['QUARTER_PI', 'π/4', pi().div(4), true],
    ['PI_SQUARED', 'π²', pi().sqr(), true],
    ['ONE_OVER_PI', '1/π', pi().inv(), true],
    ['TWO_OVER_PI', '2/π', pi().inv().mul(2), true],
    ['SQRT_PI', '√π', pi().sqrt(), true],
    ['SQRT_TWO_PI', '√(2π)', twoPi.sqrt(), true],
    ['SQRT_HALF_PI', '√(π/2)', pi().div(2).sqrt(), true],
    ['ONE_OVER_SQRT_PI', '1/√π', pi().sqrt().inv(), true],
    ['ONE_OVER_SQRT_TWO_PI', '1/√(2π)', twoPi.sqrt().inv(), true],
    ['LN_PI', 'ln π', pi().log(), true],
    ['LN_SQRT_TWO_PI', 'ln √(2π)', twoPi.sqrt().log(), true],
    ['E', 'e, the base of natural logarithms', real(1).exp()],
    ['LN_TWO', 'ln 2', ln2, true],
    ['LN_TEN', 'ln 10', real(10).log()],
    ['SQRT_TWO', '√2', real(2).sqrt(), true],
    ['SQRT_HALF', '1/√2', real(0.5).sqrt(), true],
    ['SQRT_THREE', '√3', real(3).sqrt(), true],
    ['EULER_GAMMA', 'The Euler-Mascheroni constant γ', euler(), true],
    ['CATALAN', "Catalan's constant G", catalan()],
    ['GOLDEN_RATIO', '(1 + √5)/2', real(5).sqrt().add(1).div(2)],
    ['ZETA_TWO', 'ζ(2) = π²/6', real(2).apply('zeta')],
    ['ZETA_THREE', "ζ(3), Apéry's constant", real(3).apply('zeta')],
  ];
  const sources = constants.flatMap(([name, about, value, asPair]) => [
    constant(name, `${about}, correctly rounded.`, value.toNumber()),
    ...(asPair ? [constant(`${name}_DD`, `${about}, as a double-double.`, toPair(value))] : []),
  ]);
  return sources.join('\n');
}
