/** The symmetric stable law of index 1.5: its tables, and the kernels of its quick tier. */
import { vectorize } from '@sf/core/internal';
import type { Kernels } from '../base/quickTier';
import { DENSITY, ENTROPY, FAR_DENSITY, FAR_TAIL, POINT, TAIL } from '../generated/holtsmark';
import {
  type Stable,
  stableDensity,
  stableLogDensity,
  symmetricDensity,
  symmetricPoint,
  symmetricTail,
} from '../quick/stable';
import type { Side } from '../tails/logTail';
import type { StandardStable } from './family';
import type { StableForm } from './form';

const FORM: StableForm = {
  index: 1.5,
  shift: 1,
  rowsBelow: 0,
  least: 0,
  density: { central: DENSITY, far: FAR_DENSITY, decay: 2.5 },
  tail: { central: TAIL, far: FAR_TAIL, decay: 1.5 },
  point: POINT,
  roughFrom: 1,
};

export const standard = (): StandardStable => ({ form: FORM, mode: { hi: 0, lo: 0 }, entropy: ENTROPY });

/** @kernel */
function holtsmarkDensity(x: number, law: Stable): number {
  return stableDensity(symmetricDensity(FORM, x, law), law);
}

/** @kernel */
function holtsmarkLogDensity(x: number, law: Stable): number {
  return stableLogDensity(symmetricDensity(FORM, x, law), law);
}

/** @kernel */
function holtsmarkTail(x: number, law: Stable, side: Side): number {
  return symmetricTail(FORM, x, law, side);
}

/** @kernel */
function holtsmarkPoint(p: number, law: Stable, side: Side): number {
  return symmetricPoint(FORM, p, law, side);
}

export const KERNELS: Kernels<Stable> = {
  density: { at: holtsmarkDensity, code: vectorize(holtsmarkDensity) },
  logDensity: { at: holtsmarkLogDensity, code: vectorize(holtsmarkLogDensity) },
  tail: { at: holtsmarkTail, code: vectorize(holtsmarkTail) },
  point: { at: holtsmarkPoint, code: vectorize(holtsmarkPoint) },
};
