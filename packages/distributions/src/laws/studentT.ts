import type { PolicyArgument } from '@sf/core';
import {
  add,
  addSafe,
  div,
  divScaled,
  type DoubleDouble,
  expExtended,
  isModerate,
  LN_SQRT_TWO_PI_DD,
  LN_TWO_DD,
  log1pExtended,
  log1pScaled,
  logSafe,
  logUsual,
  mul,
  mulSafe,
  mulScaled,
  neg,
  pair,
  type Scaled,
  sqr,
  sqrtScaled,
  sub,
  subSafe,
  toNumber,
  twoSum,
} from '@sf/core/internal';
import { betaTail, logBeta, probability as tailProbability } from '@sf/gamma/internal';
import { positiveOrInfinite } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import { digammaLessLog, logOddsEntropy } from '../gammaBeta/entropy';
import { halved, oddsLogTail, pointOfTail } from '../gammaBeta/incomplete';
import { existingBelow } from '../moments/cumulants';
import { normalLogDensity, normalQuantileExtended, normalTail } from '../normal/standard';
import { logTail, type LogTail, LOWER, type Side, tailOnSide, UPPER } from '../tails/logTail';

/** With df above this times 1 + t², the law is normal to every bit of its logarithms and of any tail in range. */
const NORMAL_FROM = 1e22;

/** Up to here in df, the error of the quick logarithm does not show in the density. */
const USUAL_DF_TO = 1e3;
const USUAL_LOG_FROM = -700;

/** The density for moderate t and df, or NaN where that needs care about range. @kernel */
function usualDensity(df: number, t: number, logPeak: DoubleDouble): number {
  const excess = div(sqr(t), df);
  const logBase = df < USUAL_DF_TO ? logUsual(add(excess, 1)) : log1pExtended(excess);
  const log = sub(logPeak, mul(logBase, twoSum(df / 2, 0.5)));
  return log.hi > USUAL_LOG_FROM ? expExtended(log).hi : NaN;
}

/** The tail on one side, for moderate t and df. @kernel */
function usualTail(df: number, t: number, side: number): number {
  const square = sqr(t);
  const total = add(square, df);
  const outside = tailProbability(betaTail(0.5, df / 2, div(square, total), div(df, total), UPPER, false), UPPER);
  return t * side > 0 ? outside / 2 : 1 - outside / 2;
}

/** ln of the density at 0: -ln(√df·B(½, df/2)). */
function logPeakOf(df: number): DoubleDouble {
  if (df > NORMAL_FROM) return neg(LN_SQRT_TWO_PI_DD);
  return neg(addSafe(logBeta(0.5, halved(df), false), mulSafe(logSafe(df), 0.5)));
}

/**
 * Student's t law, for any real degrees of freedom; `Infinity` gives the normal law. Boost: `students_t_distribution`.
 * SciPy: `t`. Within 8 ulp.
 *
 * @example
 * new StudentTDistribution(10).quantile(0.975); // 2.2281388519862744
 */
export class StudentTDistribution extends LogarithmicDistribution {
  private readonly logPeak: DoubleDouble;

  constructor(
    readonly df: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positiveOrInfinite('df', df);
    super({ name: 'StudentTDistribution', parameters: { df }, problem, support: [-Infinity, Infinity] }, policy);
    this.logPeak = problem === undefined ? logPeakOf(df) : pair(NaN);
    Object.freeze(this);
  }

  override pdf(t: number): number {
    const y = typeof t === 'number' && this.isUsual(t) ? usualDensity(this.df, t, this.logPeak) : NaN;
    return y > 0 ? y : super.pdf(t);
  }

  protected override tail(t: number, side: Side): number {
    return this.isUsual(t) ? usualTail(this.df, t, side) : super.tail(t, side);
  }

  protected logDensityExtended(t: number): DoubleDouble {
    const { df } = this;
    if (this.isNormal(t)) return normalLogDensity(pair(t));
    return subSafe(this.logPeak, mulSafe(addSafe(df / 2, 0.5), log1pScaled(this.odds(t))));
  }

  protected logTailExtended(t: number): LogTail {
    if (t === 0 || this.isNormal(t)) return normalTail(pair(t));
    const { log, rate } = tailOnSide(oddsLogTail(0.5, halved(this.df), this.odds(t)), UPPER);
    return logTail(t < 0 ? LOWER : UPPER, subSafe(log, LN_TWO_DD), rate / Math.abs(t / 2));
  }

  protected override asymptoticHazard(t: number, rate: number): number {
    return t === Infinity && this.df < Infinity ? 0 : rate;
  }

  protected override invert(p: number, side: Side): number {
    const { df } = this;
    if (p === 0.5) return 0;
    // The score is at most 39.
    if (this.isNormal(39)) return normalQuantileExtended(p, side).hi;
    return side * toNumber(sqrtScaled(mulScaled(pointOfTail(0.5, halved(df), 2 * p, UPPER), df)));
  }

  protected moments(): Moments {
    const { df } = this;
    return existingBelow(df, 'both', (order) => `df > ${order}`, {
      mean: 0,
      variance: df < NORMAL_FROM ? df / (df - 2) : 1,
      skewness: 0,
      kurtosisExcess: 6 / (df - 4),
    });
  }

  protected peak(): Figure {
    return 0;
  }

  protected override information(): number {
    const b = halved(Math.min(this.df, NORMAL_FROM));
    return addSafe(logOddsEntropy(0.5, b), mulSafe(subSafe(digammaLessLog(0.5), digammaLessLog(b)), 0.5)).hi;
  }

  private isUsual(t: number): boolean {
    return isModerate(t) && this.df > 1e-20 && this.df < NORMAL_FROM;
  }

  private isNormal(t: number): boolean {
    return this.df >= NORMAL_FROM * (1 + t * t);
  }

  private odds(t: number): Scaled {
    return divScaled(mulScaled(t, t), this.df);
  }
}
