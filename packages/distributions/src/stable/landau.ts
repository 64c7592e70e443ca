/** The stable law of index 1 that is skewed all the way to the right: its tables, and the kernels of its quick tier. */
import {
  type DoubleDouble,
  expExtended,
  expPrecise,
  HALF_PI,
  HALF_PI_DD,
  log,
  mul,
  mulSafe,
  pair,
  type Scaled,
  sub,
  subSafe,
  toPairSafe,
  vectorize,
} from '@sf/core/internal';
import type { Kernels } from '../base/quickTier';
import {
  DENSITY,
  ENTROPY,
  FAR_DENSITY,
  FAR_TAIL,
  LIGHT_DENSITY,
  LIGHT_TAIL,
  LOG_EXPONENT_AT_ZERO,
  MODE,
  POINT,
  ROWS_BELOW,
  TAIL,
} from '../generated/landau';
import { skewedDensity, skewedPoint, skewedTail, type Stable, stableDensity, stableLogDensity } from '../quick/stable';
import type { Side } from '../tails/logTail';
import type { StandardStable } from './family';
import { lightRemainder, type LightTable, type StableForm } from './form';

const FORM: StableForm = {
  index: 1,
  shift: 0.25,
  rowsBelow: ROWS_BELOW,
  least: -1.375,
  density: { central: DENSITY, far: FAR_DENSITY, decay: 2 },
  tail: { central: TAIL, far: FAR_TAIL, decay: 1 },
  point: POINT,
  roughFrom: 1,
};

const DENSITY_BELOW: LightTable = { table: LIGHT_DENSITY, power: { hi: 0.5, lo: 0 } };
const TAIL_BELOW: LightTable = { table: LIGHT_TAIL, power: { hi: -0.5, lo: 0 } };

function exponentAt(z: Scaled): [DoubleDouble, DoubleDouble] {
  const logExponent = subSafe(LOG_EXPONENT_AT_ZERO, mulSafe(toPairSafe(z), HALF_PI_DD));
  return [logExponent.hi < 710 ? toPairSafe(expPrecise(logExponent)) : pair(Infinity), logExponent];
}

const pointOf = (exponent: number): number => (LOG_EXPONENT_AT_ZERO.hi - log(exponent)) / HALF_PI;

export const standard = (): StandardStable => ({
  form: FORM,
  light: { density: DENSITY_BELOW, tail: TAIL_BELOW, exponentAt, pointOf },
  mode: MODE,
  entropy: ENTROPY,
});

/** Down to here H is below 32, and its error is half an ulp of exp(-H). */
const USUAL_FROM = -3.125;

/** @inline */
function lightValue(light: LightTable, z: DoubleDouble): DoubleDouble {
  if (!(z.hi > USUAL_FROM)) return pair(NaN);
  const logExponent = sub(LOG_EXPONENT_AT_ZERO, mul(z, HALF_PI_DD));
  const exponent = expExtended(logExponent);
  return expExtended(sub(lightRemainder(light, exponent.hi, logExponent), exponent));
}

/** @kernel */
function landauDensity(x: number, law: Stable): number {
  return stableDensity(skewedDensity(FORM, DENSITY_BELOW, lightValue, x, law), law);
}

/** @kernel */
function landauLogDensity(x: number, law: Stable): number {
  return stableLogDensity(skewedDensity(FORM, DENSITY_BELOW, lightValue, x, law), law);
}

/** @kernel */
function landauTail(x: number, law: Stable, side: Side): number {
  return skewedTail(FORM, TAIL_BELOW, lightValue, x, law, side);
}

/** @kernel */
function landauPoint(p: number, law: Stable, side: Side): number {
  return skewedPoint(FORM, p, law, side);
}

export const KERNELS: Kernels<Stable> = {
  density: { at: landauDensity, code: vectorize(landauDensity) },
  logDensity: { at: landauLogDensity, code: vectorize(landauLogDensity) },
  tail: { at: landauTail, code: vectorize(landauTail) },
  point: { at: landauPoint, code: vectorize(landauPoint) },
};
