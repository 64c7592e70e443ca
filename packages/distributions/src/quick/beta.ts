/** The quick tier of the beta and F laws. The odds of the beta variable are x/(1 - x) for one, and ax/b for the other. */
import {
  add,
  div,
  type DoubleDouble,
  logExtended,
  logUsual,
  mul,
  pair,
  signOf,
  sub,
  twoSum,
  vectorize,
} from '@sf/core/internal';
import {
  type BetaConstants,
  betaConstants,
  betaLogPrefix,
  guessFromNormalizer,
  PLAIN_SHAPES_TO,
  usualBetaProbability,
} from '@sf/gamma/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import type { Side } from '../tails/logTail';
import { aboveZero, expInRange, isPositiveModerate, isUsualProbability, isUsualShape } from './arithmetic';
import { anyPoint, type Estimate, improved, isFinal, isWorthAStep } from './inverse';

/** The density is exp(logFactor)·x^power·rest^restPower, where rest = offset + slope·x. @value */
interface Powers {
  readonly logFactor: DoubleDouble;
  readonly power: DoubleDouble;
  readonly restPower: DoubleDouble;
  readonly offset: DoubleDouble;
  readonly slope: number;
}

/** @value */
export interface Beta {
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
function betaStep(odds: number, p: number, side: number, law: Beta): Estimate {
  if (!isPositiveModerate(odds)) return { point: pair(NaN), size: NaN };
  const { a, b, constants } = law;
  const total = twoSum(odds, 1);
  const tail = usualBetaProbability(a, b, constants, div(odds, total), div(1, total), side);
  const prefix = expInRange(sub(add(constants.logFactor, mul(logUsual(odds), a)), mul(logUsual(total), twoSum(a, b))));
  return improved(a, b, odds, (side * (tail - p)) / prefix);
}

/** @kernel */
export function oddsAt(p: number, side: number, law: Beta): DoubleDouble {
  const { a, b } = law;
  if (a + b > PLAIN_SHAPES_TO) return anyPoint(a, b, p, side);
  const first = betaStep(guessFromNormalizer(a, b, p, side, -law.constants.logFactor.hi), p, side, law);
  const last = isWorthAStep(first) ? betaStep(first.point.hi, p, side, law) : first;
  return isFinal(last) ? last.point : anyPoint(a, b, p, side);
}

/** @kernel */
function betaPoint(p: number, law: Beta, side: Side): number {
  if (!isUsualProbability(p) || (p === 0.5 && law.a === law.b)) return NaN;
  const odds = oddsAt(Math.min(p, 1 - p), side * signOf(0.5 - p), law);
  return law.powers.slope < 0 ? div(odds, add(odds, 1)).hi : mul(odds, law.powers.offset).hi;
}

const BETA: Kernels<Beta> = {
  density: { at: betaDensity, code: vectorize(betaDensity) },
  logDensity: { at: betaLogDensity, code: vectorize(betaLogDensity) },
  tail: { at: betaLawTail, code: vectorize(betaLawTail) },
  point: { at: betaPoint, code: vectorize(betaPoint) },
};

export function betaOf(a: number, b: number): Beta {
  const constants = betaConstants(a, b);
  const { logFactor } = constants;
  const powers = { logFactor, power: twoSum(a, -1), restPower: twoSum(b, -1), offset: pair(1), slope: -1 };
  return { a, b, constants, powers };
}

export const betaTier = (a: number, b: number): Tier | undefined =>
  isUsualShape(a) && isUsualShape(b) ? tierOf(BETA, betaOf(a, b)) : undefined;

/** For half of each of the degrees of freedom. */
export function fisherTier(a: number, b: number): Tier | undefined {
  if (!isUsualShape(a) || !isUsualShape(b)) return undefined;
  const constants = betaConstants(a, b);
  const offset = div(b, a);
  const logFactor = add(constants.logFactor, mul(logExtended(offset), b));
  const powers = { logFactor, power: twoSum(a, -1), restPower: twoSum(-a, -b), offset, slope: 1 };
  return tierOf(BETA, { a, b, constants, powers });
}
