import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  exp,
  expm1Safe,
  type Guess,
  LN_TWO,
  log,
  logSafe,
  pair,
  sqrtScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { peakNear } from '../arithmetic/peak';
import { shortStep, trapezoid } from '../arithmetic/trapezoid';
import { positiveOrInfinite } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { Lazy } from '../base/lazy';
import { SearchedDistribution } from '../base/searches';
import { digammaLessLog, logGammaEntropy } from '../gammaBeta/entropy';
import { halved, pointOfTail } from '../gammaBeta/incomplete';
import { cumulantsAbout, existingBelow, fromCumulants, productCumulants } from '../moments/cumulants';
import { inverseChiCumulants, inverseChiMean } from '../moments/inverseChi';
import { normalQuantile } from '../normal/standard';
import { DENSITY, normalRange } from '../range/normalRange';
import { Studentized } from '../range/studentized';
import { type LogTail, LOWER, opposite, type Side, UPPER } from '../tails/logTail';

const MOST_GROUPS = 1e6;

/** Below so many degrees of freedom, the range adds only its mean logarithm to the entropy. */
const DOMINATED_TO = 1e-7;

/** The error of the logarithm of a density or tail in the bulk. */
const LOG_NOISE = 4e-15;

/** Below this logarithm of a density or tail, a double is 0. */
const LOG_VANISHES = -746;

/**
 * Tukey's studentized range: the range of so many standard normal variables, over an independent estimate of their deviation
 * with df degrees of freedom, which may be `Infinity`. SciPy: `studentized_range(groups, df)`. R: `ptukey`.
 * Within 4500 ulp, which is a relative error of 1e-12, in either tail.
 *
 * @example
 * new StudentizedRangeDistribution(3, 12).inverseSurvival(0.05); // 3.77292896…
 */
export class StudentizedRangeDistribution extends SearchedDistribution {
  private readonly studentized: Lazy<Studentized>;

  constructor(
    readonly groups: number,
    readonly df: number,
    policy: PolicyArgument = {},
  ) {
    const isCount = Number.isInteger(groups) && groups >= 2 && groups <= MOST_GROUPS;
    const problem = (isCount ? undefined : 'groups must be an integer from 2 to 1e6') ?? positiveOrInfinite('df', df);
    super(
      { name: 'StudentizedRangeDistribution', parameters: { groups, df }, problem, support: [0, Infinity] },
      policy,
    );
    this.studentized = new Lazy(() => new Studentized(normalRange(groups), df));
    Object.freeze(this);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    if (x === 0 && this.groups > 2) return pair(-Infinity);
    // With two groups the density is flat next to 0.
    const logQ = x === 0 ? pair(LOG_VANISHES) : logSafe(x);
    return subSafe(this.studentized.value.logDensity(logQ), logQ);
  }

  protected logTailExtended(x: number): LogTail {
    return this.studentized.value.logTail(logSafe(x));
  }

  protected override asymptoticHazard(x: number, rate: number): number {
    if (this.df === Infinity && x > 1e10) return x / 2;
    return x === Infinity ? 0 : rate / x;
  }

  /** A search ends where the tail is within its own error of p. */
  protected override shortfall(x: number, p: number, side: Side): number {
    const gap = super.shortfall(x, p, side);
    return Math.abs(gap) < LOG_NOISE ? 0 : gap;
  }

  /** The logarithms of the range and of the deviation each move as far as they would alone, and add as if normal. */
  protected override guess(p: number, side: Side): Guess {
    const { groups: k } = this;
    const { typical, sharpness } = this.studentized.value.range;
    const ofRange =
      side === UPPER
        ? log((Math.SQRT2 * normalQuantile(Math.max(p / k / (k - 1), Number.MIN_VALUE), UPPER)) / typical)
        : Math.min(log(2 * p) / (k - 1), (0.7 * normalQuantile(p, LOWER)) / sharpness);
    const ofDeviation = Math.min(Math.abs(log(this.deviationAt(p, opposite(side)))), -LOG_VANISHES);
    const x = typical * exp(side * Math.sqrt(ofRange * ofRange + ofDeviation * ofDeviation));
    return { x, step: x / (2 * sharpness) };
  }

