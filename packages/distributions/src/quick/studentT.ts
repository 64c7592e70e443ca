/** The quick tier of Student's law, for which t²/df is the odds of a beta variable with the shapes ½ and df/2. */
import {
  add,
  cosPiExtended,
  div,
  type DoubleDouble,
  expm1Usual,
  fastTwoSum,
  isModerate,
  log1pExtended,
  logExtended,
  mul,
  pair,
  scale,
  signOf,
  sinPiExtended,
  sqrt,
  sub,
  twoSquare,
  twoSum,
  vectorize,
} from '@sf/core/internal';
import {
  type BetaConstants,
  betaConstants,
  erfInvPositive,
  PLAIN_SHAPES_TO,
  usualBetaProbability,
} from '@sf/gamma/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { type Side, UPPER } from '../tails/logTail';
import { divShort, expInRange, factor, type Factor, isUsualShape, LEAST, mulShort, sqrShort } from './arithmetic';
import { anyPoint, improved, isFinal } from './inverse';

/** @value */
interface Student {
  readonly df: number;
  readonly unit: Factor;
  /** -(df + 1)/2. */
  readonly power: Factor;
  readonly logPeak: DoubleDouble;
  readonly constants: BetaConstants;
}

/** @kernel @scalar */
function largeDfLog(t: number, df: number): DoubleDouble {
  return log1pExtended(div(twoSquare(t), df));
}

/** @kernel @small */
function studentLog(t: number, law: Student): DoubleDouble {
  if (!(Math.abs(t) < 1e30)) return pair(NaN);
  const log = law.df > PLAIN_SHAPES_TO ? largeDfLog(t, law.df) : logExtended(add(sqrShort(divShort(t, law.unit)), 1));
  return add(law.logPeak, mulShort(log, law.power));
}

/** @kernel */
function studentDensity(t: number, law: Student): number {
  return expInRange(studentLog(t, law));
}

/** @kernel */
function studentLogDensity(t: number, law: Student): number {
  return studentLog(t, law).hi;
}

/** @kernel */
function studentTail(t: number, law: Student, side: Side): number {
  if (!isModerate(t)) return NaN;
  const square = twoSquare(t);
  const total = add(square, law.df);
  const outside = usualBetaProbability(0.5, law.df / 2, law.constants, div(square, total), div(law.df, total), UPPER);
  return t * side > 0 ? (outside > LEAST ? outside / 2 : NaN) : 1 - outside / 2;
}

/** From this df on, the guess is nearly always within one step of the point. */
const EXPANSION_FROM = 2.5;

/**
 * The odds at which both tails together are q. The guess inverts the expansion of the normal deviate in
 * √((df - ½)·ln(1 + odds)) (Hill, Comm. ACM 13, 1970).
 */
function oddsAt(q: number, law: Student): DoubleDouble {
  const b = law.df / 2;
  const c = 1 / (48 * (law.df - 0.5) * (law.df - 0.5));
  const root = erfInvPositive(-q, 1, q).hi;
  const w = 2 * root * root;
  const stretch = 1 + c * ((c * (((0.4 * w + 6.3) * w + 36) * w + 94.5)) / (1 + c * (96 + 0.6 * w * w)) - w - 3);
  const log = (w * stretch * stretch) / (law.df - 0.5);
  if (!(law.df >= EXPANSION_FROM && b < PLAIN_SHAPES_TO && log < 30)) return anyPoint(0.5, b, q, UPPER);
  const odds = expm1Usual(log).hi;
  const total = twoSum(odds, 1);
  const side = signOf(0.5 - q);
  const tail = usualBetaProbability(0.5, b, law.constants, div(odds, total), div(1, total), side);
  const prefix = Math.sqrt(odds) * expInRange(add(law.constants.logFactor, mulShort(log, law.power)));
  const estimate = improved(0.5, b, odds, (side * (tail - Math.min(q, 1 - q))) / prefix);
  return isFinal(estimate) ? estimate.point : anyPoint(0.5, b, q, UPPER);
}

/** With one or two degrees of freedom there is a formula. */
function studentPoint(p: number, law: Student, side: Side): number {
  if (!(p > 1e-60 && p < 1 && p !== 0.5)) return NaN;
  if (law.df === 1) return side * div(cosPiExtended(p), sinPiExtended(p)).hi;
  if (law.df === 2) return side * div(twoSum(1, -2 * p), sqrt(mul(fastTwoSum(1, -p), 2 * p))).hi;
  return side * signOf(0.5 - p) * sqrt(mul(oddsAt(2 * Math.min(p, 1 - p), law), law.df)).hi;
}

const STUDENT: Kernels<Student> = {
  density: { at: studentDensity, code: vectorize(studentDensity) },
  logDensity: { at: studentLogDensity, code: vectorize(studentLogDensity) },
  tail: { at: studentTail, code: vectorize(studentTail) },
  point: { at: studentPoint },
};

export function studentTier(df: number): Tier | undefined {
  if (!isUsualShape(df / 2)) return undefined;
  const [unit, power] = [factor(sqrt(df)), factor(twoSum(-df / 2, -0.5))];
  const constants = betaConstants(0.5, df / 2);
  const logPeak = sub(constants.logFactor, scale(logExtended(df), 0.5));
  return tierOf(STUDENT, { df, unit, power, logPeak, constants });
}
