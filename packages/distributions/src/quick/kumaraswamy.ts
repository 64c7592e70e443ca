/** The quick tier of Kumaraswamy's law, whose survival is exp(-H) with H = -b·ln(1 - xᵃ). */
import {
  add,
  type DoubleDouble,
  expExtended,
  expm1Usual,
  fastTwoSum,
  log1pExtended,
  logExtended,
  logUsual,
  mul,
  neg,
  pair,
  sub,
  vectorize,
} from '@sf/core/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { LOWER, type Side } from '../tails/logTail';
import { divByConstant, expInRange, factor, type Factor, LOG_RANGE, mulByConstant } from './arithmetic';
import { hazardOfTail, tailOfHazard } from './hazard';

/** @value */
interface Kumaraswamy {
  readonly a: Factor;
  readonly b: Factor;
  /** ln(a·b). */
  readonly logHeight: DoubleDouble;
}

/** Up to this H, the error of xᵃ is about an ulp of exp(-H). */
const HAZARD_TO = 16;

/** -ln(1 - exp y) for y < 0, or NaN where that is too small. @inline */
function logOfRest(sum: DoubleDouble): DoubleDouble {
  const y = fastTwoSum(sum.hi, sum.lo);
  if (y.hi > -0.75) return neg(logUsual(neg(expm1Usual(y))));
  return y.hi > -LOG_RANGE / 2 ? neg(log1pExtended(neg(expExtended(y)))) : pair(NaN);
}

/** @inline */
function kumaraswamyLog(x: number, law: Kumaraswamy): DoubleDouble {
  if (!(x > 1e-60 && x < 1)) return pair(NaN);
  const log = logExtended(x);
  const y = mulByConstant(log, law.a);
  const rest = logOfRest(y);
  const hazard = mulByConstant(rest, law.b);
  const sum = add(sub(add(law.logHeight, y), log), sub(rest, hazard));
  return { hi: hazard.hi < HAZARD_TO ? sum.hi : NaN, lo: sum.lo };
}

/** @kernel */
function kumaraswamyDensity(x: number, law: Kumaraswamy): number {
  return expInRange(kumaraswamyLog(x, law));
}

/** @kernel */
function kumaraswamyLogDensity(x: number, law: Kumaraswamy): number {
  return kumaraswamyLog(x, law).hi;
}

/** @kernel */
function kumaraswamyTail(x: number, law: Kumaraswamy, side: Side): number {
  if (!(x > 1e-60 && x < 1)) return NaN;
  const hazard = mulByConstant(logOfRest(mulByConstant(logExtended(x), law.a)), law.b);
  return side === LOWER || hazard.hi < HAZARD_TO ? tailOfHazard(fastTwoSum(hazard.hi, hazard.lo), side) : NaN;
}

/** @kernel */
function kumaraswamyPoint(p: number, law: Kumaraswamy, side: Side): number {
  if (!(p > 1e-60 && p < 1)) return NaN;
  const log = divByConstant(logOfRest(neg(divByConstant(hazardOfTail(p, side), law.b))), law.a);
  return expInRange(fastTwoSum(-log.hi, -log.lo));
}

const KUMARASWAMY: Kernels<Kumaraswamy> = {
  density: { at: kumaraswamyDensity, code: vectorize(kumaraswamyDensity) },
  logDensity: { at: kumaraswamyLogDensity, code: vectorize(kumaraswamyLogDensity) },
  tail: { at: kumaraswamyTail, code: vectorize(kumaraswamyTail) },
  point: { at: kumaraswamyPoint, code: vectorize(kumaraswamyPoint) },
};

const isUsual = (shape: number): boolean => shape > 0.01 && shape < 1e4;

export const kumaraswamyTier = (a: number, b: number): Tier | undefined =>
  isUsual(a) && isUsual(b)
    ? tierOf(KUMARASWAMY, { a: factor(a), b: factor(b), logHeight: logExtended(mul(a, b)) })
    : undefined;
