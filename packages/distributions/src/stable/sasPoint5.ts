/** The symmetric stable law of index 0.5: its tables, and the kernels of its quick tier. */
import { vectorize } from '@sf/core/internal';
import type { Kernels } from '../base/quickTier';
import { DENSITY, ENTROPY, FAR_DENSITY, FAR_TAIL, POINT, TAIL } from '../generated/sasPoint5';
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
  index: 0.5,
  shift: 0.015625,
  rowsBelow: 0,
  least: 0,
  density: { central: DENSITY, far: FAR_DENSITY, decay: 1.5 },
  tail: { central: TAIL, far: FAR_TAIL, decay: 0.5 },
  point: POINT,
  roughFrom: 0.39,
};

export const standard = (): StandardStable => ({ form: FORM, mode: { hi: 0, lo: 0 }, entropy: ENTROPY });

/** @kernel */
function sasPoint5Density(x: number, law: Stable): number {
  return stableDensity(symmetricDensity(FORM, x, law), law);
}

/** @kernel */
function sasPoint5LogDensity(x: number, law: Stable): number {
  return stableLogDensity(symmetricDensity(FORM, x, law), law);
}

/** @kernel */
function sasPoint5Tail(x: number, law: Stable, side: Side): number {
  return symmetricTail(FORM, x, law, side);
}

/** @kernel */
function sasPoint5Point(p: number, law: Stable, side: Side): number {
  return symmetricPoint(FORM, p, law, side);
}

export const KERNELS: Kernels<Stable> = {
  density: { at: sasPoint5Density, code: vectorize(sasPoint5Density) },
  logDensity: { at: sasPoint5LogDensity, code: vectorize(sasPoint5LogDensity) },
  tail: { at: sasPoint5Tail, code: vectorize(sasPoint5Tail) },
  point: { at: sasPoint5Point, code: vectorize(sasPoint5Point) },
};
