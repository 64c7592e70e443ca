/** The mean of the logarithm of a noncentral F variable, Σ wⱼ·ψ(a + j) - ln a - ψ(b) + ln b. */
import {
  addSafe,
  addScaled,
  divSafe,
  divScaled,
  type DoubleDouble,
  expm1Precise,
  expPrecise,
  log1pScaled,
  mulSafe,
  neg,
  pair,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { digammaLessLog } from '../gammaBeta/entropy';
import type { Mixture } from './mixture';
import { poissonNodes } from './poissonWeights';

/** ψ(a + j) - ln a, for j ≥ 1. */
const shifted = (a: number, j: number): DoubleDouble =>
  addSafe(digammaLessLog(addSafe(a, j)), log1pScaled(divScaled(j, a)));

/** The poles of ψ(a) and ψ(b), 1/b - w₀/a, are summed apart: they may cancel, and each may be beyond the doubles. */
export function meanLog({ a, b, mean }: Mixture): DoubleDouble {
  let [sum, mass] = [pair(0), pair(0)];
  for (const { j, share } of poissonNodes(toNumber(mean), 1, false)) {
    sum = addSafe(sum, mulSafe(toPairSafe(share), shifted(a, Math.max(j, 1))));
    mass = addSafe(mass, toPairSafe(share));
  }
  const power = neg(toPairSafe(mean));
  const lessFirstWeight = power.hi > -1 ? [[-1], [-1, expm1Precise(power)]] : [[-1, expPrecise(power)]];
  const poles = divScaled(sumOfProducts([b < Infinity ? divScaled(a, b) : 0], ...lessFirstWeight), a);
  return toPairSafe(addScaled(poles, subSafe(divSafe(sum, mass), b < Infinity ? shifted(b, 1) : 0)));
}
