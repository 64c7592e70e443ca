/** Every harmonic up to a degree, by the steps that a single call takes. */
import type { Policy } from '@sf/core';
import { Call, type DoubleDouble, mulScaled, pair, type Scaled, toScaled, twoSum, twoTo } from '@sf/core/internal';
import { inverseRootFactorial, zonalNorm } from './closedForms/factorial';
import { azimuthal, polarAngle, polarPart, sectoral } from './closedForms/harmonic';
import {
  quickAzimuthal,
  quickPart,
  quickPolarAngle,
  quickPolarPart,
  shortPower,
  suitsQuick,
} from './closedForms/quickHarmonic';
import { isDegree, refusal } from './degree';
import { HARMONICS_TO } from './generated/factorial';
import { legendreArgument, legendreTerm, termOf } from './recurrences/compensated';
import { rescalingExponent, needsRescaling } from './recurrences/rescaling';
import { legendreStep, rescaled } from './recurrences/threeTerm';
import { INFINITE_ANGLE } from './sphericalHarmonic';

/** The parts of Yₗᵐ, at the index l·(l + 1) + m. */
export interface Harmonics {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** The last argument of `sphericalHarmonicsUpTo`. */
export interface HarmonicsOptions extends Policy {
  /** Receives the results, and is returned. Each array must have (n + 1)² elements. */
  readonly out?: Harmonics;
}

/** A million harmonics. */
const MAX_TABLE_DEGREE = 1000;

const HEADROOM = 500;

/** The slots of an order's record: its factors, and the two latest terms of its recurrence. */
const SECTORAL = 0;
const COS = 1;
const SIN = 2;
const CURRENT = 3;
const PREVIOUS = 4;
const SLOTS = 5;

/** @inline */
function load(store: Float64Array, slot: number): Scaled {
  return { mantissa: { hi: store[3 * slot], lo: store[3 * slot + 1] }, exponent: store[3 * slot + 2] };
}

/** Stores a value with its mantissa near 1, which changes no bit of any product. @compact */
function save(store: Float64Array, slot: number, value: Scaled): void {
  const x = toScaled(value.mantissa, value.exponent);
  store[3 * slot] = x.mantissa.hi;
  store[3 * slot + 1] = x.mantissa.lo;
  store[3 * slot + 2] = x.exponent;
}

/** Takes the recurrence of each order below l on to degree l. */
function advance(orders: Float64Array, l: number, cos: DoubleDouble): void {
  const x = { hi: cos.hi, lo: cos.lo };
  for (let m = 0; m < l; m++) {
    let previous = load(orders, SLOTS * m + CURRENT).mantissa;
    let current = legendreStep(l - 1, m, x, previous, load(orders, SLOTS * m + PREVIOUS).mantissa);
    const at = 3 * (SLOTS * m + CURRENT);
    const size = Math.abs(current.hi) + Math.abs(previous.hi);
    if (needsRescaling(size)) {
      previous = rescaled(previous, rescalingExponent(size));
      current = rescaled(current, rescalingExponent(size));
      orders[at + 2] += rescalingExponent(size);
    }
    orders[at] = current.hi;
    orders[at + 1] = current.lo;
    orders[at + 3] = previous.hi;
    orders[at + 4] = previous.lo;
  }
}

/**
 * `toNumber` for a mantissa within 2^±400, with short cuts for the many harmonics next to a pole that are tiny.
 * @inline
 */
function nearest(x: Scaled): number {
  if (x.exponent < -1500 || x.mantissa.hi === 0) return 0 * x.mantissa.hi;
  const raised = x.mantissa.hi * twoTo((x.exponent + HEADROOM) | 0);
  if (Math.abs(raised) > twoTo(HEADROOM - 1022)) return raised * twoTo(-HEADROOM);
  if (Math.abs(raised) < twoTo(HEADROOM - 1076)) return 0 * raised;
  const rounded = raised * twoTo(-HEADROOM);
  const rest = raised - rounded * twoTo(HEADROOM) + x.mantissa.lo * twoTo((x.exponent + HEADROOM) | 0);
  return Math.sign(raised) * Math.abs(rounded + rest * twoTo(-HEADROOM));
}

/** Writes degree l, and tells whether a harmonic underflowed. Yₗ⁻ᵐ = (-1)ᵐ·conj Yₗᵐ. */
function writeDegree({ re, im }: Harmonics, l: number, orders: Float64Array, roots: Float64Array): boolean {
  const norm = zonalNorm(l);
  const centre = l * (l + 1);
  let hasUnderflow = false;
  for (let m = 0; m <= l; m++) {
    const record = SLOTS * m;
    const { mantissa, exponent } = load(orders, record + CURRENT);
    const polar = polarPart(
      { mantissa: twoSum(mantissa.hi, mantissa.lo), exponent },
      load(orders, record + SECTORAL),
      load(roots, l - m),
      load(roots, l + m),
      norm,
    );
    const real = mulScaled(polar, load(orders, record + COS));
    const imaginary = mulScaled(polar, load(orders, record + SIN));
    const x = nearest(real);
    const y = nearest(imaginary);
    const sign = 1 - 2 * (m & 1);
    const isXZero = real.mantissa.hi === 0;
    const isYZero = imaginary.mantissa.hi === 0;
    re[centre - m] = isXZero ? 0 : x;
    im[centre - m] = isYZero ? 0 : -y;
    re[centre + m] = isXZero ? 0 : sign * x;
    im[centre + m] = isYZero ? 0 : sign * y;
    if ((x === 0 && !isXZero) || (y === 0 && !isYZero)) hasUnderflow = true;
  }
  return hasUnderflow;
}

/** Writes the degrees from `first` to n. The recurrences of all the orders advance together, a degree at a time. @compact */
function fill(out: Harmonics, first: number, n: number, theta: number, phi: number): boolean {
  const { sin, cos } = polarAngle(theta);
  const roots = new Float64Array(3 * (2 * n + 1));
  for (let j = 0; j <= 2 * n; j++) save(roots, j, inverseRootFactorial(j));
  const orders = new Float64Array(3 * SLOTS * (n + 1));
  let hasUnderflow = false;
  for (let l = 0; l <= n; l++) {
    advance(orders, l, cos);
    save(orders, SLOTS * l + SECTORAL, sectoral(l, sin));
    save(orders, SLOTS * l + COS, azimuthal(l, phi, 1));
    save(orders, SLOTS * l + SIN, azimuthal(l, phi, 0));
    save(orders, SLOTS * l + CURRENT, { mantissa: pair(1), exponent: 0 });
    if (l >= first && writeDegree(out, l, orders, roots)) hasUnderflow = true;
  }
  return hasUnderflow;
}

/** Writes the low degrees up to n, an order at a time, and returns how many they are: none next to a pole. */
function fillQuickly({ re, im }: Harmonics, n: number, theta: number, phi: number): number {
  const { sin, cos } = quickPolarAngle(theta);
  if (sin.hi !== sin.hi) return 0;
  const x = legendreArgument(cos);
  for (let m = 0; m <= n; m++) {
    const power = shortPower(sin, m);
    const cosine = quickAzimuthal(m, phi, 1);
    const sine = quickAzimuthal(m, phi, 0);
    const sign = 1 - 2 * (m & 1);
    let current = termOf(1);
    let previous = current;
    for (let l = m; l <= n; l++) {
      const polar = quickPolarPart(l, m, current.value, power);
      const real = quickPart(polar, cosine);
      const imaginary = quickPart(polar, sine);
      const centre = l * (l + 1);
      re[centre - m] = real;
      im[centre - m] = 0 - imaginary;
      re[centre + m] = sign * real + 0;
      im[centre + m] = sign * imaginary + 0;
      const next = legendreTerm(l, m, x, current, previous);
      previous = current;
      current = next;
    }
  }
  return n + 1;
}

function arraysFor(n: number, out: Harmonics | undefined): Harmonics {
  const length = (n + 1) * (n + 1);
  if (out === undefined) return { re: new Float64Array(length), im: new Float64Array(length) };
  for (const array of [out?.re, out?.im]) {
    if (array?.[Symbol.toStringTag] !== 'Float64Array') {
      throw new TypeError('sphericalHarmonicsUpTo: out.re and out.im must be Float64Arrays');
    }
    if (array.length !== length) {
      throw new RangeError(
        `sphericalHarmonicsUpTo: an array of out has ${array.length} elements, but degree ${n} needs ${length}`,
      );
    }
  }
  return out;
}

/**
 * Every spherical harmonic of degree 0 to n at one point, in O(n²) time, for n up to 1000. Yₗᵐ is at the index
 * `l * (l + 1) + m` of `re` and `im`, with the bits of `sphericalHarmonic(l, m, theta, phi)`. An ignored error fills
 * the arrays with NaN; they have one element if the degree is at fault. SciPy: `sph_harm_y_all`.
 *
 * @example
 * sphericalHarmonicsUpTo(3, 1, 2).im[3 * 4 - 2]; // 0.2958982463061625
 */
export function sphericalHarmonicsUpTo(n: number, theta: number, phi: number, options?: HarmonicsOptions): Harmonics {
  const call = new Call('sphericalHarmonicsUpTo', [n, theta, phi], options);
  const hasAngles = Number.isFinite(theta) && Number.isFinite(phi);
  const refused = refusal(call, n, MAX_TABLE_DEGREE) ?? (hasAngles ? undefined : call.domainError(INFINITE_ANGLE));
  const out = isDegree(n, MAX_TABLE_DEGREE) ? arraysFor(n, options?.out) : arraysFor(0, undefined);
  if (refused !== undefined) return { re: out.re.fill(refused), im: out.im.fill(refused) };
  const low = Math.min(n, HARMONICS_TO);
  const written = suitsQuick(low, theta, phi) ? fillQuickly(out, low, theta, phi) : 0;
  if (written <= n && fill(out, written, n, theta, phi))
    call.underflowError(0, 'a harmonic rounds to zero; doubles end near 4.9e-324');
  return out;
}
