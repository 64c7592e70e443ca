/**
 * The law of Q = W/S, for a normal range W and the root S of a chi-squared variable over its degrees of freedom. In ln Q it
 * is a convolution of two laws whose logarithms are concave, and is taken by the trapezoidal rule about the one peak.
 */
import {
  addSafe,
  asScaled,
  divScaled,
  type DoubleDouble,
  exp,
  expExtended,
  expm1Extended,
  expScaled,
  findBracket,
  LN_TWO_DD,
  log,
  logExtended,
  mul,
  mulSafe,
  mulScaled,
  pair,
  scale,
  type Scaled,
  sub,
  subSafe,
  twoSum,
} from '@sf/core/internal';
import { gammaProbability } from '@sf/gamma/internal';
import { plainTrapezoid, shortStep } from '../arithmetic/trapezoid';
import { centralLogDensity, centralLogTail, gammaLogDensity, gammaLogTail, halved } from '../gammaBeta/incomplete';
import { logOn, logTail, type LogTail, LOWER, opposite, type Side, UPPER } from '../tails/logTail';
import { DENSITY, type Kind, type NormalRange } from './normalRange';

/** Below so many degrees of freedom S is the wider variable, so a tail is taken from its tail and the density of W. */
const BY_PARTS_TO = 24;

/** Where W is above this at the peak, only one pair of groups counts, and the law is Student's. */
const PAIRWISE_FROM = 45;

/** Up to this ln S, its square is a double. */
const PLAIN_TO = 300;

/** The logarithm of the density of ln S at v, less that at 0: -shape·(exp y - 1 - y) at y = 2v. @kernel */
function logShapeOfS(shape: number, v: DoubleDouble): DoubleDouble {
  const y = scale(v, 2);
  if (Math.abs(y.hi) > 0.25) return mulSafe(sub(y, expm1Extended(y)), shape);
  let sum = 0;
  for (let n = 14; n > 2; n--) sum = ((1 + sum) * y.hi) / n;
  return mulSafe(mulSafe(y, -shape), mul(y, twoSum(0.5, sum / 2)));
}

/** exp(a - b). @kernel */
function ratioOf(a: DoubleDouble, b: DoubleDouble): number {
  return exp(a.hi - b.hi + (a.lo - b.lo));
}

/** Well below its peak an integrand is a power of w. The node s is at s - THINNING·(exp(-s) - 1), so few are needed there. */
const THINNING = 0.0625;

/**
 * ln ∫ exp f, for a concave f.
 * @param coarsest The step that f allows where it has little curvature.
 */
function logIntegral(f: (t: DoubleDouble) => DoubleDouble, guess: number, coarsest: number): DoubleDouble {
  const rise = (t: number, step: number): number => subSafe(f(twoSum(t, step)), f(pair(t))).hi;
  const isPast = (t: number): boolean => !(rise(t - coarsest / 2, coarsest) > 0);
  let [below, above] = findBracket(isPast, { x: guess, step: 2 * coarsest }, -1e4, 1e4);
  for (let count = 0; count < 64 && above - below > coarsest; count++) {
    if (isPast((below + above) / 2)) above = (below + above) / 2;
    else below = (below + above) / 2;
  }
  const peak = (below + above) / 2;
  const height = f(pair(peak));
  const bend = Math.max(-rise(peak, coarsest) - rise(peak, -coarsest), 0);
  const term = (s: number): number => {
    const shift = THINNING * expm1Extended(-s).hi;
    return ratioOf(f(twoSum(peak, s - shift)), height) * (1 + THINNING + shift);
  };
  return addSafe(height, log(plainTrapezoid(term, 0, shortStep(coarsest / Math.sqrt(1 + bend)))));
}

