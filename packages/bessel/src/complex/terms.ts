/** What the methods for I and K at a complex w return. Each leaves its exponential to be taken once, with the scaling. */
import {
  addPlain,
  type ComplexPair,
  heads,
  mul,
  mulPlain,
  ONE_OVER_PI_DD,
  type PlainComplex,
  plusPlain,
  reciprocalSqrtComplex,
  scaleComplex,
  SQRT_HALF_PI_DD,
  subPlain,
  timesReal,
} from '@sf/core/internal';

/** mantissa·exp(log + w) for I, and mantissa·exp(log - w) for K. @value */
export interface Term {
  readonly mantissa: ComplexPair;
  readonly log: ComplexPair;
}

/** I and K. A method may leave the one that is not needed as `UNUSED`. @value */
export interface Terms {
  readonly first: Term;
  readonly second: Term;
}

export const UNUSED: Term = {
  mantissa: { re: { hi: 0, lo: 0 }, im: { hi: 0, lo: 0 } },
  log: { re: { hi: 0, lo: 0 }, im: { hi: 0, lo: 0 } },
};

/** A solution of the recurrence at two orders, one step apart. @value */
export interface Neighbours {
  readonly value: ComplexPair;
  readonly next: ComplexPair;
}

/** Up to this order there is a precise path for the neighbourhood of a zero. It takes a step for each order. */
export const PRECISE_ORDER_TO = 2e4;

/** The terms of an asymptotic series after its leading 1, summed apart by parity. @value */
export interface Sums {
  readonly even: PlainComplex;
  readonly odd: PlainComplex;
}

/** I as exp(log)·(1 + even + odd)/√(2πr), and K as exp(-log)·(1 + even - odd)·√(π/2r). @inline */
export function withSums(r: ComplexPair, { even, odd }: Sums, log: ComplexPair): Terms {
  const size = reciprocalSqrtComplex(r);
  const growing = plusPlain(size, mulPlain(heads(size), addPlain(even, odd)));
  const decaying = plusPlain(size, mulPlain(heads(size), subPlain(even, odd)));
  return {
    first: { mantissa: timesReal(growing, mul(SQRT_HALF_PI_DD, ONE_OVER_PI_DD)), log },
    second: { mantissa: timesReal(decaying, SQRT_HALF_PI_DD), log: scaleComplex(log, -1) },
  };
}
