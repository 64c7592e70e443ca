/** The stable law of index 1.5 that is skewed all the way to the right: its tables, and the kernels of its quick tier. */
import {
  div,
  type DoubleDouble,
  exp,
  expExtended,
  log,
  logScaled,
  logUsual,
  mul,
  pair,
  ratioOfProducts,
  type Scaled,
  sqr,
  sub,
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
  MODE,
  POINT,
  ROWS_BELOW,
  TAIL,
} from '../generated/mapAiry';
import { skewedDensity, skewedPoint, skewedTail, type Stable, stableDensity, stableLogDensity } from '../quick/stable';
import type { Side } from '../tails/logTail';
import type { StandardStable } from './family';
import { lightRemainder, type LightTable, type StableForm } from './form';

const FORM: StableForm = {
  index: 1.5,
  shift: 1,
  rowsBelow: ROWS_BELOW,
  least: -2.875,
  density: { central: DENSITY, far: FAR_DENSITY, decay: 2.5 },
  tail: { central: TAIL, far: FAR_TAIL, decay: 1.5 },
  point: POINT,
  roughFrom: 1,
};

const DENSITY_BELOW: LightTable = {
  table: LIGHT_DENSITY,
  power: { hi: 0.16666666666666666, lo: 9.25185853854297e-18 },
};
const TAIL_BELOW: LightTable = { table: LIGHT_TAIL, power: { hi: -0.5, lo: 0 } };

/** H is z³ over this. */
const CUBE_PER_EXPONENT = -13.5;

function exponentAt(z: Scaled): [DoubleDouble, DoubleDouble] {
  const exponent = ratioOfProducts([z, z, z], [CUBE_PER_EXPONENT]);
  return [toPairSafe(exponent), logScaled(exponent)];
}

const pointOf = (exponent: number): number => -exp(log(-CUBE_PER_EXPONENT * exponent) / 3);

export const standard = (): StandardStable => ({
  form: FORM,
  light: { density: DENSITY_BELOW, tail: TAIL_BELOW, exponentAt, pointOf },
  mode: MODE,
  entropy: ENTROPY,
});

/** Down to here, a density in any usual unit is a normal double. */
const USUAL_FROM = -18;

/** @inline */
function lightValue(light: LightTable, z: DoubleDouble): DoubleDouble {
  if (!(z.hi > USUAL_FROM)) return pair(NaN);
  const exponent = div(mul(sqr(z), z), CUBE_PER_EXPONENT);
  return expExtended(sub(lightRemainder(light, exponent.hi, logUsual(exponent)), exponent));
}

/** @kernel */
function mapAiryDensity(x: number, law: Stable): number {
  return stableDensity(skewedDensity(FORM, DENSITY_BELOW, lightValue, x, law), law);
}

/** @kernel */
function mapAiryLogDensity(x: number, law: Stable): number {
  return stableLogDensity(skewedDensity(FORM, DENSITY_BELOW, lightValue, x, law), law);
}

/** @kernel */
function mapAiryTail(x: number, law: Stable, side: Side): number {
  return skewedTail(FORM, TAIL_BELOW, lightValue, x, law, side);
}

/** @kernel */
function mapAiryPoint(p: number, law: Stable, side: Side): number {
  return skewedPoint(FORM, p, law, side);
}

export const KERNELS: Kernels<Stable> = {
  density: { at: mapAiryDensity, code: vectorize(mapAiryDensity) },
  logDensity: { at: mapAiryLogDensity, code: vectorize(mapAiryLogDensity) },
  tail: { at: mapAiryTail, code: vectorize(mapAiryTail) },
  point: { at: mapAiryPoint, code: vectorize(mapAiryPoint) },
};
