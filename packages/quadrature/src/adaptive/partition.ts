/** The initial partition of `integrate`, a graded mesh: fine enough, at each scale, that a peak of ordinary width touches a node. */
import type { Integration } from '../integration';
import { halfWidth } from '../spacing';
import { modulus } from '../sum';
import { type Edge, edgeAt, isOpen, openEdge } from './panel';

/** No panel is wider than this part of the range. */
const PARTS = 32;

/** A segment has four panels to the octave from the distance 1 to this one, and elsewhere one. */
const FINE_TO = 1048576;

/** It also has four from this part of the integrand's own scale to this multiple, so that units do not matter. */
const BELOW_SCALE = 1 / 16;
const ABOVE_SCALE = 65536;

/** From here an infinite segment is one panel, unless the fine mesh or the segment's start lies further out. */
const TAIL_FROM = 4294967296;

/** The scale is sought at distances in this ratio, from 1e-30 to 1e30. */
const SCAN_RATIO = 8;
const SCAN_LIMIT = 1.2676506002282294e30;

/** The first panel is this many times as wide as a stretch at its start where f is not finite, if the scale leaves room. */
const PAST_NON_FINITE = 1e9;

/** The stretch between two of the bounds, the breakpoints and the origin. It starts at its end nearer to the origin. */
interface Segment {
  readonly near: number;
  readonly direction: number;
  readonly length: number;
  /** Next to a distant bound, a narrower panel would hold too few doubles. */
  readonly narrowest: number;
}

interface Scale {
  /** The distance from the start at which an octave holds the most of the integral; 1 if none holds any. */
  readonly scale: number;
  /** The greatest distance, far below that one, at which f was not finite; or 0. */
  readonly nonFiniteTo: number;
}

function findScale(integration: Integration, { near, direction, length, narrowest }: Segment): Scale {
  const nearest = Math.max(narrowest, integration.settings.minComplement, Math.min(1, length) / SCAN_LIMIT);
  let found = { scale: 1, nonFiniteTo: 0 };
  let [largest, nonFiniteTo] = [0, 0];
  for (let distance = nearest; distance < Math.min(length / 2, SCAN_LIMIT); distance *= SCAN_RATIO) {
    if (!integration.evaluate(near + direction * distance)) nonFiniteTo = distance;
    const share = distance * modulus(integration.re, integration.im);
    if (!(share > largest && share < Infinity)) continue;
    largest = share;
    found = { scale: distance, nonFiniteTo };
  }
  return found;
}

/** The inner edges of a segment, in order from its start. */
function meshPoints(segment: Segment, { scale, nonFiniteTo }: Scale, widest: number): number[] {
  const { near, direction, narrowest } = segment;
  const tailFrom = Math.min(Math.max(TAIL_FROM, 16 * Math.abs(near), ABOVE_SCALE * scale), 1e300);
  const length = segment.length < Infinity ? segment.length : tailFrom;
  const unit = Math.max(Math.min(1, SCAN_RATIO * scale), Math.min(PAST_NON_FINITE * nonFiniteTo, scale));
  const xs = [];
  for (let distance = 0; ;) {
    const isNearScale = distance >= BELOW_SCALE * scale && distance < ABOVE_SCALE * scale;
    const isFine = isNearScale || distance < unit || (distance >= BELOW_SCALE && distance < FINE_TO);
    const step = Math.max(narrowest, Math.min(widest, isFine ? Math.max(unit, distance) / 5 : distance));
    distance += step;
    if (distance + step / 2 > length || !Number.isFinite(near + direction * distance)) return xs;
    xs.push(near + direction * distance);
  }
}

/** The bounds, and between them in order those of the points that lie there. */
export function cutsBetween(a: number, b: number, points: readonly number[]): number[] {
  return [a, ...new Set(points.filter((x) => x > a && x < b).sort((x, y) => x - y)), b];
}

/** The edges of the panels, and the distance from the origin at which their fine mesh ends. */
export function initialPartition(
  integration: Integration,
  a: number,
  b: number,
): { spans: [lower: Edge, upper: Edge][]; fineTo: number } {
  const cuts = cutsBetween(a, b, [0, ...integration.settings.breakpoints]);
  const widest = halfWidth(a, b) / (PARTS / 2);
  let fineTo = FINE_TO;
  const segments = cuts.slice(1).map((upper, i) => {
    const [near, far] = upper > 0 ? [cuts[i], upper] : [upper, cuts[i]];
    const narrowest = Math.max(1e-9 * Math.abs(near), 1e-305);
    const segment = { near, direction: Math.sign(far - near), length: Math.abs(far - near), narrowest };
    const found = findScale(integration, segment);
    fineTo = Math.max(fineTo, ABOVE_SCALE * found.scale);
    const edges = [openEdge(near)];
    for (const x of meshPoints(segment, found, widest)) {
      edges.push(edgeAt(integration, x));
      // Two in a row are a gap, and not lone points that could be stepped over.
      if (edges.length > 2 && edges.slice(-2).every(isOpen)) throw integration.nonFiniteAt(x);
    }
    edges.push(openEdge(far));
    return upper > 0 ? edges : edges.reverse();
  });
  return {
    spans: segments.flatMap((edges) => edges.slice(1).map((edge, j): [Edge, Edge] => [edges[j], edge])),
    fineTo,
  };
}