/** The logarithm of a tail of S at exp v, or NaN where that or the shape is of an extreme size. @kernel */
function usualLogTail(shape: number, v: DoubleDouble, side: number): DoubleDouble {
  if (!(Math.abs(v.hi) < 30 && shape > 1e-15)) return pair(NaN);
  const tail = gammaProbability(shape, mul(expExtended(scale(v, 2)), shape), side);
  return tail > 1e-280 ? logExtended(tail) : pair(NaN);
}

export class Studentized {
  private readonly shape: number;
  /** The logarithm of the density of ln S at 0. */
  private readonly logPeak: DoubleDouble;

  constructor(
    readonly range: NormalRange,
    private readonly df: number,
  ) {
    this.shape = halved(df);
    this.logPeak = df < Infinity ? addSafe(gammaLogDensity(this.shape, asScaled(this.shape)), LN_TWO_DD) : pair(0);
  }

  /** The density of ln Q. */
  logDensity(logQ: DoubleDouble): DoubleDouble {
    const odds = this.pairwiseOdds(logQ);
    return odds ? addSafe(centralLogDensity(0.5, this.shape, odds), this.range.logPairs) : this.logAt(DENSITY, logQ);
  }

  /** The smaller tail, or nearly. Its rate is in ln Q, and is given only where the logarithms may be huge. */
  logTail(logQ: DoubleDouble): LogTail {
    const odds = this.pairwiseOdds(logQ);
    if (odds) {
      const { log, rate } = centralLogTail(0.5, this.shape, odds);
      return logTail(UPPER, addSafe(log, subSafe(this.range.logPairs, LN_TWO_DD)), 2 * rate);
    }
    const side = logQ.hi < log(this.range.typical) ? LOWER : UPPER;
    const first = this.logAt(side, logQ);
    return first.hi < -0.1 ? logTail(side, first) : logTail(opposite(side), this.logAt(opposite(side), logQ));
  }

  /** The point of the beta or gamma law that stands for Student's, where that serves. */
  private pairwiseOdds(logQ: DoubleDouble): Scaled | undefined {
    if (!(exp(-2 * logQ.hi) + 0.5 / this.df < 1 / (PAIRWISE_FROM * PAIRWISE_FROM))) return undefined;
    return divScaled(expScaled(mulSafe(logQ, 2)), this.df < Infinity ? mulScaled(this.df, 2) : 4);
  }

  private logAt(kind: Kind, logQ: DoubleDouble): DoubleDouble {
    const { range, df, shape, logPeak } = this;
    if (df === Infinity) return range.logAt(kind, logQ);
    const gammaAt = (v: DoubleDouble): Scaled => mulScaled(expScaled(mulSafe(v, 2)), shape);
    const logOfS = (v: DoubleDouble): DoubleDouble =>
      v.hi < PLAIN_TO
        ? addSafe(logPeak, logShapeOfS(shape, v))
        : addSafe(gammaLogDensity(shape, gammaAt(v)), LN_TWO_DD);
    const coarsest = 1 / (2 * Math.sqrt(13 + 2 * range.sharpness * range.sharpness + df));
    if (df >= BY_PARTS_TO) {
      const guess = kind === LOWER ? 0 : Math.min(log(Math.sqrt(2 * df)) - logQ.hi, 0);
      return logIntegral((v) => addSafe(logOfS(v), range.logAt(kind, addSafe(logQ, v))), guess, coarsest);
    }
    const tailOfS = (v: DoubleDouble, side: Side): DoubleDouble => {
      const usual = usualLogTail(shape, v, side);
      return usual.hi <= 0 ? usual : logOn(gammaLogTail(shape, gammaAt(v)), side);
    };
    const integrand = (logW: DoubleDouble): DoubleDouble => {
      const v = subSafe(logW, logQ);
      return addSafe(range.logAt(DENSITY, logW), kind === DENSITY ? logOfS(v) : tailOfS(v, opposite(kind)));
    };
    const typical = log(range.typical);
    return logIntegral(
      integrand,
      kind === UPPER ? typical : Math.min(logQ.hi + (log(df + range.k) - log(df)) / 2, typical),
      coarsest,
    );
  }
}
