/** The tanh-sinh rule of Takahasi and Mori on [0, 1], with nodes in double-double. */
import {
  addSafe,
  divSafe,
  type DoubleDouble,
  expPrecise,
  type Extended,
  HALF_PI_DD,
  mulSafe,
  subSafe,
  toPairSafe,
} from '@sf/core/internal';
import { trapezoid } from './trapezoid';

/** These give 64 bits, or 90, for an integrand that falls as far as a normal density does in 13 deviations. */
const USUAL_GRID = { step: 0.0625, from: -3.375, to: 3.375 };
const PRECISE_GRID = { step: 0.03125, from: -3.75, to: 3.75 };

const nodes = /* @__PURE__ */ new Map<number, { place: DoubleDouble; weight: DoubleDouble }>();

function nodeAt(v: number): { place: DoubleDouble; weight: DoubleDouble } {
  let node = nodes.get(v);
  if (node) return node;
  const [rise, fall] = [v, -v].map((y) => mulSafe(toPairSafe(expPrecise(y)), HALF_PI_DD));
  const odds = toPairSafe(expPrecise(subSafe(rise, fall)));
  const place = divSafe(odds, addSafe(odds, 1));
  nodes.set(v, (node = { place, weight: divSafe(mulSafe(place, addSafe(rise, fall)), addSafe(odds, 1)) }));
  return node;
}

export function unitIntegrals(integrands: (s: DoubleDouble) => Extended[], isPrecise: boolean): DoubleDouble[] {
  return trapezoid(
    (v) => {
      const { place, weight } = nodeAt(v);
      return integrands(place).map((term) => mulSafe(term, weight));
    },
    isPrecise ? PRECISE_GRID : USUAL_GRID,
  );
}
