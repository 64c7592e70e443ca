/**
 * K at an order μ within ½ of zero and at μ + 1, by Temme's two methods (J. Comput. Phys. 19, 1975): a series next to
 * zero, and elsewhere Miller's algorithm on Tricomi's U.
 */
import {
  add,
  addComplex,
  addPlain,
  complexPair,
  type ComplexPair,
  div,
  divPlain,
  type DoubleDouble,
  expm1AtPrecision,
  fastTwoSum,
  heads,
  LN_TWO_DD,
  logComplex,
  mul,
  mulComplex,
  mulPlain,
  neg,
  normPlain,
  overReal,
  type PlainComplex,
  plusPlain,
  plusReal,
  polynomial,
  reciprocalSqrtComplex,
  scale,
  scaleComplex,
  scalePlain,
  shiftPlain,
  signOf,
  sinCosExtended,
  sinCosPrecise,
  sizePlain,
  SQRT_HALF_PI_DD,
  sub,
  subComplex,
  subPlain,
  timesReal,
  twoSquare,
  twoSum,
  widen,
} from '@sf/core/internal';
import { logGamma1pPrecise } from '@sf/gamma/internal';
import { GAMMA_MEAN, GAMMA_RATIO, LOG_OFFSET } from '../generated/nearZero';
import type { Neighbours } from './terms';

/** Below this order sinh σ is σ, for any w. */
const LINEAR_TO = 1e-13;
/** A term with a weight |w/2|^2k/k!² above this carries its tail. */
const LARGE = 1 / 50;
/** In units of |w|, as in the real series. */
const NEGLIGIBLE = 1e-19;

/** Both are so much smaller for a precise result. */
const PRECISE_SHARE = 1e-13;

/** The sequences of Temme's series, without their common factor √(Γ(1 + μ)Γ(1 - μ)). @value */
interface Sequences {
  readonly f: ComplexPair;
  readonly p: ComplexPair;
  readonly q: ComplexPair;
}

/** ln(Γ(1 + μ)/Γ(1 - μ))/2μ + ln 2, and √(Γ(1 + μ)Γ(1 - μ)). @value */
interface Gammas {
  readonly offset: DoubleDouble;
  readonly mean: DoubleDouble;
}

/** @compact */
function preciseGammas(mu: number): Gammas {
  const [above, below] = [logGamma1pPrecise(mu), logGamma1pPrecise(-mu)];
  const offset = Math.abs(mu) < LINEAR_TO ? neg(LOG_OFFSET) : add(div(sub(above, below), 2 * mu), LN_TWO_DD);
  return { offset, mean: add(expm1AtPrecision(scale(add(above, below), 0.5), true), 1) };
}

/** @inline */
function quickGammas(m: number): Gammas {
  return {
    offset: sub(m * polynomial(GAMMA_RATIO, m), LOG_OFFSET),
    mean: fastTwoSum(1, m * polynomial(GAMMA_MEAN, m)),
  };
}

/** With exp 2σ = (2/w)^2μ·Γ(1 + μ)/Γ(1 - μ): p = ½ exp σ, q = ½ exp -σ and f = sinh σ/μ. @kernel */
function firstTerms(mu: number, w: PlainComplex, offset: DoubleDouble, isPrecise: boolean): Sequences {
  const logarithm = plusReal(scaleComplex(logComplex(widen(w), isPrecise), -1), offset);
  const sigma = timesReal(logarithm, mu);
  const side = signOf(sigma.re.hi);
  const growth = expm1AtPrecision(scale(sigma.re, side), isPrecise);
  const large = add(growth, 1);
  const small = div(1, large);
  const { sin, cos } = isPrecise ? sinCosPrecise(sigma.im) : sinCosExtended(sigma.im);
  const sinh: ComplexPair = {
    re: mul(scale(mul(growth, add(small, 1)), side / 2), cos),
    im: mul(scale(add(large, small), 0.5), sin),
  };
  return {
    f: Math.abs(mu) < LINEAR_TO ? logarithm : overReal(sinh, mu),
    p: timesReal({ re: cos, im: sin }, scale(side > 0 ? large : small, 0.5)),
    q: timesReal({ re: cos, im: neg(sin) }, scale(side > 0 ? small : large, 0.5)),
  };
}

/** The series cancels by exp(|w| + Re w). @inline */
export function suitsTemme(w: PlainComplex): boolean {
  return Math.sqrt(normPlain(w)) + w.re <= 2;
}

