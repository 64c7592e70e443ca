/** The initial partition of `integrate`, a graded mesh: fine enough, at each scale, that a peak of ordinary width touches a node. */
import { FAR_OUT, type NonFinite, NEGLIGIBLE, type Integration } from '../integration';
import { halfWidth } from '../spacing';
import { type Edge, edgeAt, openEdge, type Panel } from './panel';

/** No panel is wider than this part of the range. */
const PARTS = 32;

/** Up to this distance from its start a segment has four panels to the octave, and then one. */
const FINE_TO = 1048576;

/** From here an infinite segment is one panel, unless it starts so far out that this is near. */
const TAIL_FROM = 4294967296;

/** The inner edges of a segment, from its bound nearer to the origin to the other. */
function meshPoints(near: number, far: number, widest: number): number[] {
  const direction = Math.sign(far - near);
  const length =
    Math.abs(far) < Infinity ? Math.abs(far - near) : Math.min(Math.max(TAIL_FROM, 16 * Math.abs(near)), 1e300);
  // Next to a distant bound, a narrower panel would hold too few doubles.
  const narrowest = Math.max(1e-9 * Math.abs(near), 1e-305);
  const xs = [];
  for (let distance = 0; ;) {
    const step = Math.max(narrowest, Math.min(widest, distance < FINE_TO ? Math.max(1, distance) / 5 : distance));
    distance += step;
    if (distance + step / 2 > length || !Number.isFinite(near + direction * distance)) return xs;
    xs.push(near + direction * distance);
  }
}

/** Each segment, which lies between two of the bounds, the breakpoints and the origin, as panels in order away from the origin. */
export function initialPartition(
  integration: Integration,
  a: number,
  b: number,
  integratePanel: (lower: Edge, upper: Edge) => Panel,
): Panel[][] {
  const inner = [0, ...integration.settings.breakpoints].filter((x) => x > a && x < b);
  const cuts = [a, ...new Set(inner.sort((x, y) => x - y)), b];
  const widest = halfWidth(a, b) / (PARTS / 2);
  return cuts.slice(1).map((upper, i) => {
    const [near, far] = upper > 0 ? [cuts[i], upper] : [upper, cuts[i]];
    const edges = [openEdge(near), ...meshPoints(near, far, widest).map((x) => edgeAt(integration, x)), openEdge(far)];
    return edges
      .slice(1)
      .map((edge, j) => (upper > 0 ? integratePanel(edges[j], edge) : integratePanel(edge, edges[j])));
  });
}

/** Leaves out the panels where f is not finite far out, after it has died away for good, as x¹²·e⁻ˣ does. */
export function withoutOverflow(segments: Panel[][]): { panels: Panel[]; ignored: NonFinite | undefined } {
  const l1Norm = segments.flat().reduce((sum, { estimate }) => sum + estimate.l1Norm, 0);
  const isNegligible = ({ estimate }: Panel): boolean => estimate.l1Norm <= NEGLIGIBLE * l1Norm && l1Norm < Infinity;
  let ignored: NonFinite | undefined;
  const panels = segments.flatMap((segment) => {
    let hasDiedAway = segment.length;
    for (let i = segment.length - 1; i >= 0 && isNegligible(segment[i]); i--) {
      if (!segment[i].interiorNonFinite) hasDiedAway = i;
    }
    return segment.filter(({ interiorNonFinite, tailNonFinite }, i) => {
      const nonFinite = interiorNonFinite ?? tailNonFinite?.nonFinite;
      if (!nonFinite || i <= hasDiedAway || Math.abs(nonFinite.x) < FAR_OUT) return true;
      ignored ??= nonFinite;
      return false;
    });
  });
  return { panels, ignored };
}
