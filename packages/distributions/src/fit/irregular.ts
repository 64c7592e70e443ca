/**
 * A maximum on a kink of the likelihood, as for a Laplace law, or on the edge of what the data allows, as for a uniform one.
 * The parameters that sit there are held, the rest must be at a smooth maximum, and no point nearby may be higher.
 */
import type { Values } from './estimator';
import { byNewton, bySimplex, distanceOfFall, exceeds, type Maximum, type Surface } from './search';

/** The likelihood is examined at this part of the distance over which it falls. */
const CLOSE = 1e-3;

/** Over an eighth of a step, a second difference falls to 1/64 if it is smooth, and to 1/8 at a kink. */
const SMOOTH_FROM = 40;
const SMOOTH_TO = 100;

/** A likelihood that falls by more than this so close to its top has a pole there. */
const POLE = 1;

/** Points nearby are tried at these parts of the widths, and may be higher by this much. */
const POLL_DISTANCES = [0.3, 1e-2, 1e-4];
const POLL_SLOPES = [0.2, -0.2, 1, -1];
const POLL_SLACK = 1e-7;

const MOST_ROUNDS = 4;

/** The distances below and above a parameter's value over which the likelihood falls, with the others held. */
function widthsOf(logLikelihood: Surface['logLikelihood'], values: Values, name: string): number[] {
  const along = (side: number) => (t: number) => logLikelihood({ ...values, [name]: values[name] + side * t });
  return [-1, 1].map((side) => distanceOfFall(along(side), Math.abs(values[name]) / 1e6 || 1e-6));
}

/** A kink has no second derivative. Its standard error is that of the parabola which falls as far over the same width. */
export function errorAtKink(logLikelihood: Surface['logLikelihood'], values: Values, name: string): number {
  const [below, above] = widthsOf(logLikelihood, values, name);
  return (below + above) / 4;
}

/** The last double from `within` towards `beyond` at which f is finite. */
function edgeBetween(f: (x: number) => number, within: number, beyond: number): number {
  for (let middle; (middle = within / 2 + beyond / 2) !== within && middle !== beyond;) {
    if (f(middle) > -Infinity) within = middle;
    else beyond = middle;
  }
  return within;
}

type Place = { readonly kind: 'smooth' | 'kink' | 'edge' | 'pole'; readonly value: number };

function placeOf(f: (x: number) => number, value: number, width: number, data: Float64Array): Place {
  const step = Math.max(CLOSE * width, 16 * Number.EPSILON * Math.abs(value));
  const top = f(value);
  const side = [-1, 1].find((one) => f(value + one * step) === -Infinity);
  if (side) {
    const edge = edgeBetween(f, value, value + side * step);
    const [inner, further] = [1, 16].map((count) => f(edge - side * count * step));
    // A bounded likelihood gains over the last sixteenth of the way a sixteenth, and a pole far more.
    const gain = f(edge) - inner;
    if (further === -Infinity || gain > Math.max(POLL_SLACK, (f(edge) - further) / 4)) return { kind: 'pole', value };
    return f(edge) >= Math.max(top - POLL_SLACK, inner) ? { kind: 'edge', value: edge } : { kind: 'smooth', value };
  }
  const [long, short] = [step, step / 8].map((t) => 2 * top - f(value - t) - f(value + t));
  if (long > SMOOTH_FROM * short && long < SMOOTH_TO * short) return { kind: 'smooth', value };
  // Most kinks are at a value of the data.
  const nearest = data.reduce((a, b) => (Math.abs(b - value) < Math.abs(a - value) ? b : a));
  return { kind: long > POLE ? 'pole' : 'kink', value: f(nearest) >= top ? nearest : value };
}

/** A higher point along an axis or a diagonal, if there is one. */
function poll({ logLikelihood, free, count }: Surface, top: Maximum, widths: number[]): Values | undefined {
  for (const distance of POLL_DISTANCES.flatMap((t) => [t, -t])) {
    for (const [i, first] of free.entries()) {
      for (const [j, second] of free.entries()) {
        for (const slope of i === j ? [0] : POLL_SLOPES) {
          const values = { ...top.values };
          values[first] += distance * widths[i];
          values[second] += slope * distance * widths[j];
          if (exceeds(logLikelihood(values), top.logLikelihood + POLL_SLACK, count)) return values;
        }
      }
    }
  }
  return undefined;
}

/** @param start The end of a search by the simplex method. */
export function irregularMaximum(surface: Surface, start: Values, data: Float64Array): Maximum {
  const { logLikelihood, free } = surface;
  let values = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const widths = free.map((name) => Math.max(...widthsOf(logLikelihood, values, name)));
    if (widths.includes(Infinity)) break;
    const kinds = free.map((name, i) => {
      const { kind, value } = placeOf((x) => logLikelihood({ ...values, [name]: x }), values[name], widths[i], data);
      values = { ...values, [name]: value };
      return kind;
    });
    if (kinds.includes('pole')) break;
    const top = byNewton({ ...surface, free: free.filter((_, i) => kinds[i] === 'smooth') }, values);
    const higher = poll(surface, top, widths);
    if (top.converged && !higher) {
      const kinks = free.filter((_, i) => kinds[i] === 'kink');
      const errors = Object.fromEntries(kinks.map((name) => [name, errorAtKink(logLikelihood, top.values, name)]));
      return { ...top, errors: { ...top.errors, ...errors } };
    }
    if (!higher) break;
    values = bySimplex(surface, higher);
  }
  return { values, errors: {}, logLikelihood: logLikelihood(values), converged: false };
}
