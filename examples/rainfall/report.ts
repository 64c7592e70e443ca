/** The statistics of the example, all by `@sf/distributions`. */
import { DomainError, ieee, MathError, seededRandom, toms748 } from '@sf/core';
import { batchEngine } from '@sf/core/batch';
import {
  ChiSquaredDistribution,
  type Distribution,
  ExponentialDistribution,
  GammaDistribution,
  InverseGaussianDistribution,
  LogNormalDistribution,
  WeibullDistribution,
} from '@sf/distributions';
import { fit, type FitResult, goodnessOfFit, type LawClass } from '@sf/distributions/fit';
import { DataError } from './readings';

const LAWS: Record<string, LawClass> = {
  gamma: GammaDistribution,
  Weibull: WeibullDistribution,
  'log-normal': LogNormalDistribution,
  exponential: ExponentialDistribution,
  'inverse Gaussian': InverseGaussianDistribution,
};
const HEAVY_MM = 50;

export interface RankedFit extends FitResult {
  readonly name: string;
}

/** The best by AIC comes first. A law whose estimates are beyond the range of doubles is left out. */
export function rankLaws(wet: Float64Array): RankedFit[] {
  if (wet.length < 2) {
    throw new DataError(`a fit needs at least 2 readings above zero, but there ${wet.length ? 'is 1' : 'are none'}`);
  }
  if (wet.every((x) => x === wet[0]))
    throw new DataError('the readings above zero are all equal; a fit needs more spread');
  const fits = Object.entries(LAWS).flatMap(([name, Law]) => {
    try {
      return { name, ...fit(Law, wet) };
    } catch (error) {
      if (error instanceof MathError && Law !== GammaDistribution) return [];
      throw error instanceof MathError ? new DataError(`no gamma law fits the readings: ${error.message}`) : error;
    }
  });
  return fits.filter(({ converged }) => converged).sort((a, b) => a.aic - b.aic);
}

/** The shapes that a likelihood-ratio test at 5% does not reject (Wilks). */
function shapeInterval(readings: Float64Array): number[] {
  // The shape has no unit, and in this one no scale overflows.
  const [least, greatest] = [Math.min, Math.max].map((pick) => readings.reduce((a, b) => pick(a, b)));
  const wet = readings.map((reading) => reading / (Math.sqrt(least) * Math.sqrt(greatest)));
  const { law, logLikelihood } = fit(GammaDistribution, wet);
  const cutOff = logLikelihood - new ChiSquaredDistribution(1).quantile(0.95) / 2;
  const excess = (shape: number): number => fit(GammaDistribution, wet, { fixed: { shape } }).logLikelihood - cutOff;
  // The standard error of ln(shape) is at most √(2/n), and the ends are within six of those.
  const reach = Math.exp(6 * Math.sqrt(2 / wet.length));
  return [toms748(excess, law.shape / reach, law.shape).root, toms748(excess, law.shape, law.shape * reach).root];
}

/** What the batch path takes for each log density. The first call also compiles the vector code, so a second is timed. */
function nanoseconds(law: Distribution): number {
  const xs = new Float64Array(200_000).map((_, i, { length }) => law.mean() * ((i + 1) / length));
  const out = law.batch.logPdf(xs, ieee);
  const start = performance.now();
  law.batch.logPdf(xs, { ...ieee, out });
  return ((performance.now() - start) * 1e6) / xs.length;
}

/** The chance of a heavy day under laws fitted to resamples of the data, in rising order: Efron's bootstrap. */
function bootstrap(Law: LawClass, wet: Float64Array): Float64Array {
  const random = seededRandom(1);
  const chances = new Float64Array(wet.length > 50_000 ? 200 : 1000).map(() => {
    const resample = wet.map(() => wet[Math.floor(random() * wet.length)]);
    try {
      return fit(Law, resample).law.survival(HEAVY_MM);
    } catch (error) {
      // A resample of a few readings may be constant.
      if (error instanceof DomainError) return NaN;
      throw error;
    }
  });
  return chances.filter(Number.isFinite).sort();
}

/** Below this many readings, resamples are too much alike for an interval. */
const BOOTSTRAP_FROM = 10;

function heavyDay(wet: Float64Array, name: string): string {
  const { law } = fit(LAWS[name], wet);
  const chances = wet.length < BOOTSTRAP_FROM ? [] : bootstrap(LAWS[name], wet);
  const [lower, upper] = [0.025, 0.975].map((p) => chances[Math.floor(p * chances.length)]?.toPrecision(2));
  const interval = lower
    ? `${lower} to ${upper}, by a bootstrap of ${chances.length} resamples`
    : `needs ${BOOTSTRAP_FROM} wet days`;
  return `A wet day under the ${name} law
  chance above ${HEAVY_MM} mm   ${law.survival(HEAVY_MM).toPrecision(5)}
  99.9% quantile       ${law.batch.quantile([0.999], ieee)[0].toPrecision(5)} mm
  95% for the chance   ${interval}`;
}

function ranking(wet: Float64Array, fits: RankedFit[]): string {
  const row = (name: string, ...cells: string[]): string =>
    `  ${name.padEnd(17)}${cells.map((cell) => cell.padStart(10)).join('')}`;
  const rows = fits.map(({ name, law, aic }) => {
    const { kolmogorovSmirnov, andersonDarling } = goodnessOfFit(law, wet);
    const parameters = Object.entries(law.parameters).map(([key, value]) => `${key} ${value.toPrecision(4)}`);
    return `${row(name, aic.toFixed(1), kolmogorovSmirnov.toFixed(4), andersonDarling.toFixed(2))}   ${parameters.join(', ')}`;
  });
  const key = 'Laws by AIC, with the distances of Kolmogorov-Smirnov and Anderson-Darling; lower is better';
  return [key, `${row('law', 'AIC', 'KS', 'AD')}   parameters`, ...rows].join('\n');
}

export function report(wet: Float64Array, fits: RankedFit[]): string {
  const { law } = fit(GammaDistribution, wet);
  const { shape, scale } = law;
  // The rounding of the readings moves the shape by about √shape of its own roundings.
  const digits = Math.max(14 - Math.ceil(Math.log10(Math.max(1, shape)) / 2), 1);
  const heavy = wet.filter((reading) => reading > HEAVY_MM).length;
  return `Gamma law by maximum likelihood
  shape   ${shape.toPrecision(digits)}
  scale   ${scale.toPrecision(digits)}

Profile likelihood of its shape
  peak    ${shape.toPrecision(5)}
  95%     ${shapeInterval(wet)
    .map((end) => end.toPrecision(5))
    .join(' to ')}
  engine  ${batchEngine()}, ${nanoseconds(law).toFixed(1)} ns an element

${ranking(wet, fits)}

Days above ${HEAVY_MM} mm in the data: ${heavy}, or ${(heavy / wet.length).toPrecision(2)} of the wet days

${[...new Set(['gamma', fits[0].name])].map((name) => heavyDay(wet, name)).join('\n\n')}`;
}
