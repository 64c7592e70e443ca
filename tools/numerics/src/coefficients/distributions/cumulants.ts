import { fitPolynomial, type Interval } from '../../fit/chebyshev';
import { constant, polynomial } from '../../fit/source';
import { MOMENTS } from '../../mp/laws/moments';
import { real, type Real } from '../../mp/real';

const INVERSE_CHI_FROM = 400;
const WEIBULL_FROM = 50;
const EXTREME_TO = 1 / 64;

function fits(
  prefix: string,
  interval: Interval,
  degree: number,
  parts: [string, string, (x: Real) => Real][],
): string[] {
  return parts.map(([name, about, f]) =>
    polynomial(
      `${prefix}_${name}`,
      about,
      fitPolynomial(f, interval, degree, (x) => f(x).inv()),
    ),
  );
}

export default function (): string {
  // At this δ, the noncentral t law is that of δ/S.
  const delta = 1e60;
  const inverseChi = (u: Real): Real[] => {
    const [mean, variance, skewness, kurtosis] = MOMENTS.NoncentralT(u.inv(), real(delta)).map(real);
    const c = variance.div(mean.sqr()).div(u);
    return [mean.div(delta), c, skewness.mul(c.pow(1.5)).div(u.sqrt()), kurtosis.mul(c.sqr()).div(u)];
  };
  const weibull = (t: Real): Real[] => MOMENTS.Weibull(t.inv(), real(1)).map(real);
  const extreme = (shape: Real): Real[] => MOMENTS.GeneralizedExtremeValue(real(0), real(1), shape).map(real);
  return [
    constant(
      'INVERSE_CHI_FROM',
      'From this ν on, the fits serve 1/S, where S² is a chi-squared variable over ν.',
      INVERSE_CHI_FROM,
    ),
    ...fits('INVERSE_CHI', [0, 1 / INVERSE_CHI_FROM], 7, [
      ['MEAN', 'The mean of 1/S, in 1/ν.', (u) => inverseChi(u)[0]],
      ['SECOND', 'ν times the variance of 1/S over its mean, in 1/ν.', (u) => inverseChi(u)[1]],
      ['THIRD', 'ν² times the third cumulant of that, in 1/ν.', (u) => inverseChi(u)[2]],
      ['FOURTH', 'ν³ times the fourth cumulant of that, in 1/ν.', (u) => inverseChi(u)[3]],
    ]),
    constant('WEIBULL_FROM', 'From this shape k on, the fits serve the Weibull law of unit scale.', WEIBULL_FROM),
    ...fits('WEIBULL', [0, 1 / WEIBULL_FROM], 11, [
      ['VARIANCE', 'k² times the variance, in 1/k.', (t) => weibull(t)[1].div(t.sqr())],
      ['SKEWNESS', 'The skewness, in 1/k.', (t) => weibull(t)[2]],
      ['KURTOSIS', 'The excess kurtosis, in 1/k.', (t) => weibull(t)[3]],
    ]),
    constant(
      'EXTREME_TO',
      'Up to this size of its shape, the fits serve the standard generalised extreme value law.',
      EXTREME_TO,
    ),
    ...fits('EXTREME', [-EXTREME_TO, EXTREME_TO], 13, [
      ['VARIANCE', 'The variance, in the shape.', (shape) => extreme(shape)[1]],
      ['SKEWNESS', 'The skewness, in the shape.', (shape) => extreme(shape)[2]],
      ['KURTOSIS', 'The excess kurtosis, in the shape.', (shape) => extreme(shape)[3]],
    ]),
  ].join('\n');
}
