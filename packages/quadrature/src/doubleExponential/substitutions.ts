/** The three changes of variable. Each has two halves, t < 0 and t > 0, which lead from its centre to the bounds. */
import { MIN_NORMAL } from '@sf/core/internal';
import type { Integration } from '../integration';
import { halfWidth, spacingTowards } from '../spacing';
import { EndpointPowerLaw } from './endpoint';

export interface HalfSubstitution {
  /** The x of the node with this u = exp(π/2·sinh |t|); not finite if the node is out of reach. */
  at(u: number): number;
  /** Puts f times |dx/d ln u| into the integration's value, and tells whether f was finite. */
  evaluateWeighted(u: number): boolean;
  /** The error that comes from the spacing of doubles at the bound. */
  readonly endpointError: number;
}

/** The bounds of the user's call, from which the second argument of tanh-sinh's integrand is measured. */
export type Bounds = readonly [lower: number, upper: number];

/** A range with fewer gaps between doubles than this cannot show what f does at its bounds. */
const FEWEST_GAPS = 16;

export function hasFewDoubles(a: number, b: number): boolean {
  return Number.isFinite(b - a) && b - a < FEWEST_GAPS * Math.max(spacingTowards(a, 1), spacingTowards(b, -1));
}

export function complementOf(x: number, [lower, upper]: Bounds): number {
  if (lower === -Infinity && upper === Infinity) return x < 0 ? lower : upper;
  return x - lower < upper - x ? lower - x : upper - x;
}

function scaled(integration: Integration, factor: number): true {
  integration.re *= factor;
  integration.im *= factor;
  return true;
}

/** Calls f at a distance from `bound`, which is also its second argument if that is one of the `bounds`. */
function sampler(
  integration: Integration,
  bound: number,
  direction: number,
  bounds?: Bounds,
): (x: number, d: number) => boolean {
  if (!bounds?.includes(bound)) return (x) => integration.evaluate(x);
  return (x, distance) => integration.evaluate(x, -direction * distance);
}

/** A half that closes in on a finite bound. `jacobian` is |d ln distance / d ln u|. */
function towardsBound(
  integration: Integration,
  [bound, other]: readonly [number, number],
  distance: (u: number) => number,
  jacobian: (u: number) => number,
  bounds?: Bounds,
): HalfSubstitution {
  const direction = Math.sign(other - bound);
  const endpoint = new EndpointPowerLaw(integration, bound, direction, sampler(integration, bound, direction, bounds));
  // Subnormal distances have few digits, so only a tiny range uses them.
  const floor = Math.max(Math.min(MIN_NORMAL, 1e-20 * Math.min(distance(1), Math.abs(bound) || 1)), Number.MIN_VALUE);
  const nearest = Math.max(integration.settings.minComplement, floor);
  const hasRoom = !hasFewDoubles(Math.min(bound, other), Math.max(bound, other));
  if (hasRoom && spacingTowards(bound, direction) > 2 * nearest)
    endpoint.fit(Math.abs(other - bound), bounds !== undefined);
  return {
    at: (u) => (distance(u) >= nearest ? endpoint.at(distance(u)) : NaN),
    evaluateWeighted: (u) => endpoint.evaluateWeighted(distance(u)) && scaled(integration, jacobian(u)),
    endpointError: endpoint.error,
  };
}

/** x = centre + half·tanh(π/2·sinh t), measured from the nearer bound. */
function tanhSinhSubstitution(integration: Integration, a: number, b: number, bounds?: Bounds): HalfSubstitution[] {
  const half = halfWidth(a, b);
  const distance = (u: number): number => (half / u) * (2 / (u + 1 / u));
  const jacobian = (u: number): number => 2 / (1 + 1 / (u * u));
  return [
    towardsBound(integration, [a, b], distance, jacobian, bounds),
    towardsBound(integration, [b, a], distance, jacobian, bounds),
  ];
}

/** x = bound ± unit·exp(π/2·sinh t). */
function expSinhSubstitution(
  integration: Integration,
  bound: number,
  infinity: number,
  bounds?: Bounds,
): HalfSubstitution[] {
  const direction = Math.sign(infinity);
  const unit = Math.max(1, Math.abs(bound));
  const sample = sampler(integration, bound, direction, bounds);
  const at = (u: number): number => bound + direction * unit * u;
  const evaluateWeighted = (u: number): boolean => sample(at(u), unit * u) && scaled(integration, unit * u);
  const distance = (u: number): number => unit / u;
  return [
    { at, evaluateWeighted, endpointError: 0 },
    towardsBound(integration, [bound, infinity], distance, () => 1, bounds),
  ];
}

/** x = sinh(π/2·sinh t). */
function sinhSinhSubstitution(integration: Integration, bounds?: Bounds): HalfSubstitution[] {
  return [-1, 1].map((direction) => {
    const sample = sampler(integration, 0, direction, bounds);
    const at = (u: number): number => (direction * (u - 1 / u)) / 2 + 0;
    const evaluateWeighted = (u: number): boolean => sample(at(u), 0) && scaled(integration, (u + 1 / u) / 2);
    return { at, evaluateWeighted, endpointError: 0 };
  });
}

/** The change of variable that suits a < b. */
export function substitutionFor(integration: Integration, a: number, b: number, bounds?: Bounds): HalfSubstitution[] {
  if (a > -Infinity)
    return b < Infinity
      ? tanhSinhSubstitution(integration, a, b, bounds)
      : expSinhSubstitution(integration, a, b, bounds);
  return b < Infinity ? expSinhSubstitution(integration, b, a, bounds) : sinhSinhSubstitution(integration, bounds);
}
