/** Complex arithmetic in plain doubles, for small terms and first guesses. Operands are of moderate size. */

/** A `Complex` inside a kernel. @value */
export interface PlainComplex {
  readonly re: number;
  readonly im: number;
}

/** |re| + |im|, which is within √2 of the modulus. @inline */
export function sizePlain(z: PlainComplex): number {
  return Math.abs(z.re) + Math.abs(z.im);
}

/** The square of the modulus. @inline */
export function normPlain(z: PlainComplex): number {
  return z.re * z.re + z.im * z.im;
}

/** @inline */
export function addPlain(a: PlainComplex, b: PlainComplex): PlainComplex {
  return { re: a.re + b.re, im: a.im + b.im };
}

/** @inline */
export function subPlain(a: PlainComplex, b: PlainComplex): PlainComplex {
  return { re: a.re - b.re, im: a.im - b.im };
}

/** z plus a real number. @inline */
export function shiftPlain(z: PlainComplex, x: number): PlainComplex {
  return { re: z.re + x, im: z.im };
}

/** z times a real number. @inline */
export function scalePlain(z: PlainComplex, x: number): PlainComplex {
  return { re: z.re * x, im: z.im * x };
}

/** @inline */
export function mulPlain(a: PlainComplex, b: PlainComplex): PlainComplex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** 1/z. @inline */
export function reciprocalPlain(z: PlainComplex): PlainComplex {
  const inverse = 1 / normPlain(z);
  return { re: z.re * inverse, im: -z.im * inverse };
}

/** @inline */
export function divPlain(a: PlainComplex, b: PlainComplex): PlainComplex {
  return mulPlain(a, reciprocalPlain(b));
}

/** The principal root of z other than zero. On the cut, a zero of either sign stands for the upper side. @inline */
export function sqrtPlain(z: PlainComplex): PlainComplex {
  const larger = Math.sqrt(0.5 * (Math.sqrt(normPlain(z)) + Math.abs(z.re)));
  const smaller = (0.5 * z.im) / larger;
  return z.re >= 0 ? { re: larger, im: smaller } : { re: Math.abs(smaller), im: z.im < 0 ? -larger : larger };
}

/**
 * A polynomial with real coefficients, lowest power first from `start`. It is divided by the real quadratic that
 * vanishes at z, which halves the work of Horner's rule (Knuth, Seminumerical Algorithms, 4.6.4).
 * @kernel
 */
export function polynomialPlain(
  table: ArrayLike<number>,
  start: number,
  degree: number,
  z: PlainComplex,
): PlainComplex {
  const trace = 2 * z.re;
  const norm = normPlain(z);
  let slope = 0;
  let intercept = table[start + degree];
  for (let at = (start + degree - 1) | 0; at >= start; at--) {
    const next = intercept + trace * slope;
    intercept = table[at] - norm * slope;
    slope = next;
  }
  return { re: intercept + z.re * slope, im: z.im * slope };
}
