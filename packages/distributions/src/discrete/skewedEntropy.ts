/**
 * The entropy of a skewed negative binomial law, in a time that does not grow as 1/p. Smooth steps in u = ln k share the
 * counts out among a sum and some integrals, each of which then dies away on both sides.
 */
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  exp,
  expScaled,
  log,
  logScaled,
  mulSafe,
  mulScaled,
  neg,
  pair,
  subSafe,
} from '@sf/core/internal';
import { trapezoid } from '../arithmetic/trapezoid';
import { gammaLogDensity } from '../gammaBeta/incomplete';
import { scaledErfc } from '../normal/standard';

/** Counts up to about exp of this are summed. */
const LOG_SPLIT = 4.625;
const STEP = 1 / 8;
/** With more successes than this the peak is narrow in ln k, and takes a finer step. */
const NARROW_FROM = 8;
const NARROW_STEP = 3 / 128;

/** With less than one success, the mass is a power of k over a long range, which takes a coarse step. */
const POWER_LAW_STEP = 1;
const POWER_LAW_FROM = 100;

/** A smooth step is this many steps of its rule wide, and is over within so many widths. */
const WIDTH_IN_STEPS = 2.4;
const REACH = 6.2;

/** Above this count the law is a gamma law. */
const GAMMA_FROM = 1e250;

/** Rises from 0 to 1 around a distance of 0, smoothly enough for a rule of this step. */
function smoothStep(distance: number, step: number): number {
  const z = distance / (WIDTH_IN_STEPS * step);
  const tail = Math.abs(z) < REACH ? (exp(-z * z) * scaledErfc(pair(Math.abs(z))).hi) / 2 : 0;
  return z < 0 ? tail : 1 - tail;
}

function term(logMass: DoubleDouble, logWeight: number, share: number): DoubleDouble {
  const weight = share * exp(addSafe(logMass, logWeight));
  return weight > 0 ? mulSafe(neg(logMass), weight) : pair(0);
}

export function skewedEntropy(logMass: (k: number) => DoubleDouble, r: number, p: number): number {
  let sum = term(logMass(0), 0, 1);
  for (let k = 1, share; (share = smoothStep(LOG_SPLIT - log(k), STEP)) > 0; k++)
    sum = addSafe(sum, term(logMass(k), 0, share));

  const integral = (start: number, step: number, shareAt: (u: number) => number): DoubleDouble => {
    const integrand = (u: number): DoubleDouble[] => {
      const [k, share] = [exp(u), shareAt(u) * smoothStep(u - LOG_SPLIT, STEP)];
      if (share === 0) return [pair(0)];
      return [term(k < GAMMA_FROM ? logMass(k) : subSafe(gammaLogDensity(r, mulScaled(expScaled(u), p)), u), u, share)];
    };
    return trapezoid(integrand, { step, start })[0];
  };
  const peak = Math.round(Math.max(logScaled(divScaled(1 + r * (1 - p), p)).hi, LOG_SPLIT));
  if (r > 1 || peak < POWER_LAW_FROM)
    return addSafe(
      sum,
      integral(peak, r > NARROW_FROM ? NARROW_STEP : STEP, () => 1),
    ).hi;

  const margin = Math.ceil(REACH * WIDTH_IN_STEPS * POWER_LAW_STEP) + 2;
  const [from, to] = [LOG_SPLIT + margin, peak - margin];
  const rise = (distance: number): number => smoothStep(distance, POWER_LAW_STEP);
  const parts = [
    integral(LOG_SPLIT, STEP, (u) => rise(from - u)),
    integral(to, POWER_LAW_STEP, (u) => rise(u - from) * rise(to - u)),
    integral(peak, STEP, (u) => rise(u - to)),
  ];
  return parts.reduce(addSafe, sum).hi;
}
