import { quantileSource } from '../../fit/quantiles';
import { toPair } from '../../fit/rounding';
import { constant } from '../../fit/source';
import { kolmogorov, standardEntropy, standardMode, standardMoments } from '../../mp/laws/kolmogorov';

export default function (): string {
  const [mean, variance, skewness, kurtosisExcess] = standardMoments();
  const figures = { mean, variance, skewness, kurtosisExcess, mode: standardMode(), entropy: standardEntropy() };
  return [
    quantileSource('POINT', kolmogorov, (v) => v.div(2).exp()),
    constant(
      'FIGURES',
      "Of Kolmogorov's law.",
      Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, toPair(value)])),
    ),
  ].join('\n');
}
