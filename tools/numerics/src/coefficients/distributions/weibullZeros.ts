import { fitPolynomial, type RealFunction } from '../../fit/chebyshev';
import { toPair } from '../../fit/rounding';
import { constant } from '../../fit/source';
import { doubleAtZero } from '../../fit/zeros';
import { MOMENTS } from '../../mp/laws/moments';
import { real } from '../../mp/real';

const REACH = 2 ** -20;
const DEGREE = 2;

/** The zero of the moment of this index between two shapes. */
function zeroOf(name: string, index: number, from: number, to: number): string {
  const f: RealFunction = (shape) => real(MOMENTS.Weibull(shape, real(1))[index]);
  // One secant step over so short a distance doubles the bits of the nearest double.
  const [near, gap] = [real(doubleAtZero(f, from, to)), 2 ** -80];
  const zero = near.sub(
    f(near)
      .mul(gap)
      .div(f(near.add(gap)).sub(f(near))),
  );
  const slope: RealFunction = (distance) => f(zero.add(distance)).div(distance);
  const { coefficients, summary } = fitPolynomial(slope, [-REACH, REACH], DEGREE, (distance) => slope(distance).inv());
  const about = `A shape at which the moment is 0, and the moment over the distance from there. ${summary}`;
  return constant(name, about, { at: toPair(zero), slope: coefficients });
}

export default function (): string {
  return [
    constant('ZERO_REACH', 'The polynomials hold for distances up to this.', REACH),
    zeroOf('SKEWNESS_ZERO', 2, 3, 4),
    zeroOf('FIRST_KURTOSIS_ZERO', 3, 2, 3),
    zeroOf('SECOND_KURTOSIS_ZERO', 3, 5, 6),
  ].join('\n');
}
