/** The moments and the entropy of a law, from its tails and its density alone. */
import {
  addSafe,
  divSafe,
  type DoubleDouble,
  exp,
  expm1Safe,
  expScaled,
  type Finite,
  LN_TWO_DD,
  log,
  logRatio,
  mulSafe,
  nextAfter,
  pair,
  ratioOfProducts,
  subSafe,
} from '@sf/core/internal';
import { integrate, spansOf } from '../arithmetic/panels';
import { totalOf } from '../base/lists';
import { type Cumulants, cumulantsAbout } from '../moments/cumulants';
import { logOn, LOWER, type Side, UPPER } from '../tails/logTail';
import { logMassOf } from './mass';
import type { Part } from './part';

const SIDES: readonly Side[] = [LOWER, UPPER];

/** The median, a length on the scale of the bulk, and the finite points at which an integral must look. */
interface Frame {
  readonly origin: number;
  readonly unit: number;
  readonly marks: readonly number[];
}

function frameOf(law: Part): Frame {
  const [below, origin, above] = [0.25, 0.5, 0.75].map((p) => law.point(p, LOWER));
  const least = Math.max(nextAfter(Math.abs(origin), Infinity) - Math.abs(origin), law.isDiscrete ? 1 : 0);
  const marks = law.landmarks().filter((x) => x > law.least && x < law.greatest);
  return { origin, unit: Math.max(above / 2 - below / 2, least), marks };
}

/** The logarithm of the share of an integral that may be left out. */
const LOG_NEGLIGIBLE = -42;

/** Breaks from the origin out to one side, and what lies beyond the last of them. */
interface Reach {
  /** In the order of their distance. */
  readonly breaks: number[];
  /** The tail goes on as this power of 1/distance. It is ∞ if nothing is left, and NaN if the doubles end too soon. */
  readonly index: number;
}

const logTailOf = (law: Part, x: number, side: Side): DoubleDouble => logOn(law.logTail(x), side);

/**
 * Doubles the distance until the support ends, or until the tail times this power of the distance is negligible, or the tail
 * is a power itself.
 */
function reachOf(law: Part, { origin, unit, marks }: Frame, side: Side, order: number): Reach {
  const end = side === LOWER ? law.least : law.greatest;
  const breaks = [origin, ...marks.filter((x) => side * (x - origin) > 0)];
  const furthest = breaks.reduce((most, x) => Math.max(most, side * (x - origin)), 0);
  const ending = (index: number): Reach => ({ breaks: breaks.sort((a, b) => side * (a - b)), index });
  let last = pair(NaN);
  for (let step = law.isDiscrete ? Math.ceil(unit) : unit, index = NaN, greatest = -Infinity; ; step *= 2) {
    const x = origin + side * step;
    if (!(side * x < side * end)) {
      if (Math.abs(end) === Infinity) return ending(NaN);
      breaks.push(end);
      return ending(Infinity);
    }
    breaks.push(x);
    const logTail = logTailOf(law, x, side);
    const logWeight = logTail.hi + order * log(step);
    const before = index;
    greatest = Math.max(greatest, logWeight);
    index = divSafe(subSafe(last, logTail), LN_TWO_DD).hi;
    last = logTail;
    if (step < furthest) continue;
    if (logWeight <= greatest + LOG_NEGLIGIBLE) return ending(Infinity);
    const isPower = exp(logWeight - greatest) * Math.abs(index - before) < 1e-15 * (index - order);
    if (order > 0 && Math.abs(end) === Infinity && step > 1e9 * unit && isPower) return ending(index);
  }
}

/** So many spans are integrated together, with one unit of distance and one of probability. */
const SPANS_AT_ONCE = 48;

/** Below this, a tail is taken from its logarithm. */
const LEAST_PLAIN = 1e-200;

/** What some spans add to the moments, if the tail is a power of the distance all the way. */
function momentsOfPower(law: Part, origin: number, side: Side, breaks: readonly number[]): Finite[] | undefined {
  if (breaks.length <= SPANS_AT_ONCE || breaks[0] === origin) return undefined;
  const points = [breaks[0], breaks[SPANS_AT_ONCE / 2], breaks[SPANS_AT_ONCE]];
  const [first, ...logs] = points.map((x) => logTailOf(law, x, side));
  const [half, whole] = points.slice(1).map((x) => logRatio(Math.abs(x - origin), Math.abs(points[0] - origin)));
  const slope = divSafe(subSafe(logs[1], first), whole);
  if (!(Math.abs(subSafe(subSafe(logs[0], first), mulSafe(slope, half)).hi) < 1e-15)) return undefined;
  return [1, 2, 3, 4].map((n) => {
    const growth = mulSafe(addSafe(slope, n), whole);
    const mean = growth.hi === 0 ? 1 : divSafe(expm1Safe(growth), growth);
    return ratioOfProducts([n, whole, mean, expScaled(first), ...powerOf(points[0] - origin, n)]);
  });
}

