/** The three changes of variable. Each has two wings, t < 0 and t > 0, which lead from its centre to the bounds. */
import { MIN_NORMAL } from '@sf/core/internal';
import type { Run } from '../run';
import { halfWidth, spacingTowards } from '../spacing';
import { Endpoint } from './endpoint';

export interface Wing {
  /** The x of the node with this growth, exp(π/2·sinh |t|); not finite if the node is out of reach. */
  at(growth: number): number;
  /** Puts f times |dx/d ln growth| into the run's value, and tells whether f was finite. */
  weigh(growth: number): boolean;
  /** The error that comes from the spacing of doubles at the bound. */
  readonly doubt: number;
}

/** The bounds of the user's call, from which the second argument of tanh-sinh's integrand is measured. */
export type Bounds = readonly [lower: number, upper: number];

/** A range with fewer gaps between doubles than this cannot show what f does at its bounds. */
const FEWEST_GAPS = 16;

export function isCramped(a: number, b: number): boolean {
  return Number.isFinite(b - a) && b - a < FEWEST_GAPS * Math.max(spacingTowards(a, 1), spacingTowards(b, -1));
}

export function complementOf(x: number, [lower, upper]: Bounds): number {
  if (lower === -Infinity && upper === Infinity) return x < 0 ? lower : upper;
  return x - lower < upper - x ? lower - x : upper - x;
}

function scaled(run: Run, factor: number): true {
  run.re *= factor;
  run.im *= factor;
  return true;
}

/** Calls f at a distance from `bound`, with a second argument if there are `bounds` to measure it from. */
function sampler(run: Run, bound: number, direction: number, bounds?: Bounds): (x: number, d: number) => boolean {
  if (!bounds) return (x) => run.evaluate(x);
  if (bounds.includes(bound)) return (x, distance) => run.evaluate(x, -direction * distance);
  return (x) => run.evaluate(x, complementOf(x, bounds));
}

/** A wing that closes in on a finite bound. `slope` is |d ln distance / d ln growth|. */
function inwards(
  run: Run,
  [bound, other]: readonly [number, number],
  distance: (growth: number) => number,
  slope: (growth: number) => number,
  bounds?: Bounds,
): Wing {
  const direction = Math.sign(other - bound);
  const endpoint = new Endpoint(run, bound, direction, sampler(run, bound, direction, bounds));
  // Subnormal distances have few digits, so only a tiny range uses them.
  const floor = Math.max(Math.min(MIN_NORMAL, 1e-20 * Math.min(distance(1), Math.abs(bound) || 1)), Number.MIN_VALUE);
  const nearest = Math.max(run.settings.minComplement, floor);
  const hasRoom = !isCramped(Math.min(bound, other), Math.max(bound, other));
  if (hasRoom && spacingTowards(bound, direction) > 2 * nearest) endpoint.fit(bounds !== undefined);
  return {
    at: (growth) => (distance(growth) >= nearest ? endpoint.at(distance(growth)) : NaN),
    weigh: (growth) => endpoint.weigh(distance(growth)) && scaled(run, slope(growth)),
    doubt: endpoint.doubt,
  };
}

/** x = centre + half·tanh(π/2·sinh t), measured from the nearer bound. */
function tanhSinhWings(run: Run, a: number, b: number, bounds?: Bounds): Wing[] {
  const half = halfWidth(a, b);
  const distance = (growth: number): number => (half / growth) * (2 / (growth + 1 / growth));
  const slope = (growth: number): number => 2 / (1 + 1 / (growth * growth));
  return [inwards(run, [a, b], distance, slope, bounds), inwards(run, [b, a], distance, slope, bounds)];
}

/** x = bound ± unit·exp(π/2·sinh t). */
function expSinhWings(run: Run, bound: number, infinity: number, bounds?: Bounds): Wing[] {
  const direction = Math.sign(infinity);
  const unit = Math.max(1, Math.abs(bound));
  const sample = sampler(run, bound, direction, bounds);
  const at = (growth: number): number => bound + direction * unit * growth;
  const weigh = (growth: number): boolean => sample(at(growth), unit * growth) && scaled(run, unit * growth);
  const distance = (growth: number): number => unit / growth;
  return [{ at, weigh, doubt: 0 }, inwards(run, [bound, infinity], distance, () => 1, bounds)];
}

/** x = sinh(π/2·sinh t). */
function sinhSinhWings(run: Run, bounds?: Bounds): Wing[] {
  return [-1, 1].map((direction) => {
    const sample = sampler(run, 0, direction, bounds);
    const at = (growth: number): number => (direction * (growth - 1 / growth)) / 2 + 0;
    const weigh = (growth: number): boolean => sample(at(growth), 0) && scaled(run, (growth + 1 / growth) / 2);
    return { at, weigh, doubt: 0 };
  });
}

/** The change of variable that suits a < b. */
export function wingsOf(run: Run, a: number, b: number, bounds?: Bounds): Wing[] {
  if (a > -Infinity) return b < Infinity ? tanhSinhWings(run, a, b, bounds) : expSinhWings(run, a, b, bounds);
  return b < Infinity ? expSinhWings(run, b, a, bounds) : sinhSinhWings(run, bounds);
}
