/** NaN and infinite values of an integrand, and whether anything is lost by taking them for 0. */

/** A NaN or an infinity that the integrand gave. It is thrown to end an integration, and never leaves this package. */
export class NonFinite {
  /** @param cause The `EvaluationError` that f threw in place of NaN, if it did. */
  constructor(
    readonly x: number,
    readonly y: number,
    readonly cause?: Error,
  ) {}
}

/** |f| at x. Where f is not finite, it is 0. */
export interface Sample {
  readonly x: number;
  readonly size: number;
  readonly nonFinite?: NonFinite;
}

/** The bulk of an integral begins where this part of it has been passed. */
const BULK = 1e-3;

/** A gap is thin if it is this many times its width away from the bulk. */
const THIN = 1e4;

/** A gap that is not thin may be the end of f's domain. It passes only if it hides less than this part of the integral. */
const DIED_AWAY = 1e-10;

/** A singularity such as x^-0.9 holds about this many times the width of a gap times the value at its edge. */
const SAFETY = 16;

const MOST_GAPS = 1000;
const BISECTIONS = 40;

/** Calls f once more. */
export type Sampler = (x: number) => Sample;

/** One side of a gap. */
interface Side {
  /** -1 below the gap, and 1 above it. */
  readonly direction: number;
  /** The index of the last finite value that the rule met. */
  readonly index: number;
  /** The last finite value that is known. */
  readonly edge: Sample;
}

/** A point between two others, which is their geometric mean if they differ much in size. */
function between(p: number, q: number): number {
  const [small, large] = Math.abs(p) < Math.abs(q) ? [p, q] : [q, p];
  if (Math.sign(small) !== Math.sign(large)) return 1e-20 * large;
  return large / small > 4 ? Math.sign(p) * Math.sqrt(Math.abs(p)) * Math.sqrt(Math.abs(q)) : p / 2 + q / 2;
}

function findEdge(finite: Sample, nonFinite: Sample, sampler: Sampler): Sample {
  for (let i = 0; i < BISECTIONS; i++) {
    const x = between(finite.x, nonFinite.x);
    if (x === finite.x || x === nonFinite.x) break;
    const sample = sampler(x);
    if (sample.nonFinite) nonFinite = sample;
    else finite = sample;
  }
  return finite;
}

/** How far the bulk lies from the edge; ∞ if not within `limit`. */
function distanceToBulk(samples: Sample[], { direction, index, edge }: Side, limit: number, l1Norm: number): number {
  let mass = 0;
  for (let i = index; samples[i + direction]; i += direction) {
    const [inner, outer] = [samples[i], samples[i + direction]];
    const distance = Math.abs(inner.x - edge.x);
    if (distance > limit) break;
    mass += Math.max(inner.size, outer.size) * Math.abs(outer.x - inner.x);
    if (mass >= BULK * l1Norm) return distance;
  }
  return Infinity;
}

/** The largest |f| within `reach` of the edge, and at two points at least. */
function largestNear(samples: Sample[], { direction, index, edge }: Side, reach: number, sampler?: Sampler): number {
  const isNear = (i: number): boolean => Math.abs(samples[i].x - edge.x) <= reach;
  let [largest, i] = [edge.size, index];
  for (; samples[i] && isNear(i); i += direction) largest = Math.max(largest, samples[i].size);
  if (!samples[i]) return largest;
  if (sampler) return Math.max(largest, sampler(edge.x + direction * reach).size);
  return i === index + direction ? Math.max(largest, samples[i].size) : largest;
}

/**
 * The error of taking f for 0 in its gaps, which are the stretches where it is not finite. It throws a `NonFinite` from
 * a gap that matters.
 *
 * A gap is judged from each side by f over a like width, or over the last quarter of the way from the bulk if that is
 * less. No length enters but those that f itself shows, so the verdict is the same in any units.
 *
 * @param l1Norm The integral of |f| outside the gaps.
 * @param allowed The error that thin gaps may bring.
 */
export function errorOfGaps(samples: Sample[], l1Norm: number, allowed: number, sampler?: Sampler): number {
  samples.sort((p, q) => p.x - q.x);
  let error = 0;
  for (let first = 0, gaps = 0; first < samples.length; first++) {
    if (!samples[first].nonFinite) continue;
    let last = first;
    while (samples[last + 1]?.nonFinite) last++;
    const [below, above] = [first - 1, last + 1].map((index): Side | undefined => {
      const direction = index < first ? -1 : 1;
      const edge =
        samples[index] && sampler ? findEdge(samples[index], samples[index - direction], sampler) : samples[index];
      return edge && { direction, index, edge };
    });
    if (++gaps > MOST_GAPS || !(below || above) || !(l1Norm < Infinity)) throw samples[first].nonFinite;
    const width = (above?.edge ?? samples[last]).x - (below?.edge ?? samples[first]).x;
    for (const side of [below, above]) {
      if (!side) continue;
      const node = samples[side.index];
      const distance = distanceToBulk(samples, side, THIN * width, l1Norm);
      const reach = Math.min(width, distance / 4);
      const size = largestNear(samples, side, reach, sampler);
      // The rule has also missed what lies between its last node and the edge.
      const missed = Math.min(node.size, side.edge.size) * Math.abs(node.x - side.edge.x);
      const loss = missed + (size === 0 ? 0 : SAFETY * size * (reach || width));
      error += loss;
      const isHarmless = loss <= DIED_AWAY * l1Norm || (distance >= THIN * width && error <= allowed);
      if (!isHarmless) throw samples[side.index - side.direction].nonFinite;
    }
    first = last;
  }
  return error;
}
