import { ulp } from '@sf/core';
import { show } from '@sf/core/internal';

/**
 * A true value: a number, a decimal string of any length, a bigint, or a high-precision object (decimal.js, big.js,
 * gmp-wasm…) whose `toString()` gives its decimal digits.
 */
export type Reference = number | string | bigint | { toString(): string };

/** A true value as the nearest double, and what the rounding left, in ulps of that double. */
export interface Rounded {
  value: number;
  residual: number;
}

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const NOT_FINITE = /^([+-]?)(?:(inf|infinity)|nan)$/i;

/** Digits past these move the residual by less than its resolution. */
const DIGITS_USED = 45;
const RESIDUAL_BITS = 64;

/** Whether `text` is a finite number in decimal notation, and nothing else. */
export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** The infinity or NaN that `text` spells, in any letter case. */
export function readNotFinite(text: string): number | undefined {
  const match = NOT_FINITE.exec(text);
  if (!match) return undefined;
  return match[2] ? Number(`${match[1]}Infinity`) : NaN;
}

/** A reference as a number or as decimal text, with every digit it has. */
export function digitsOf(reference: Reference): number | string {
  if (typeof reference === 'number') return reference;
  const text = Array.isArray(reference) || ArrayBuffer.isView(reference) ? '' : String(reference).trim();
  const digits = isDecimal(text) ? text : readNotFinite(text);
  if (digits === undefined) throw new TypeError(`${show(reference)} is neither a number nor decimal digits`);
  return digits;
}

/** A decimal as ±0.digits × 10^point. The digits are as written, less leading zeros: none for zero. */
export function partsOf(decimal: string): { negative: boolean; digits: string; point: number } {
  const [, whole, fraction = '', power = '0'] = DECIMAL.exec(decimal)!;
  const digits = (whole + fraction).replace(/^0+/, '');
  return { negative: decimal.startsWith('-'), digits, point: Number(power) + digits.length - fraction.length };
}

/** (|text| - magnitude) / ulp(magnitude), in integer arithmetic. */
function residualOf(text: string, magnitude: number): number {
  const { digits, point } = partsOf(text);
  const used = digits.slice(0, DIGITS_USED);
  const decimalExponent = point - used.length;
  if (used === '' || decimalExponent < -400) return 0;

  const unit = ulp(magnitude);
  const binaryExponent = RESIDUAL_BITS - Math.round(Math.log2(unit));
  const scale = (sign: number): bigint =>
    (10n ** BigInt(Math.max(sign * decimalExponent, 0))) << BigInt(Math.max(sign * binaryExponent, 0));
  const [numerator, denominator] = [BigInt(used) * scale(1), scale(-1)];
  const rounded = BigInt(magnitude / unit) << BigInt(RESIDUAL_BITS);
  return Number((numerator - rounded * denominator) / denominator) / 2 ** RESIDUAL_BITS;
}

/** Splits a reference into the nearest double and the rest. */
export function round(reference: Reference): Rounded {
  const digits = digitsOf(reference);
  const value = Number(digits);
  if (typeof digits === 'number' || !Number.isFinite(value)) return { value, residual: 0 };
  const residual = residualOf(digits, Math.abs(value));
  return { value, residual: digits.startsWith('-') ? -residual : residual };
}
