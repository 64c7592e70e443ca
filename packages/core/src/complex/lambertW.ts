/**
 * Lambert's W on every branch, for z in the upper half plane, since W(k, conj z) is conj W(-k, z).
 *
 *   next to -1/e, where two branches meet   the series in p = ±√(2(ez + 1)) (DLMF 4.13.6)
 *   next to 0, on branch 0                  Taylor's series (DLMF 4.13.5)
 *   |ln z + 2πik| above 1e6                 the asymptotic series (DLMF 4.13.10)
 *   elsewhere                               a guess, and steps of fourth order on w = z·exp(-w)
 */
import { add, mul } from '../doubleDouble/arithmetic';
import { mulSafe } from '../doubleDouble/safe';
import { signOf } from '../float/bits';
import { BRANCH_SERIES } from '../generated/complexLambertW';
import { TWO_PI_DD } from '../generated/constants';
import { INVERSE_E_PARTS } from '../generated/lambertW';
import { E, lambertW0, lambertWm1, type PolicyArgument, SQRT_HALF, TWO_PI } from '../index';
import { arg, isZero } from './arithmetic';
import { ComplexCall, isFiniteComplex, isInRangeComplex } from './call';
import type { Complex } from './number';
import { complexPair, type ComplexPair, heads, mulComplex, plusPlain, subComplex, widen } from './pair';
import {
  addPlain,
  divPlain,
  mulPlain,
  normPlain,
  type PlainComplex,
  polynomialPlain,
  reciprocalPlain,
  scalePlain,
  shiftPlain,
  sizePlain,
  sqrtPlain,
  subPlain,
} from './plain';
import { expComplex, ldexpComplex, logComplex, toScaledComplex } from './scaled';
import { fromReal, onSideOf } from './symmetric';

/** Up to these |p| the series about the branch point is exact, and a first guess. */
const BRANCH_SERIES_TO = 0.2;
const BRANCH_GUESS_TO = 1.1;
/** Up to this |z|, four terms of Taylor's series do. */
const TAYLOR_TO = 1e-5;
/** Up to this |z| branch 0 starts from Winitzki's approximation (ICCSA 2003), and beyond from the asymptotic series. */
const RATIONAL_GUESS_TO = 2;
const ASYMPTOTIC_FROM = 1e6;
/** A step below this share of the distance from -1, or of 1, leaves an error below 2^-58. */
const LAST_STEP = 3e-5;
const MOST_STEPS = 12;

/** ln z + 2πik. @inline */
function logOnBranch(k: number, z: PlainComplex): ComplexPair {
  const { re, im } = logComplex(widen(z), false);
  return { re, im: add(im, mul(TWO_PI_DD, k)) };
}

/** With L = ln z + 2πik and M = ln L: L - M + M/L + M(M - 2)/(2L²). @kernel */
function asymptotic(k: number, z: PlainComplex): PlainComplex {
  const first = logOnBranch(k, z);
  const second = heads(logComplex(first, false));
  const inverse = reciprocalPlain(heads(first));
  const growth = shiftPlain(mulPlain(shiftPlain(scalePlain(second, 0.5), -1), inverse), 1);
  return heads(plusPlain(first, subPlain(mulPlain(mulPlain(second, inverse), growth), second)));
}

/** Householder's steps on f = w·exp w - z, whose n-th derivative is (w + n)·exp w. @kernel */
function refine(z: PlainComplex, guess: PlainComplex): PlainComplex {
  const { mantissa, exponent } = toScaledComplex(widen(z));
  let w = guess;
  for (let count = 0; count < MOST_STEPS; count++) {
    const decay = expComplex(complexPair(-w.re, -w.im));
    const image = ldexpComplex(mulComplex(mantissa, decay.mantissa), exponent + decay.exponent);
    const inverse = reciprocalPlain(shiftPlain(w, 1));
    const newton = mulPlain(heads(subComplex(widen(w), image)), inverse);
    const second = mulPlain(newton, shiftPlain(inverse, 1));
    const third = mulPlain(mulPlain(newton, newton), shiftPlain(scalePlain(inverse, 1 / 3), 1 / 6));
    const ratio = divPlain(shiftPlain(scalePlain(second, -0.5), 1), shiftPlain(subPlain(third, second), 1));
    const step = mulPlain(newton, ratio);
    w = subPlain(w, step);
    if (sizePlain(step) * Math.max(1, sizePlain(inverse)) < LAST_STEP * Math.min(1, sizePlain(w))) return w;
  }
  return { re: NaN, im: NaN };
}

