/** The dilogarithm under `promoteDouble`. */
import {
  add,
  div,
  type DoubleDouble,
  fitOnDemand,
  log1pPrecise,
  logPrecise,
  mul,
  neg,
  pair,
  promoted,
  scale,
  sqr,
  sub,
  twoSum,
} from '@sf/core/internal';
import { DILOG_AT_ONE } from '../generated/dilog';

const NEGLIGIBLE = 1e-25;

/** Nearer to zero, and beyond this size, the plain function rounds nothing that counts. */
const LEAST = 1e-20;
const GREATEST = 1e20;

/** For |x| ≤ ½. @compact */
function series(x: DoubleDouble): DoubleDouble {
  let [power, sum] = [x, x];
  for (let k = 2; Math.abs(power.hi) > NEGLIGIBLE * Math.abs(sum.hi); k++) {
    power = mul(power, x);
    sum = add(sum, div(power, k * k));
  }
  return sum;
}

/** Li₂(x) for x, y > 0 with x + y = 1. @compact */
function ofPart(x: DoubleDouble, y: DoubleDouble): DoubleDouble {
  return x.hi <= y.hi ? series(x) : sub(sub(DILOG_AT_ONE, mul(log1pPrecise(neg(y)), logPrecise(y))), series(y));
}

/** A negative x goes by Landen's identity (DLMF 25.12.3). @compact */
function dilogPrecise(x: number): DoubleDouble {
  const rest = twoSum(1, -x);
  if (x > 0) return ofPart(pair(x), rest);
  return neg(add(ofPart(div(-x, rest), div(1, rest)), scale(sqr(log1pPrecise(-x)), 0.5)));
}

export const DILOG_FIT = /* @__PURE__ */ fitOnDemand(dilogPrecise);
/** In 1 - x, which is exact from x = ½ on. */
export const DILOG_END_FIT = /* @__PURE__ */ fitOnDemand((y) => ofPart(twoSum(1, -y), pair(y)));

/** NaN where the plain function is to go on. */
export function promotedDilog(x: number): number {
  if (!(x > -GREATEST && x < 1 && Math.abs(x) > LEAST)) return NaN;
  return x < 0.5 ? promoted(DILOG_FIT, x) : promoted(DILOG_END_FIT, 1 - x);
}
