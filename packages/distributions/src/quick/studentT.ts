/** The quick tier of Student's law, for which t²/df is the odds of a beta variable with the shapes ½ and df/2. */
import {
  add,
  div,
  type DoubleDouble,
  isModerate,
  log1pExtended,
  logExtended,
  mul,
  pair,
  scale,
  signOf,
  sub,
  sqrt,
  twoSquare,
  twoSum,
  vectorize,
} from '@sf/core/internal';
import {
  type BetaConstants,
  betaConstants,
  invertTail,
  PLAIN_SHAPES_TO,
  usualBetaProbability,
} from '@sf/gamma/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { type Side, UPPER } from '../tails/logTail';
import {
  divShort,
  expInRange,
  factor,
  type Factor,
  isPositiveModerate,
  isUsualProbability,
  isUsualShape,
  LEAST,
  mulShort,
  sqrShort,
} from './arithmetic';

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

/** @kernel */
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

/** @kernel */
function studentPoint(p: number, law: Student, side: Side): number {
  if (!isUsualProbability(p) || p === 0.5) return NaN;
  const { mantissa: odds, exponent } = invertTail(0.5, law.df / 2, 2 * Math.min(p, 1 - p), UPPER, false);
  return exponent === 0 && isPositiveModerate(odds.hi) ? side * signOf(0.5 - p) * sqrt(mul(odds, law.df)).hi : NaN;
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