/** K(μ), and w/2 times K(μ + 1). @kernel */
export function temmeSeries(mu: number, w: PlainComplex, isPrecise: boolean): Neighbours {
  const y = scaleComplex(mulComplex(widen(w), widen(w)), 0.25);
  const reach = sizePlain(heads(y));
  const { offset, mean } = isPrecise ? preciseGammas(mu) : quickGammas(mu * mu);
  const first = firstTerms(mu, w, offset, isPrecise);
  // Each sequence is kept times yᵏ/k!.
  let f = first.f;
  let p = first.p;
  let q = first.q;
  let value = f;
  let next = p;
  const share = isPrecise ? PRECISE_SHARE : 1;
  let k = 1;
  let weight = reach;
  for (; weight > share * LARGE; k++, weight *= reach / (k * k)) {
    const step = overReal(y, k);
    f = mulComplex(overReal(addComplex(timesReal(f, k), addComplex(p, q)), sub(k * k, twoSquare(mu))), step);
    p = mulComplex(overReal(p, twoSum(k, -mu)), step);
    q = mulComplex(overReal(q, twoSum(k, mu)), step);
    value = addComplex(value, f);
    next = addComplex(next, subComplex(p, timesReal(f, k)));
  }
  let smallF = heads(f);
  let smallP = heads(p);
  let smallQ = heads(q);
  let valueRest: PlainComplex = { re: 0, im: 0 };
  let nextRest = valueRest;
  for (; weight > share * NEGLIGIBLE * sizePlain(w); k++, weight *= reach / (k * k)) {
    const step = scalePlain(heads(y), 1 / (k * (k * k - mu * mu)));
    smallF = mulPlain(addPlain(scalePlain(smallF, k), addPlain(smallP, smallQ)), step);
    smallP = mulPlain(smallP, scalePlain(step, k + mu));
    smallQ = mulPlain(smallQ, scalePlain(step, k - mu));
    valueRest = addPlain(valueRest, smallF);
    nextRest = addPlain(nextRest, subPlain(smallP, scalePlain(smallF, k)));
  }
  return { value: timesReal(plusPlain(value, valueRest), mean), next: timesReal(plusPlain(next, nextRest), mean) };
}

/** K(μ) = √(π/2w)·exp(-w)·(1 + excess), and K(μ + 1)/K(μ) = 1 + (μ + ½ - deficit)/w. Both are small. @value */
export interface Corrections {
  readonly excess: PlainComplex;
  readonly deficit: PlainComplex;
}

const NEGLIGIBLE_LOG = 36;

/** The n-th term of Miller's sum is about exp(Re w - 2 Re √(2nw)). This many reach exp(-depth). @inline */
export function millerTerms(w: PlainComplex, depth: number): number {
  const decay = depth + Math.max(0, Math.min(w.re, depth));
  return Math.ceil((decay * decay) / (4 * (Math.sqrt(normPlain(w)) + w.re)) + depth / 4);
}

/** Anywhere off the negative axis. @kernel */
export function miller(mu: number, w: PlainComplex): Corrections {
  let above: PlainComplex = { re: 0, im: 0 };
  let term: PlainComplex = { re: 1, im: 0 };
  let sum = term;
  for (let n = millerTerms(w, NEGLIGIBLE_LOG); n > 1; n--) {
    const ratio = n / ((n - 0.5) * (n - 0.5) - mu * mu);
    const below = subPlain(mulPlain(scalePlain(shiftPlain(w, n), 2 * ratio), term), scalePlain(above, (n + 1) * ratio));
    above = term;
    term = below;
    sum = addPlain(sum, term);
  }
  const first = subPlain(mulPlain(shiftPlain(w, 1), term), above);
  const weight = 0.5 * (0.5 - mu) * (0.5 + mu);
  const rest = scalePlain(sum, weight);
  return {
    excess: divPlain(scalePlain(rest, -1), addPlain(first, rest)),
    deficit: divPlain(scalePlain(term, weight), first),
  };
}

/** exp w times K(μ) and K(μ + 1), given 2/w. @kernel */
export function lowOrderK(mu: number, w: PlainComplex, slope: ComplexPair): Neighbours {
  const { excess, deficit } = miller(mu, w);
  const lead = timesReal(reciprocalSqrtComplex(widen(w)), SQRT_HALF_PI_DD);
  const value = plusPlain(lead, mulPlain(heads(lead), excess));
  const rise = mulComplex(
    plusPlain(complexPair(twoSum(mu, 0.5), 0), scalePlain(deficit, -1)),
    scaleComplex(slope, 0.5),
  );
  return { value, next: mulComplex(value, plusReal(rise, 1)) };
}
