/** What the quick tiers of the stable laws share. Each law expands these with its own tables. */
import {
  add,
  type DoubleDouble,
  expExtended,
  fastTwoSum,
  logExtended,
  logUsual,
  pair,
  piecewise,
  rounded,
  scale,
  signOf,
  sub,
  twoSum,
} from '@sf/core/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import {
  centralRow,
  FAR_FROM,
  farLog,
  type LightTable,
  type StableForm,
  type Tables,
  upperPoint,
} from '../stable/form';
import { divByConstant, factor, type Factor, isUsualScale, mulByConstant, onSide } from './arithmetic';
import { isTabulated, tabulatedPoint } from './pointTable';

/** @value */
export interface Stable {
  readonly location: number;
  readonly unit: Factor;
  readonly logUnit: DoubleDouble;
  readonly drift: DoubleDouble;
}

/** Up to here in z, a density in any usual unit is a normal double. */
const USUAL_TO = 1e60;

/** Its tail may be 2^-25 of its head, which the central tables allow. @inline */
function standardAt(x: number, law: Stable): DoubleDouble {
  return divByConstant(twoSum(x, -law.location), law.unit);
}

/** @inline */
function isCentral(form: StableForm, z: DoubleDouble): boolean {
  return z.hi >= form.least && z.hi < FAR_FROM;
}

/** The row of z, or that of 0 if it has none. So the central tables are read outside any branch, and need no queue. @inline */
function rowOf(form: StableForm, z: DoubleDouble): number {
  return centralRow(form, isCentral(form, z) ? z.hi : 0);
}

/** The standard density or tail out on a heavy side. @inline */
function farValue(form: StableForm, tables: Tables, z: DoubleDouble): DoubleDouble {
  return z.hi < USUAL_TO ? expExtended(farLog(form, tables, logUsual(fastTwoSum(z.hi, z.lo)))) : pair(NaN);
}

/** @inline */
function symmetricValue(form: StableForm, tables: Tables, z: DoubleDouble): DoubleDouble {
  const size = scale(z, signOf(z.hi));
  const central = piecewise(tables.central, rowOf(form, size), size);
  return isCentral(form, size) ? central : farValue(form, tables, size);
}

/** @inline */
export function stableDensity(standard: DoubleDouble, law: Stable): number {
  return rounded(divByConstant(standard, law.unit));
}

/** @inline */
export function stableLogDensity(standard: DoubleDouble, law: Stable): number {
  return standard.hi > 0 ? sub(logUsual(standard), law.logUnit).hi : NaN;
}

/** @inline */
export function symmetricDensity(form: StableForm, x: number, law: Stable): DoubleDouble {
  return symmetricValue(form, form.density, standardAt(x, law));
}

/** @inline */
export function symmetricTail(form: StableForm, x: number, law: Stable, side: number): number {
  const z = standardAt(x, law);
  return onSide(symmetricValue(form, form.tail, z), side * signOf(z.hi));
}

/** @inline */
export function symmetricPoint(form: StableForm, p: number, law: Stable, side: number): number {
  if (!isTabulated(p)) return NaN;
  const z = scale(upperPoint(form, Math.min(p, 1 - p)), side * signOf(0.5 - p));
  return add(mulByConstant(z, law.unit), law.location).hi;
}

/** The standard density or tail on the light side of one law. */
type LightValue = (light: LightTable, z: DoubleDouble) => DoubleDouble;

/** @inline */
export function skewedDensity(
  form: StableForm,
  light: LightTable,
  lightValue: LightValue,
  x: number,
  law: Stable,
): DoubleDouble {
  const z = sub(standardAt(x, law), law.drift);
  const central = piecewise(form.density.central, rowOf(form, z), z);
  if (isCentral(form, z)) return central;
  return z.hi < 0 ? lightValue(light, z) : farValue(form, form.density, z);
}

/** @inline */
export function skewedTail(
  form: StableForm,
  light: LightTable,
  lightValue: LightValue,
  x: number,
  law: Stable,
  side: number,
): number {
  const z = sub(standardAt(x, law), law.drift);
  const row = rowOf(form, z);
  const central = onSide(piecewise(form.tail.central, row, z), row < form.rowsBelow ? -side : side);
  if (isCentral(form, z)) return central;
  return z.hi < 0 ? onSide(lightValue(light, z), -side) : onSide(farValue(form, form.tail, z), side);
}

/** @inline */
export function skewedPoint(form: StableForm, p: number, law: Stable, side: number): number {
  if (!isTabulated(p)) return NaN;
  return add(mulByConstant(add(tabulatedPoint(form.point, p, side), law.drift), law.unit), law.location).hi;
}

export const stableTier = (
  kernels: Kernels<Stable>,
  location: number,
  unit: number,
  drift = pair(0),
): Tier | undefined =>
  isUsualScale(location, unit)
    ? tierOf(kernels, { location, unit: factor(unit), logUnit: logExtended(unit), drift })
    : undefined;