  /** The greatest of the normal variables, then the least given that, and then the deviation, each by inversion. */
  protected override draw(uniform: () => number): number {
    const logBelow = log(uniform()) / this.groups;
    const greatest = normalQuantile(-expm1Safe(logBelow).hi, UPPER);
    const least = normalQuantile(-exp(logBelow) * expm1Safe(log(uniform()) / (this.groups - 1)).hi, LOWER);
    return greatest > least ? (greatest - least) / this.deviationAt(uniform(), LOWER) : 0;
  }

  protected moments(): Moments {
    const { df } = this;
    const { typical } = this.studentized.value.range;
    const about = this.overRange((logW) => {
      const d = exp(logW) - typical;
      return [d, d * d, d * d * d, d * d * d * d];
    });
    const cumulants = productCumulants(cumulantsAbout(typical, about), inverseChiCumulants(df));
    return existingBelow(
      df,
      'upper',
      (order) => `df > ${order}`,
      fromCumulants(cumulants, df > 1 ? inverseChiMean(df) : 1),
    );
  }

  protected peak(): Figure {
    if (this.groups === 2) return 0;
    const { centre, width } = this.bulk();
    const logDensity = (y: number): number => subSafe(this.studentized.value.logDensity(pair(centre + y)), y).hi;
    const top = logDensity(0);
    return exp(centre + peakNear((y) => logDensity(y) - top, 0, 2 * width, -Infinity, Infinity, LOG_NOISE / 4));
  }

  protected override information(): number {
    const shape = halved(this.df);
    if (this.df < DOMINATED_TO) {
      const ofLogarithm = logGammaEntropy(shape).hi - log(shape) / 2 - LN_TWO;
      return ofLogarithm + this.overRange((logW) => [logW])[0] - digammaLessLog(shape).hi / 2;
    }
    const { centre, width } = this.bulk();
    const integrands = (v: number): number[] => {
      const rise = exp(v);
      const logQ = addSafe(centre, (width * (rise - 1 / rise)) / 2);
      const logDensity = this.studentized.value.logDensity(logQ);
      const mass = (exp(logDensity) * width * (rise + 1 / rise)) / 2;
      return [mass, mass > 0 ? mass * subSafe(logQ, logDensity).hi : 0];
    };
    return trapezoid(integrands, { step: 0.0625 })[1].hi;
  }

  /** Roughly where the density of ln Q rises to its peak, and over what distance. */
  private bulk(): { centre: number; width: number } {
    const { typical, sharpness } = this.studentized.value.range;
    const variance = 1 / (sharpness * sharpness) + 0.5 / (this.df + 1);
    return { centre: log(typical) + Math.min(log(this.df) / 2, 0), width: Math.sqrt(variance) };
  }

  /** The means of some functions of the logarithm of the range alone. */
  private overRange(terms: (logW: number) => number[]): number[] {
    const { range } = this.studentized.value;
    const step = shortStep(0.15 / range.sharpness);
    const integrands = (logW: number): number[] => {
      const density = exp(range.logAt(DENSITY, pair(logW)));
      return [density, ...terms(logW).map((term) => term * density)];
    };
    const [mass, ...sums] = trapezoid(integrands, { step, start: step * Math.round(log(range.typical) / step) });
    return sums.map(({ hi }) => hi / mass.hi);
  }

  /** The estimate of the deviation whose tail on this side is p. */
  private deviationAt(p: number, side: Side): number {
    if (this.df === Infinity) return 1;
    const shape = halved(this.df);
    const point = pointOfTail(shape, Infinity, Math.min(p, 1 - p), p > 0.5 ? opposite(side) : side);
    return toNumber(sqrtScaled(divScaled(point, shape)));
  }
}