/** What the spans between some breaks on one side add to the first four moments about the origin. */
function momentsOver(law: Part, origin: number, side: Side, order: number, breaks: readonly number[]): Finite[] {
  const { isDiscrete } = law;
  const unit = Math.abs(breaks[breaks.length - 1] - origin);
  const logHeight = logTailOf(law, side === LOWER && isDiscrete ? breaks[0] - 1 : breaks[0], side);
  if (unit === 0 || logHeight.hi === -Infinity) return [];
  const ofPower = momentsOfPower(law, origin, side, breaks);
  if (ofPower) return ofPower;
  const height = exp(logHeight);
  const f = (x: number): number =>
    height > LEAST_PLAIN ? law.tail(x, side) / height : exp(subSafe(logTailOf(law, x, side), logHeight));
  const sums = integrate({ f, isDiscrete, powers: order, origin, unit }, spansOf(breaks));
  // For counts, the difference of a power over one step stands for its derivative.
  const step = isDiscrete ? 1 / unit / unit : 0;
  const slopes = [sums[0], 2 * sums[1], 3 * sums[2] + (step * sums[0]) / 4, 4 * sums[3] + step * sums[1]];
  const factor = height > LEAST_PLAIN ? height : expScaled(logHeight);
  return slopes.slice(0, order).map((slope, n) => ratioOfProducts([side * slope, factor, ...powerOf(unit, n + 1)]));
}

const powerOf = (x: number, n: number): number[] => new Array<number>(n).fill(x);

/**
 * The cumulants up to an order; the rest are placeholders. By parts, a moment about the median is an integral of the two
 * tails, which unlike the density are bounded and cannot hide a peak.
 */
export function cumulantsByTails(law: Part, order: number): Cumulants {
  const frame = frameOf(law);
  const { origin } = frame;
  const shares: Finite[][] = [];
  for (const side of SIDES) {
    const { breaks, index } = reachOf(law, frame, side, order);
    for (let i = 0; i < breaks.length - 1; i += SPANS_AT_ONCE)
      shares.push(momentsOver(law, origin, side, order, breaks.slice(i, i + SPANS_AT_ONCE + 1)));
    if (index === Infinity) continue;
    const last = breaks[breaks.length - 1];
    const tail = expScaled(logTailOf(law, last, side));
    shares.push(
      [1, 2, 3, 4].slice(0, order).map((n) => ratioOfProducts([n / (index - n), tail, ...powerOf(last - origin, n)])),
    );
  }
  return cumulantsAbout(
    origin,
    [0, 1, 2, 3].map((n) => totalOf(shares.map((share) => share[n] ?? 0))),
  );
}

/** A power this near to an order is taken to be that order. */
const INDEX_MARGIN = 1e-9;

/** Moments exist below this order, as far as the tail on one side goes. It is measured far out. */
export function tailIndex(law: Part, side: Side): number {
  if (Math.abs(side === LOWER ? law.least : law.greatest) < Infinity) return Infinity;
  const { origin, unit } = frameOf(law);
  const far = Math.min(1e50 * Math.max(unit, Math.abs(origin)), Number.MAX_VALUE);
  const [inner, outer] = [far / 1e10, far].map((x) => logTailOf(law, side * x, side).hi);
  return outer > -Infinity ? (inner - outer) / log(1e10) - INDEX_MARGIN : Infinity;
}

/** Within so much of a pole, in units or beside its own size, the density is taken to be a power of the distance. */
const POLE_IN_UNITS = 1e-30;
const POLE_IN_SIZE = 1e-13;

export function entropyByDensity(law: Part): number {
  const frame = frameOf(law);
  const { origin, unit } = frame;
  const { isDiscrete } = law;
  const reaches = SIDES.map((side) => reachOf(law, frame, side, 0));
  if (reaches.some(({ index }) => index !== Infinity)) return NaN;
  const breaks = reaches.flatMap((reach) => reach.breaks);
  if (isDiscrete) breaks.push(breaks.reduce((a, b) => Math.max(a, b)) + 1);
  const isPole = (x: number): boolean => law.density(x) === Infinity;
  let atPoles = 0;
  const spans = spansOf(breaks).map(([from, to]): [number, number] => {
    const [first, last] = [from, to].map((x, i) => {
      if (!isPole(x)) return x;
      const gap = Math.min(Math.max(POLE_IN_UNITS * unit, POLE_IN_SIZE * Math.abs(x)), (to - from) / 4);
      const edge = i === 0 ? x + gap : x - gap;
      const mass = exp(logMassOf(law, Math.min(x, edge), Math.max(x, edge)));
      const density = law.density(edge);
      if (mass > 0) atPoles += mass * (1 - log(density) - mass / (density * Math.abs(edge - x)));
      return edge;
    });
    return [first, last];
  });
  const f = (x: number): number => {
    const density = law.density(x);
    return density > 0 ? -density * unit * log(density) : 0;
  };
  return integrate({ f, isDiscrete, powers: 1, origin, unit }, spans)[0] + atPoles;
}
