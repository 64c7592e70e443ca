/**
 * Orders 0 and 1, in the subset that the build lowers to vector code. Each kernel is NaN where it does not cover.
 *
 *            x < ⅛               then                              from 64
 *   J        table               table                             modulus and phase
 *   Y        series with ln x    table                             modulus and phase
 *   I        exp(x)·table        exp(x)·table
 *   K        series with ln x    exp(-x)·table
 */
import {
  add,
  div,
  type DoubleDouble,
  fastTwoSum,
  geometricRow,
  horner,
  logUsual,
  mul,
  mulExp,
  mulExtended,
  NEAR_ANGLE_TO,
  piecewise,
  type PiecewiseTable,
  reduceNearAngle,
  rootOfRatio,
  rounded,
  signOf,
  sinOfReduced,
  STEPS_PER_QUARTER_TURN,
  sub,
  TWO_OVER_PI_DD,
  twoTo,
  uniformRow,
} from '@sf/core/internal';
import {
  J0,
  J1,
  MODULUS_0,
  MODULUS_1,
  PHASE_0,
  PHASE_1,
  ROWS_PER_UNIT,
  TABLE_TO,
  Y_TABLE_FROM,
  Y0,
  Y1,
} from '../generated/cylinder01';
import { I0_SCALED, I1_SCALED, K_TABLE_FROM, K0_SCALED, K1_SCALED } from '../generated/modified01';
import { HARMONIC_0, HARMONIC_1, LOG_OFFSET, REGULAR_0, REGULAR_1 } from '../generated/nearZero';

/** Below this the exact products would leave the range. */
const KERNEL_FROM = 1e-280;
/** Up to here I and K are normal doubles. */
export const MODIFIED_TO = 700;
/** The rows of Y are geometric up to here, where they are half a unit wide, and uniform beyond. */
const Y_UNIFORM_FROM = 8;

/** M·sin(θ + eighths·π/4), with θ = x + phase (DLMF 10.18.17, 10.18.18). @inline @compact */
function fromModulusAndPhase(modulus: readonly number[], phase: readonly number[], eighths: number, x: number): number {
  const u = 1 / x;
  const z = u * u;
  const angle = reduceNearAngle(fastTwoSum(x, u * horner(phase, z)));
  const size = rootOfRatio(TWO_OVER_PI_DD, x, z * horner(modulus, z));
  return rounded(mulExtended(size, sinOfReduced(angle, (eighths * STEPS_PER_QUARTER_TURN) / 2)));
}

/** K₀ for y = x²/4, and -πY₀/2 for y = -x²/4 (DLMF 10.31.2, 10.8.2). @inline */
function series0(x: number, y: number): DoubleDouble {
  const logarithm = add(logUsual(x), LOG_OFFSET);
  return sub(y * (horner(HARMONIC_0, y) - logarithm.hi * horner(REGULAR_0, y)), logarithm);
}

/** The same for order 1 (DLMF 10.31.1, 10.8.1). @inline */
function series1(x: number, y: number): DoubleDouble {
  const logarithm = logUsual(x).hi + LOG_OFFSET.hi;
  return div(fastTwoSum(1, y * (logarithm * horner(REGULAR_1, y) - horner(HARMONIC_1, y))), x);
}

/** @inline @compact */
export function tableOfY(table: PiecewiseTable, x: number): DoubleDouble {
  const beyond = (Math.max(x - Y_UNIFORM_FROM, 0) * ROWS_PER_UNIT + 0.5) | 0;
  return piecewise(table, geometricRow(table, Math.min(x, Y_UNIFORM_FROM)) + beyond, x);
}

/** For a result that is a normal double. @inline */
export function timesExp(factor: DoubleDouble, y: number): number {
  const { mantissa, exponent } = mulExp(factor, y);
  return mantissa.hi * twoTo(exponent);
}

/** exp(y) times a table's value. @inline @compact */
function unscaled(table: PiecewiseTable, row: number, x: number, y: number): number {
  return timesExp(piecewise(table, row, x), y);
}

