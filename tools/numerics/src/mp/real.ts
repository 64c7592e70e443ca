/** Immutable real numbers of any precision, on MPFR. Every operation is correctly rounded. */
import gmpWasm from 'gmp-wasm';

const { binding: mpfr } = await gmpWasm.init();
const NEAREST = 0;

/** A real, or a double taken at its exact value. */
export type Operand = Real | number;

interface Arena {
  bits: number;
  reals: Real[];
}

const arenas: Arena[] = [{ bits: 320, reals: [] }];
const spare: number[] = [];
/** Room for the integers that MPFR returns through a pointer. */
const cell = mpfr.malloc(8);

/** The number of bits that operations round to at present. */
export const precision = (): number => arenas.at(-1)!.bits;

/**
 * Runs `body` at a precision, then frees every real that it made, except those that it returns: by themselves, or
 * inside arrays and plain objects.
 */
export function withPrecision<T>(bits: number, body: () => T): T {
  const arena: Arena = { bits: Math.ceil(bits), reals: [] };
  const returned = new Set<unknown>();
  const collect = (value: unknown): void => {
    if (value instanceof Real) returned.add(value);
    else if (typeof value === 'object' && value !== null) Object.values(value).forEach(collect);
  };
  arenas.push(arena);
  try {
    const result = body();
    collect(result);
    return result;
  } finally {
    arenas.pop();
    for (const value of arena.reals) {
      if (returned.has(value)) arenas.at(-1)!.reals.push(value);
      else value.free();
    }
  }
}

/** Runs `body` at the present precision, and frees its temporaries. */
export const scoped = <T>(body: () => T): T => withPrecision(precision(), body);

/** The same function, worked out once for each list of arguments. The reals that it returns are never freed. */
export function kept<Args extends (number | string)[], T>(bits: number, f: (...args: Args) => T): (...args: Args) => T {
  const known = new Map<string, T>();
  return (...args) => {
    const key = args.join();
    if (known.has(key)) return known.get(key)!;
    const { reals } = arenas.at(-1)!;
    const before = reals.length;
    known.set(
      key,
      withPrecision(bits, () => f(...args)),
    );
    reals.length = before;
    return known.get(key)!;
  };
}

type Unary = (result: number, x: number, rounding: number) => number;
type Binary = (result: number, x: number, y: number, rounding: number) => number;

export class Real {
  private address: number;

  constructor(bits = precision()) {
    const reused = spare.pop();
    this.address = reused ?? mpfr.mpfr_t();
    (reused ? mpfr.mpfr_set_prec : mpfr.mpfr_init2)(this.address, bits);
    arenas.at(-1)!.reals.push(this);
  }

  /** MPFR's own structure, for the functions of `mpfr` that have no method here. */
  get pointer(): number {
    if (!this.address) throw new Error('this real was freed when its withPrecision call ended');
    return this.address;
  }

  free(): void {
    spare.push(this.pointer);
    this.address = 0;
  }

  add(y: Operand): Real {
    return this.binary(mpfr.mpfr_add, mpfr.mpfr_add_d, y);
  }
  sub(y: Operand): Real {
    return this.binary(mpfr.mpfr_sub, mpfr.mpfr_sub_d, y);
  }
  mul(y: Operand): Real {
    return this.binary(mpfr.mpfr_mul, mpfr.mpfr_mul_d, y);
  }
  div(y: Operand): Real {
    return this.binary(mpfr.mpfr_div, mpfr.mpfr_div_d, y);
  }
  pow(y: Operand): Real {
    return make((result) => mpfr.mpfr_pow(result, this.pointer, real(y).pointer, NEAREST));
  }
  atan2(x: Operand): Real {
    return make((result) => mpfr.mpfr_atan2(result, this.pointer, real(x).pointer, NEAREST));
  }
  neg(): Real {
    return this.mul(-1);
  }
  inv(): Real {
    return real(1).div(this);
  }
  sqr(): Real {
    return this.mul(this);
  }

