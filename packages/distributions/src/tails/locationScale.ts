/** To and from the standard form of a law with a location and a scale. */
import {
  addScaled,
  asScaled,
  divScaled,
  type DoubleDouble,
  type Finite,
  mulScaled,
  type Scaled,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';

/** x - origin, exactly. */
export function distance(x: number, origin: number): Scaled {
  return Math.abs(x - origin) < Infinity ? asScaled(subSafe(x, origin)) : mulScaled(subSafe(x / 2, origin / 2), 2);
}

/** (x - location)/scale. */
export function toStandard(x: number, location: number, unit: number): DoubleDouble {
  return toPairSafe(divScaled(distance(x, location), unit));
}

/** origin + unit·z, rounded once. */
export function fromStandard(origin: number, unit: Finite, z: Finite): number {
  return toNumber(addScaled(origin, mulScaled(unit, z))) + 0;
}
