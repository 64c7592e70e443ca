import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  LN_SQRT_TWO_PI_DD,
  LN_TWO_DD,
  log1pScaled,
  logSafe,
  mulSafe,
  mulScaled,
  neg,
  pair,
  type Scaled,
  sqrtScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { logBeta } from '@sf/gamma/internal';
import { positiveOrInfinite } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { digammaLessLog, logOddsEntropy } from '../gammaBeta/entropy';
import { halved, oddsLogTail, pointOfTail } from '../gammaBeta/incomplete';
import { existingBelow } from '../moments/cumulants';
import { normalLogDensity, normalQuantileExtended, normalTail } from '../normal/standard';
import { studentTier } from '../quick/studentT';
import { studentSampler } from '../sampling/gamma';
import { type Draws, readingAhead } from '../sampling/uniforms';
import { logTail, type LogTail, LOWER, type Side, tailOnSide, UPPER } from '../tails/logTail';

/** With df above this times 1 + t², the law is normal to every bit of its logarithms and of any tail in range. */
const NORMAL_FROM = 1e22;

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
  constructor(
    readonly df: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positiveOrInfinite('df', df);
    super({ name: 'StudentTDistribution', parameters: { df }, problem, support: [-Infinity, Infinity] }, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return studentTier(this.df);
  }

  protected override makeSampler(): Draws | undefined {
    return readingAhead(studentSampler(this.df));
  }

  protected logDensityExtended(t: number): DoubleDouble {
    const { df } = this;
    if (this.isNormal(t)) return normalLogDensity(pair(t));
    return subSafe(logPeakOf(df), mulSafe(addSafe(df / 2, 0.5), log1pScaled(this.odds(t))));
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

  private isNormal(t: number): boolean {
    return this.df >= NORMAL_FROM * (1 + t * t);
  }

  private odds(t: number): Scaled {
    return divScaled(mulScaled(t, t), this.df);
  }
}
