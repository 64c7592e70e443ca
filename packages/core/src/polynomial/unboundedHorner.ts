/** Horner's rule with an unbounded exponent. Unlike `Scaled`, it has the roundings of plain doubles. */

/** The number fraction·RADIX^exponent. A fraction is 0, or within a factor √RADIX of 1. */
export interface Unbounded {
  readonly fraction: number;
  readonly exponent: number;
}

/** 2²⁵⁶ and its square root. Scaling by them is exact, and a product of two fractions is far from the range's ends. */
const RADIX = 1.157920892373162e77;
const ROOT_RADIX = 3.402823669209385e38;

function normalized(fraction: number, exponent: number): Unbounded {
  if (fraction === 0) return { fraction, exponent: 0 };
  if (Math.abs(fraction) > ROOT_RADIX) return normalized(fraction / RADIX, exponent + 1);
  return Math.abs(fraction) < 1 / ROOT_RADIX ? normalized(fraction * RADIX, exponent - 1) : { fraction, exponent };
}

/** Rounds to a double. Five steps take any fraction out of range. */
export function roundUnbounded({ fraction, exponent }: Unbounded): number {
  for (let i = Math.min(Math.abs(exponent), 5); i > 0; i--) fraction *= exponent > 0 ? RADIX : 1 / RADIX;
  return fraction;
}

function addUnbounded(a: Unbounded, b: Unbounded): Unbounded {
  if (b.fraction !== 0 && (a.fraction === 0 || a.exponent < b.exponent)) return addUnbounded(b, a);
  return normalized(
    a.fraction + roundUnbounded({ fraction: b.fraction, exponent: b.exponent - a.exponent }),
    a.exponent,
  );
}

/** b must not be zero. */
export function divUnbounded(a: Unbounded, b: Unbounded): Unbounded {
  return normalized(a.fraction / b.fraction, a.exponent - b.exponent);
}

/** The coefficients and x must be finite. */
export function unboundedHorner(coefficients: readonly number[], x: number): Unbounded {
  const { fraction, exponent } = normalized(x, 0);
  let sum = normalized(coefficients.at(-1) ?? 0, 0);
  for (let i = coefficients.length - 2; i >= 0; i--) {
    sum = addUnbounded(normalized(sum.fraction * fraction, sum.exponent + exponent), normalized(coefficients[i], 0));
  }
  return sum;
}
