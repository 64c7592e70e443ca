import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  exp,
  expScaled,
  type Guess,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  neg,
  pair,
  ratioOfProducts,
  SQRT_TWO,
  sqrtScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { trapezoid } from '../arithmetic/trapezoid';
import { positive, positiveProbability } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import { sumEntropy, unimodalEntropy } from '../discrete/entropy';
import { mayBeExact, trialsLogDensity, trialsTail } from '../discrete/trials';
import { digammaLessLog, logGammaEntropy } from '../gammaBeta/entropy';
import { gammaLogDensity, pointOfTail } from '../gammaBeta/incomplete';
import { type FiniteMoments, varianceOf } from '../moments/cumulants';
import { normalTail } from '../normal/standard';
import { type LogTail, probabilityOn, type Side, UPPER } from '../tails/logTail';

/** Counts near SPLIT_AT are shared between a sum and an integral, by a smooth step of this width in ln k. */
const SPLIT_AT = 100;
const SPLIT_WIDTH = 0.3;
const SPLIT_REACH = 6.2;
const LOG_STEP = 1 / 8;
/** With more successes than this the peak is narrow in ln k, and takes a finer step. */
const NARROW_FROM = 8;
const NARROW_LOG_STEP = 3 / 128;

/** Above this count the law is a gamma law. */
const GAMMA_FROM = 1e250;

/** With a skewness below the reciprocal of this, the law is one smooth peak. */
const SMOOTH_FROM = 12;
/** From this deviation on, that peak has the entropy of a gamma law. */
const CONTINUOUS_FROM = 1e7;

/**
 * The number of failures before so many successes, which need not be an integer.
 * Boost: `negative_binomial_distribution`. SciPy: `nbinom`. Within 8 ulp.
 *
 * @example
 * new NegativeBinomialDistribution(3, 0.5).cdf(2); // 0.5
 */
export class NegativeBinomialDistribution extends LogarithmicDistribution {
  constructor(
    readonly successes: number,
    readonly p: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('successes', successes) ?? positiveProbability('p', p);
    super(
      {
        name: 'NegativeBinomialDistribution',
        parameters: { successes, p },
        problem,
        support: [0, p === 1 ? 0 : Infinity],
        discrete: true,
      },
      policy,
    );
    Object.freeze(this);
  }

  protected logDensityExtended(k: number): DoubleDouble {
    const { successes, p } = this;
    if (k === 0) return mulSafe(successes, logSafe(p));
    return subSafe(trialsLogDensity(successes, pair(k), p, this.isPrecise(k)), logSafe(k));
  }

  protected logTailExtended(k: number): LogTail {
    return trialsTail(pair(this.successes), addSafe(k, 1), this.p, this.isPrecise(k));
  }

  protected override asymptoticHazard(k: number, rate: number): number {
    const { successes, p } = this;
    return (k === Infinity ? p : rate / 2 / (successes / 2 + k / 2)) / (1 - p);
  }

  /** A wide law may be very skewed, and is then close to the gamma law with its mean and variance. */
  protected override guess(p: number, side: Side): Guess {
    const q = 1 - this.p;
    if (q < 0.9) return super.guess(p, side);
    const shape = Math.max(this.successes * q, Number.MIN_VALUE);
    return { x: toNumber(divScaled(pointOfTail(shape, Infinity, p, side), this.p)), step: 1 };
  }

  protected moments(): Moments {
    const { successes: r, p } = this;
    const q = 1 - p;
    return {
      mean: toNumber(ratioOfProducts([r, q], [p])),
      ...varianceOf([r, q], [p, p]),
      skewness: (2 - p) / (Math.sqrt(r) * Math.sqrt(q)),
      kurtosisExcess: (6 + (p * p) / q) / r,
    };
  }

  protected peak(): Figure {
    const { successes: r, p } = this;
    return r > 1 ? Math.floor(((r - 1) * (1 - p)) / p) : 0;
  }

  protected override information(): number {
    const { successes: r, p } = this;
    const { mean, standardDeviation: deviation, skewness } = this.moments() as FiniteMoments;
    const logMass = (k: number): DoubleDouble => this.logDensityExtended(k);
    if (mean < 1 && deviation < SPLIT_AT && p > 0.1) return sumEntropy(logMass, 0, 1, 0, Infinity);
    if (skewness * SMOOTH_FROM > 1) return this.skewedEntropy();
    if (deviation < CONTINUOUS_FROM) return unimodalEntropy(logMass, mean, deviation, Infinity);
    // The gamma law of the same variance and skewness differs by the order of 1/deviation⁴, or 1/(r·deviation²).
    const shape = 4 / (skewness * skewness);
    const logDeviation = logScaled(divScaled(sqrtScaled(mulScaled(r, 1 - p)), p));
    return addSafe(addSafe(logGammaEntropy(shape), digammaLessLog(shape)), logDeviation).hi;
  }

  /** Small counts are summed, and large ones integrated in ln k, so the work does not grow as 1/p. */
  private skewedEntropy(): number {
    const { successes: r, p } = this;
    const logSplit = logSafe(SPLIT_AT).hi;
    const summedShare = (u: number): number =>
      probabilityOn(normalTail(pair((SQRT_TWO * (u - logSplit)) / SPLIT_WIDTH)), UPPER);
    const reach = SPLIT_WIDTH * SPLIT_REACH;
    const term = (log: DoubleDouble, logWeight: number, share: number): DoubleDouble => {
      const weight = share * exp(addSafe(log, logWeight));
      return weight > 0 ? mulSafe(neg(log), weight) : pair(0);
    };
    let sum = pair(0);
    for (let k = 0, last = SPLIT_AT * exp(reach); k < last; k++)
      sum = addSafe(sum, term(this.logDensityExtended(k), 0, summedShare(logSafe(k).hi)));
    const integrand = (u: number): DoubleDouble[] => {
      const k = exp(u);
      const log =
        k < GAMMA_FROM ? this.logDensityExtended(k) : subSafe(gammaLogDensity(r, mulScaled(expScaled(u), p)), u);
      return [u < logSplit - reach ? pair(0) : term(log, u, u > logSplit + reach ? 1 : 1 - summedShare(u))];
    };
    const start = Math.round(Math.max(logScaled(divScaled(1 + r * (1 - p), p)).hi, logSplit));
    const [integral] = trapezoid(integrand, { step: r > NARROW_FROM ? NARROW_LOG_STEP : LOG_STEP, start });
    return addSafe(sum, integral).hi;
  }

  private isPrecise(k: number): boolean {
    return Number.isInteger(this.successes) && mayBeExact(this.successes + k, this.p);
  }
}