/** @kernel */
export function j0Kernel(x: number): number {
  const size = Math.abs(x);
  if (size < TABLE_TO) return piecewise(J0, uniformRow(J0, size, ROWS_PER_UNIT), size).hi;
  return size < NEAR_ANGLE_TO ? fromModulusAndPhase(MODULUS_0, PHASE_0, 1, size) : NaN;
}

/** @kernel */
export function j1Kernel(x: number): number {
  const size = Math.abs(x);
  if (!(size > KERNEL_FROM && size < NEAR_ANGLE_TO)) return NaN;
  return (
    signOf(x) *
    (size < TABLE_TO
      ? piecewise(J1, uniformRow(J1, size, ROWS_PER_UNIT), size).hi
      : fromModulusAndPhase(MODULUS_1, PHASE_1, -1, size))
  );
}

/** @kernel */
export function y0Kernel(x: number): number {
  if (x >= Y_TABLE_FROM && x < TABLE_TO) return tableOfY(Y0, x).hi;
  if (!(x > KERNEL_FROM && x < NEAR_ANGLE_TO)) return NaN;
  return x < Y_TABLE_FROM
    ? -mul(series0(x, -0.25 * x * x), TWO_OVER_PI_DD).hi
    : fromModulusAndPhase(MODULUS_0, PHASE_0, -1, x);
}

/** @kernel */
export function y1Kernel(x: number): number {
  if (x >= Y_TABLE_FROM && x < TABLE_TO) return tableOfY(Y1, x).hi;
  if (!(x > KERNEL_FROM && x < NEAR_ANGLE_TO)) return NaN;
  return x < Y_TABLE_FROM
    ? -mul(series1(x, -0.25 * x * x), TWO_OVER_PI_DD).hi
    : fromModulusAndPhase(MODULUS_1, PHASE_1, -3, x);
}

/** @kernel */
export function i0Kernel(x: number): number {
  const size = Math.abs(x);
  return size < MODIFIED_TO ? unscaled(I0_SCALED, geometricRow(I0_SCALED, size + 1), size, size) : NaN;
}

/** @kernel */
export function i1Kernel(x: number): number {
  const size = Math.abs(x);
  if (!(size > KERNEL_FROM && size < MODIFIED_TO)) return NaN;
  return signOf(x) * unscaled(I1_SCALED, geometricRow(I1_SCALED, size + 1), size, size);
}

/** @kernel */
export function k0Kernel(x: number): number {
  if (x >= K_TABLE_FROM && x < MODIFIED_TO) return unscaled(K0_SCALED, geometricRow(K0_SCALED, x), x, -x);
  return x > KERNEL_FROM && x < K_TABLE_FROM ? series0(x, 0.25 * x * x).hi : NaN;
}

/** @kernel */
export function k1Kernel(x: number): number {
  if (x >= K_TABLE_FROM && x < MODIFIED_TO) return unscaled(K1_SCALED, geometricRow(K1_SCALED, x), x, -x);
  return x > KERNEL_FROM && x < K_TABLE_FROM ? series1(x, 0.25 * x * x).hi : NaN;
}

/** exp(-x)·I, for x > 0. NaN for any order but 0 and 1. @inline */
export function iScaledTable(v: number, x: number): number {
  if (!((v === 0 || v === 1) && x > KERNEL_FROM && x < MODIFIED_TO)) return NaN;
  const row = geometricRow(I0_SCALED, x + 1);
  return v === 0 ? piecewise(I0_SCALED, row, x).hi : piecewise(I1_SCALED, row, x).hi;
}

/** exp(x)·K. NaN for any order but 0 and 1. @inline */
export function kScaledTable(v: number, x: number): number {
  if (!((v === 0 || v === 1) && x >= K_TABLE_FROM && x < MODIFIED_TO)) return NaN;
  const row = geometricRow(K0_SCALED, x);
  return v === 0 ? piecewise(K0_SCALED, row, x).hi : piecewise(K1_SCALED, row, x).hi;
}
