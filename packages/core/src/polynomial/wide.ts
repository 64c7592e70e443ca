/** Horner's rule with a separate exponent: the roundings of plain doubles, but no overflow or underflow on the way. */

/** The number fraction·RADIX^exponent. A fraction is 0, or within a factor √RADIX of 1. */
export interface Wide {
  readonly fraction: number;
  readonly exponent: number;
}

/** 2²⁵⁶ and its square root. Scaling by them is exact, and a product of two fractions is far from the range's ends. */
const RADIX = 1.157920892373162e77;
const ROOT_RADIX = 3.402823669209385e38;

function wide(fraction: number, exponent: number): Wide {
  if (fraction === 0) return { fraction, exponent: 0 };
  if (Math.abs(fraction) > ROOT_RADIX) return wide(fraction / RADIX, exponent + 1);
  return Math.abs(fraction) < 1 / ROOT_RADIX ? wide(fraction * RADIX, exponent - 1) : { fraction, exponent };
}

/** Rounds to a double. Five steps take any fraction out of range. */
export function toNumber({ fraction, exponent }: Wide): number {
  for (let i = Math.min(Math.abs(exponent), 5); i > 0; i--) fraction *= exponent > 0 ? RADIX : 1 / RADIX;
  return fraction;
}

function add(a: Wide, b: Wide): Wide {
  if (b.fraction !== 0 && (a.fraction === 0 || a.exponent < b.exponent)) return add(b, a);
  return wide(a.fraction + toNumber({ fraction: b.fraction, exponent: b.exponent - a.exponent }), a.exponent);
}

/** b must not be zero. */
export function divide(a: Wide, b: Wide): Wide {
  return wide(a.fraction / b.fraction, a.exponent - b.exponent);
}

/** The coefficients and x must be finite. */
export function wideHorner(coefficients: readonly number[], x: number): Wide {
  const { fraction, exponent } = wide(x, 0);
  let sum = wide(coefficients.at(-1) ?? 0, 0);
  for (let i = coefficients.length - 2; i >= 0; i--) {
    sum = add(wide(sum.fraction * fraction, sum.exponent + exponent), wide(coefficients[i], 0));
  }
  return sum;
}
