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
  type Loop,
  mul,
  pair,
  runBatch,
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
  afterStep,
  type BetaConstants,
  betaConstants,
  erfInvPositive,
  FINAL_STEP,
  PLAIN_SHAPES_TO,
  seriesStep,
  usualBetaProbability,
} from '@sf/gamma/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { type Side, UPPER } from '../tails/logTail';
import {
  divByConstant,
  expInRange,
  factor,
  type Factor,
  isUsualShape,
  LEAST,
  mulByConstant,
  sqrShort,
} from './arithmetic';
import { anyPoint } from './inverse';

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
  const log =
    law.df > PLAIN_SHAPES_TO ? largeDfLog(t, law.df) : logExtended(add(sqrShort(divByConstant(t, law.unit)), 1));
  return add(law.logPeak, mulByConstant(log, law.power));
}

/** @kernel */
function studentDensity(t: number, law: Student): number {
  return expInRange(studentLog(t, law));
}

/** @kernel */
function studentLogDensity(t: number, law: Student): number {
  return studentLog(t, law).hi;
}

/** One vector program serves both, which keeps a bundle within its limit. @inline */
function densityOrLog(t: number, law: Student, side: Side): number {
  const log = studentLog(t, law);
  return side === UPPER ? log.hi : expInRange(log);
}

const DENSITY_OR_LOG = vectorize(densityOrLog);

/** In place of a side, this asks for P(|T| > t) at a positive t, and for P(|T| < -t) at a negative one. */
const BOTH = 0;

/** @kernel */
function studentTail(t: number, law: Student, side: -1 | 0 | 1): number {
  if (!isModerate(t)) return NaN;
  const square = twoSquare(t);
  const total = add(square, law.df);
  const wanted = side === BOTH ? signOf(t) : UPPER;
  const mass = usualBetaProbability(0.5, law.df / 2, law.constants, div(square, total), div(law.df, total), wanted);
  return side === BOTH ? mass : t * side > 0 ? (mass > LEAST ? mass / 2 : NaN) : 1 - mass / 2;
}

/** From this df on, the guess is nearly always within one step of the point. */
const EXPANSION_FROM = 2.5;

/** The probability beyond the point and its mirror image. */
const bothTails = (p: number): number => 2 * Math.min(p, 1 - p);

/**
 * About the size of the point, with the sign at which BOTH gives the smaller probability. It inverts the expansion of the
 * normal deviate in √((df - ½)·ln(1 + t²/df)) (Hill, Comm. ACM 13, 1970).
 */
function guess(q: number, df: number): number {
  if (!(q > 2e-60 && df >= EXPANSION_FROM && df < 2 * PLAIN_SHAPES_TO)) return NaN;
  const c = 1 / (48 * (df - 0.5) * (df - 0.5));
  const root = erfInvPositive(-q, 1, q).hi;
  const w = 2 * root * root;
  const stretch = 1 + c * ((c * (((0.4 * w + 6.3) * w + 36) * w + 94.5)) / (1 + c * (96 + 0.6 * w * w)) - w - 3);
  const log = (w * stretch * stretch) / (df - 0.5);
  return log < 30 ? signOf(0.5 - q) * Math.sqrt(df * expm1Usual(log).hi) : NaN;
}

/** The size of the point from that guess, its probability and its density. NaN if one step is not enough. */
function fromGuess(q: number, df: number, t: number, mass: number, density: number): number {
  const { step, size } = seriesStep(0.5, df / 2, (t * t) / df, (mass - Math.min(q, 1 - q)) / (t * density));
  return size < FINAL_STEP ? afterStep(Math.abs(t), step / 2).hi : NaN;
}

/** With one or two degrees of freedom there is a formula. */
function studentPoint(p: number, law: Student, side: Side): number {
  const { df } = law;
  if (!(p > 1e-60 && p < 1 && p !== 0.5)) return NaN;
  if (df === 1) return side * div(cosPiExtended(p), sinPiExtended(p)).hi;
  if (df === 2) return side * div(twoSum(1, -2 * p), sqrt(mul(fastTwoSum(1, -p), 2 * p))).hi;
  const q = bothTails(p);
  const t = guess(q, df);
  const size = fromGuess(q, df, t, studentTail(t, law, BOTH), studentDensity(t, law));
  return side * signOf(0.5 - p) * (size || sqrt(mul(anyPoint(0.5, df / 2, q, UPPER), df)).hi);
}

/** The same for a block. It borrows the vector programs of the tail and the density, and so adds none to a bundle. */
const pointLoop =
  (law: Student, side: Side, otherwise: Loop): Loop =>
  (blocks, out, start, from, to) => {
    const ps = blocks[0];
    const ts = ps.slice(0, to).map((p) => guess(bothTails(p), law.df));
    // What the vector path leaves stays 0, and goes to the other loop.
    const [masses, densities] = [STUDENT.tail, STUDENT.density].map(({ code }) =>
      runBatch('', [ts], undefined, () => {}, code, [law, BOTH]),
    );
    for (let i = from; i < to; i++) {
      const size = masses[i] && fromGuess(bothTails(ps[i]), law.df, ts[i], masses[i], densities[i]);
      if (size) out[start + i] = side * signOf(0.5 - ps[i]) * size;
      else otherwise(blocks, out, start, i, i + 1);
    }
  };

const STUDENT: Kernels<Student> = {
  density: { at: studentDensity, code: DENSITY_OR_LOG },
  logDensity: { at: studentLogDensity, code: DENSITY_OR_LOG },
  tail: { at: studentTail, code: vectorize(studentTail) },
  point: { at: studentPoint, loop: pointLoop },
};

export function studentTier(df: number): Tier | undefined {
  if (!isUsualShape(df / 2)) return undefined;
  const [unit, power] = [factor(sqrt(df)), factor(twoSum(-df / 2, -0.5))];
  const constants = betaConstants(0.5, df / 2);
  const logPeak = sub(constants.logFactor, scale(logExtended(df), 0.5));
  return tierOf(STUDENT, { df, unit, power, logPeak, constants });
}
