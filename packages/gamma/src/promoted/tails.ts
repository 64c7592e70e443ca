/**
 * The incomplete functions under `promoteDouble`, and their inverses. Usual shapes take the plain series and fraction, with
 * more of their terms compensated. A tail then errs by 2^-63, which leaves room to subtract it from 1.
 */
import {
  abs,
  add,
  div,
  type DoubleDouble,
  expMiddle,
  holds,
  isModerate,
  logExtended,
  mul,
  newMemo,
  pair,
  recall,
  remember,
  type Scaled,
  sub,
  toNumber,
  twoSum,
} from '@sf/core/internal';
import { betaTail, isSmallShape } from '../incomplete/betaTail';
import { tailFraction } from '../incomplete/fractions';
import { gammaSeries } from '../incomplete/gammaSeries';
import { gammaTail, sideToSum } from '../incomplete/gammaTail';
import { betaExcess } from '../incomplete/prefix';
import { SMALL_SHAPE_TO } from '../incomplete/smallShape';
import { LOWER, onSide, slackOf, type Tail, UPPER } from '../incomplete/tail';
import { invertTail, iterate, NORMAL_FROM } from '../inverse/point';
import { relativeResidual } from '../inverse/residual';
import { afterStep, FINAL_STEP, seriesStep } from '../inverse/step';
import { logBetaMiddle, logGammaMiddle, MIDDLE_TO } from '../logGamma/middle';

/** The error of a sum, over that of a plain call: 2^-11. */
const FINENESS = 0.00048828125;

/** @inline */
function isMiddleShape(a: number): boolean {
  return a >= 0.5 && a < MIDDLE_TO;
}

/** The logarithm of the prefix is then in reach of the exponential. @inline */
function isMiddlePoint(x: number): boolean {
  return x > 1e-250 && x < 2000;
}

const lastGamma = /* @__PURE__ */ newMemo();
const lastBeta = /* @__PURE__ */ newMemo();

/** `gammaTail` to 2^-63. @kernel */
export function promotedGammaTail(a: number, x: DoubleDouble, wanted: number): Tail {
  if (!(isMiddleShape(a) && isMiddlePoint(x.hi)) || (a < 1 && x.hi < SMALL_SHAPE_TO))
    return gammaTail(a, x, wanted, true);
  const side = sideToSum(a, x.hi, wanted);
  const constant = holds(lastGamma, a, 0) ? recall(lastGamma) : remember(lastGamma, a, 0, logGammaMiddle(a));
  const log = sub(mul(logExtended(x), a), add(constant, x));
  const factor = expMiddle(log);
  const slack = wanted === -side ? slackOf(factor) : 0;
  const ratio =
    side === LOWER ? gammaSeries(a, x, slack, FINENESS) : tailFraction(a, pair(1), add(sub(x, a), 1), slack, FINENESS);
  return { side, log, factor, ratio, weight: 1 };
}

/** `betaTail` to 2^-63. @kernel */
export function promotedBetaTail(a: number, b: number, x: DoubleDouble, y: DoubleDouble, wanted: number): Tail {
  const isUsual = isMiddleShape(a) && isMiddleShape(b) && isMiddlePoint(Math.min(x.hi, y.hi));
  if (!isUsual || isSmallShape(a, b, x, y) || isSmallShape(b, a, y, x)) return betaTail(a, b, x, y, wanted, true);
  const excess = betaExcess(a, b, x, y);
  const constant = holds(lastBeta, a, b) ? recall(lastBeta) : remember(lastBeta, a, b, logBetaMiddle(a, b));
  const log = sub(add(mul(logExtended(x), a), mul(logExtended(y), b)), constant);
  const factor = expMiddle(log);
  const isLeft = excess.hi < 0;
  const side = isLeft ? LOWER : UPPER;
  const near = isLeft ? x : y;
  const ratio = tailFraction(
    isLeft ? b : a,
    near,
    add(abs(excess), near),
    wanted === -side ? slackOf(factor) : 0,
    FINENESS,
  );
  return { side, log, factor, ratio, weight: 1 };
}

/** `invertTail`, and one more step on the promoted tail. @kernel */
export function promotedPoint(a: number, b: number, anyP: number, anySide: number): Scaled {
  const plain = invertTail(a, b, anyP, anySide);
  const t = toNumber(plain);
  if (Math.min(a, b) > NORMAL_FROM || t !== t) return plain;
  const p = Math.min(anyP, 1 - anyP);
  const side = anyP > 0.5 ? -anySide : anySide;
  if (!isModerate(t)) return iterate(a, b, p, side, t, true);
  const total = twoSum(t, 1);
  const found =
    b === Infinity ? promotedGammaTail(a, pair(t), side) : promotedBetaTail(a, b, div(t, total), div(1, total), side);
  const tail = onSide(found, side);
  const { step, size } = seriesStep(a, b, t, (relativeResidual(tail, p) * tail.ratio.hi) / (-side * tail.weight));
  return size < FINAL_STEP ? { mantissa: afterStep(t, step), exponent: 0 } : iterate(a, b, p, side, t, true);
}