  /** A function of MPFR by its name: `x.apply('erfc')` is `mpfr_erfc`. */
  apply(name: FunctionName): Real {
    return make((result) => (mpfr[`mpfr_${name}`] as Unary)(result, this.pointer, NEAREST));
  }

  abs(): Real {
    return this.apply('abs');
  }
  sqrt(): Real {
    return this.apply('sqrt');
  }
  exp(): Real {
    return this.apply('exp');
  }
  log(): Real {
    return this.apply('log');
  }
  sin(): Real {
    return this.apply('sin');
  }
  cos(): Real {
    return this.apply('cos');
  }
  round(): Real {
    return this.apply('rint');
  }

  /** log|Γ|. */
  lgamma(): Real {
    return make((result) => mpfr.mpfr_lgamma(result, cell, this.pointer, NEAREST));
  }

  /** The value times 2^exponent. */
  scale(exponent: number): Real {
    return make((result) => mpfr.mpfr_mul_2si(result, this.pointer, exponent, NEAREST));
  }

  /** Negative, zero or positive as this is below, equal to or above y. */
  compare(y: Operand): number {
    return mpfr.mpfr_cmp(this.pointer, real(y).pointer);
  }

  /** The e with 2^e ≤ |x| < 2^(e+1). It is -Infinity for zero, and NaN for what is not finite. */
  exponent(): number {
    if (mpfr.mpfr_regular_p(this.pointer)) return mpfr.mpfr_get_exp(this.pointer) - 1;
    return mpfr.mpfr_zero_p(this.pointer) ? -Infinity : NaN;
  }

  /** The nearest double. */
  toNumber(): number {
    return mpfr.mpfr_get_d(this.pointer, NEAREST);
  }

  toDecimal(digits: number): string {
    if (!Number.isFinite(this.exponent())) return String(this.toNumber());
    const start = mpfr.mpfr_get_str(0, cell, 10, digits, this.pointer, NEAREST);
    const text = Buffer.from(mpfr.mem.subarray(start, mpfr.mem.indexOf(0, start))).toString();
    mpfr.mpfr_free_str(start);
    return `${text.replace(/\d/, '$&.')}e${mpfr.memView.getInt32(cell, true) - 1}`;
  }

  private binary(withReal: Binary, withDouble: Binary, y: Operand): Real {
    const result = new Real();
    if (typeof y === 'number') withDouble(result.pointer, this.pointer, y, NEAREST);
    else withReal(result.pointer, this.pointer, y.pointer, NEAREST);
    return result;
  }
}

// prettier-ignore
type FunctionName =
  | 'abs' | 'rint' | 'rint_floor' | 'sqrt' | 'cbrt' | 'exp' | 'expm1' | 'log' | 'log1p' | 'sin' | 'cos' | 'tan' | 'asin'
  | 'acos' | 'atan' | 'sinh' | 'cosh' | 'tanh' | 'asinh' | 'acosh' | 'atanh' | 'gamma' | 'digamma' | 'zeta' | 'erf'
  | 'erfc' | 'eint' | 'j0' | 'j1' | 'y0' | 'y1' | 'ai';

function make(set: (result: number) => unknown, bits?: number): Real {
  const result = new Real(bits);
  set(result.pointer);
  return result;
}

/** A double at its exact value, or decimal text rounded to the present precision. */
export function real(value: Operand | string): Real {
  if (value instanceof Real) return value;
  if (typeof value === 'number') return make((result) => mpfr.mpfr_set_d(result, value, NEAREST), 53);
  return make((result) => mpfr.mpfr_set_string(result, value, 10, NEAREST));
}

export const pi = (): Real => make((result) => mpfr.mpfr_const_pi(result, NEAREST));
export const euler = (): Real => make((result) => mpfr.mpfr_const_euler(result, NEAREST));
export const catalan = (): Real => make((result) => mpfr.mpfr_const_catalan(result, NEAREST));
