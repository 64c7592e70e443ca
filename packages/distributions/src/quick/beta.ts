/** The quick tier of the beta and F laws. The odds of the beta variable are x/(1 - x) for one, and ax/b for the other. */
import { add, div, type DoubleDouble, logExtended, mul, pair, sub, twoSum, vectorize } from '@sf/core/internal';
import {
  type BetaConstants,
  betaConstants,
  betaLogPrefix,
  invertTail,
  PLAIN_SHAPES_TO,
  usualBetaProbability,
} from '@sf/gamma/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import type { Side } from '../tails/logTail';
import { aboveZero, expInRange, isPositiveModerate, isUsualProbability, isUsualShape } from './arithmetic';

/** The density is exp(logFactor)·x^power·rest^restPower, where rest = offset + slope·x. @value */
interface Powers {
  readonly logFactor: DoubleDouble;
  readonly power: DoubleDouble;
  readonly restPower: DoubleDouble;
  readonly offset: DoubleDouble;
  readonly slope: number;
}

/** @value */
interface Beta {
  readonly a: number;
  readonly b: number;
  readonly constants: BetaConstants;
  readonly powers: Powers;
}

/** @inline */
function restAt(x: number, law: Beta): DoubleDouble {
  return add(law.powers.offset, law.powers.slope * x);
}

/** @kernel @scalar */
function largeShapesLog(x: number, rest: DoubleDouble, law: Beta): DoubleDouble {
  if (law.powers.slope < 0) return sub(betaLogPrefix(law.a, law.b, pair(x), rest, false), logExtended(mul(rest, x)));
  return sub(betaLogPrefix(law.a, law.b, div(x, rest), div(law.powers.offset, rest), false), logExtended(x));
}

/** @kernel */
function betaLog(x: number, law: Beta): DoubleDouble {
  const rest = restAt(x, law);
  if (!(isPositiveModerate(x) && rest.hi > 0)) return pair(NaN);
  if (law.a + law.b > PLAIN_SHAPES_TO) return largeShapesLog(x, rest, law);
  const { logFactor, power, restPower } = law.powers;
  return add(add(logFactor, mul(logExtended(x), power)), mul(logExtended(rest), restPower));
}

/** @kernel */
function betaDensity(x: number, law: Beta): number {
  return expInRange(betaLog(x, law));
}

/** @kernel */
function betaLogDensity(x: number, law: Beta): number {
  return betaLog(x, law).hi;
}

/** @kernel */
function betaLawTail(x: number, law: Beta, side: Side): number {
  const rest = restAt(x, law);
  if (!(isPositiveModerate(x) && rest.hi > 0)) return NaN;
  const isBeta = law.powers.slope < 0;
  const share = isBeta ? pair(x) : div(x, rest);
  const other = isBeta ? rest : div(law.powers.offset, rest);
  if (law.a === law.b && x === (isBeta ? 0.5 : 1)) return 0.5;
  return aboveZero(usualBetaProbability(law.a, law.b, law.constants, share, other, side));
}

/** @kernel */
function betaPoint(p: number, law: Beta, side: Side): number {
  if (!isUsualProbability(p) || (p === 0.5 && law.a === law.b)) return NaN;
  const { mantissa: odds, exponent } = invertTail(law.a, law.b, p, side, false);
  if (!(exponent === 0 && isPositiveModerate(odds.hi))) return NaN;
  return law.powers.slope < 0 ? div(odds, add(odds, 1)).hi : mul(odds, law.powers.offset).hi;
}

const BETA: Kernels<Beta> = {
  density: { at: betaDensity, code: vectorize(betaDensity) },
  logDensity: { at: betaLogDensity, code: vectorize(betaLogDensity) },
  tail: { at: betaLawTail, code: vectorize(betaLawTail) },
  point: { at: betaPoint },
};

export function betaTier(a: number, b: number): Tier | undefined {
  if (!isUsualShape(a) || !isUsualShape(b)) return undefined;
  const constants = betaConstants(a, b);
  const { logFactor } = constants;
  const powers = { logFactor, power: twoSum(a, -1), restPower: twoSum(b, -1), offset: pair(1), slope: -1 };
  return tierOf(BETA, { a, b, constants, powers });
}

/** For half of each of the degrees of freedom. */
export function fisherTier(a: number, b: number): Tier | undefined {
  if (!isUsualShape(a) || !isUsualShape(b)) return undefined;
  const constants = betaConstants(a, b);
  const offset = div(b, a);
  const logFactor = add(constants.logFactor, mul(logExtended(offset), b));
  const powers = { logFactor, power: twoSum(a, -1), restPower: twoSum(-a, -b), offset, slope: 1 };
  return tierOf(BETA, { a, b, constants, powers });
}