/** Beyond this |k|, the real part is far below an ulp of the modulus, and products with k are not exact. */
const HUGE_BRANCH = 1e100;

/** @compact */
function onHugeBranch(k: number, z: PlainComplex): PlainComplex {
  const logs = [widen(z), complexPair(k, 0), complexPair(TWO_PI_DD, 0)].map((one) => logComplex(one, false).re.hi);
  return { re: logs[0] - logs[1] - logs[2], im: mulSafe(TWO_PI_DD, k).hi };
}

/** For finite z other than zero, with y ≥ 0. @kernel */
function lambertKernel(k: number, x: number, y: number): PlainComplex {
  const z: PlainComplex = { re: x, im: y };
  if (Math.abs(k) > HUGE_BRANCH) return onHugeBranch(k, z);
  if (TWO_PI * Math.abs(k) > ASYMPTOTIC_FROM) return asymptotic(k, z);
  if (k === 0 && sizePlain(z) < TAYLOR_TO) {
    const curve = shiftPlain(mulPlain(z, shiftPlain(scalePlain(z, -8 / 3), 1.5)), -1);
    return addPlain(z, mulPlain(mulPlain(z, z), curve));
  }
  if ((k === 0 || k === -1) && normPlain(z) < RATIONAL_GUESS_TO * RATIONAL_GUESS_TO) {
    const root = sqrtPlain({ re: 2 * E * (x + INVERSE_E_PARTS[0] + INVERSE_E_PARTS[1]), im: 2 * E * y });
    const p = scalePlain(root, k === 0 ? 1 : -1);
    if (normPlain(p) < BRANCH_GUESS_TO * BRANCH_GUESS_TO) {
      const sum = polynomialPlain(BRANCH_SERIES, 0, BRANCH_SERIES.length - 1, p);
      return normPlain(p) < BRANCH_SERIES_TO * BRANCH_SERIES_TO ? sum : refine(z, sum);
    }
    const denominator = shiftPlain(reciprocalPlain(shiftPlain(reciprocalPlain(p), 1 / (E - 1) - SQRT_HALF)), 1);
    if (k === 0) return refine(z, divPlain(scalePlain(z, E), denominator));
  }
  return refine(z, asymptotic(k, z));
}

/** Whether W is real at x + 0i on branch k. The double nearest to -1/e is just below it. */
const isRealAt = (k: number, x: number): boolean => x >= -INVERSE_E_PARTS[0] && (k === 0 || (k === -1 && x < 0));

/**
 * Lambert's W on branch k: a solution of w·exp w = z. SciPy: `lambertw(z, k)`. Within 4 ulp of the modulus.
 *
 * Branch 0 is cut below -1/e, and the others along the negative axis, where z = 0 is a pole. `lambertWm1` is branch -1
 * on the upper side of the axis, and branch 1 on the lower. As there, the double nearest to -1/e gives -1.
 *
 * @example
 * lambertW(0, { re: -1, im: 0 }); // { re: -0.31813150520476413, im: 1.3372357014306895 }
 */
export function lambertW(k: number, z: Complex, policy?: PolicyArgument): Complex {
  if (!Number.isInteger(k) || !isFiniteComplex(z) || isZero(z)) return lambertRare(k, z, policy);
  const branch = signOf(z.im) * k;
  if (z.im === 0 && isRealAt(branch, z.re)) {
    return branch === 0 ? fromReal(lambertW0(z.re, policy), z.im) : fromReal(lambertWm1(z.re, policy), -z.im);
  }
  const w = onSideOf(z.im, lambertKernel(branch, z.re, Math.abs(z.im)));
  return isInRangeComplex(w.re, w.im) ? w : new ComplexCall('lambertW', [k, z], policy, 1).checkRange(w);
}

/** @compact */
function lambertRare(k: number, z: Complex, policy?: PolicyArgument): Complex {
  const call = new ComplexCall('lambertW', [k, z], policy, 1);
  if (call.hasNaN()) return { re: NaN, im: NaN };
  if (!Number.isInteger(k)) return call.domainError('the branch k must be an integer');
  if (!isZero(z)) return { re: Infinity, im: k === 0 ? arg(z) : arg(z) + TWO_PI * k };
  if (k === 0) return { re: z.re, im: z.im };
  const limit = { re: -Infinity, im: arg(z) + TWO_PI * (k - Math.sign(k) / 2) };
  return call.poleError('0 is a logarithmic singularity of every branch but 0; z must not be 0', limit);
}
