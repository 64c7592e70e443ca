/** The quick tier of the PERT law, on that of the beta law. */
import {
  add,
  div,
  type DoubleDouble,
  fastTwoSum,
  highWord,
  isModerate,
  LN_TWO,
  logExtended,
  logUsual,
  mul,
  pair,
  signOf,
  sub,
  twoSum,
  vectorize,
} from '@sf/core/internal';
import { usualBetaProbability } from '@sf/gamma/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { oddsDrift, type PertShapes } from '../gammaBeta/pertShapes';
import type { Side } from '../tails/logTail';
import {
  aboveZero,
  divByConstant,
  expInRange,
  factor,
  type Factor,
  isUsualProbability,
  mulByConstant,
} from './arithmetic';
import { type Beta, betaOf, oddsAt } from './beta';

/** @value */
interface Ends {
  readonly lower: number;
  readonly upper: number;
  readonly width: Factor;
}

/** The density is exp(logHeight) times these powers of the distances from the lower and the upper end. @value */
interface PertDensity {
  readonly ends: Ends;
  readonly logHeight: DoubleDouble;
  readonly lowerPower: Factor;
  readonly upperPower: Factor;
}

/** @value */
interface PertTails {
  readonly ends: Ends;
  readonly shapes: PertShapes;
  readonly beta: Beta;
}

/** ln(x/y) to within 0.1, from the bits. @inline */
function roughLogRatio(x: number, y: number): number {
  return (highWord(x) - highWord(y)) * (LN_TWO / 0x100000);
}

/** @inline */
function isInside(x: number, ends: Ends): boolean {
  return (x - ends.lower) * ends.width.inverse > 1e-50 && (ends.upper - x) * ends.width.inverse > 1e-50;
}

/** @inline */
function pertLog(x: number, law: PertDensity): DoubleDouble {
  if (!isInside(x, law.ends)) return pair(NaN);
  const below = mulByConstant(logUsual(twoSum(x, -law.ends.lower)), law.lowerPower);
  return add(add(law.logHeight, below), mulByConstant(logUsual(twoSum(law.ends.upper, -x)), law.upperPower));
}

/** @kernel */
function pertDensity(x: number, law: PertDensity): number {
  return expInRange(pertLog(x, law));
}

/** @kernel */
function pertLogDensity(x: number, law: PertDensity): number {
  return pertLog(x, law).hi;
}

/** @kernel */
function pertTail(x: number, law: PertTails, side: Side): number {
  if (!isInside(x, law.ends)) return NaN;
  const below = divByConstant(twoSum(x, -law.ends.lower), law.ends.width);
  const above = divByConstant(twoSum(law.ends.upper, -x), law.ends.width);
  const move = oddsDrift(law.shapes, below.hi / above.hi, roughLogRatio(below.hi, above.hi)) * below.hi * above.hi;
  const share = fastTwoSum(below.hi, below.lo - move);
  const other = fastTwoSum(above.hi, above.lo + move);
  const { a, b, constants } = law.beta;
  if (a === b && share.hi === other.hi) return NaN;
  return aboveZero(usualBetaProbability(a, b, constants, share, other, side));
}

/** @kernel */
function pertPoint(p: number, law: PertTails, side: Side): number {
  if (!isUsualProbability(p) || p === 0.5) return NaN;
  const rough = oddsAt(Math.min(p, 1 - p), side * signOf(0.5 - p), law.beta);
  const odds = add(rough, rough.hi * oddsDrift(law.shapes, rough.hi, roughLogRatio(rough.hi, 1)));
  const isLow = odds.hi < 1;
  const share = div({ hi: isLow ? odds.hi : -1, lo: isLow ? odds.lo : 0 }, add(odds, 1));
  return add(mulByConstant(share, law.ends.width), isLow ? law.ends.lower : law.ends.upper).hi;
}

const PERT: Kernels<PertDensity & PertTails> = {
  density: { at: pertDensity, code: vectorize(pertDensity) },
  logDensity: { at: pertLogDensity, code: vectorize(pertLogDensity) },
  tail: { at: pertTail, code: vectorize(pertTail) },
  point: { at: pertPoint, code: vectorize(pertPoint) },
};

export function pertTier(lower: number, upper: number, shapes: PertShapes): Tier | undefined {
  if (!isModerate(upper - lower)) return undefined;
  const width = twoSum(upper, -lower);
  const { alpha, rounding, centre } = shapes;
  const beta = betaOf(alpha, shapes.beta);
  const logHeight = sub(add(beta.constants.logFactor, -rounding * centre), mul(logExtended(width), 5));
  const [lowerPower, upperPower] = [twoSum(alpha - 1, rounding), twoSum(shapes.beta - 1, -rounding)].map((c) =>
    factor(c),
  );
  return tierOf(PERT, {
    ends: { lower, upper, width: factor(width) },
    shapes,
    beta,
    logHeight,
    lowerPower,
    upperPower,
  });
}
