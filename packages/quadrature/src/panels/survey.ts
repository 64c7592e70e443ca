/** The first panels of `integrate`: fine enough, at each scale, that a peak of ordinary width touches a node. */
import { FAR_OUT, type Fault, NEGLIGIBLE, type Run } from '../run';
import { halfWidth } from '../spacing';
import { type Edge, edgeAt, openEdge, type Panel } from './panel';

/** No panel is wider than this part of the range. */
const PARTS = 32;

/** Up to this distance from its start a stretch has four panels to the octave, and then one. */
const FINE_TO = 1048576;

/** From here an infinite stretch is one panel, unless it starts so far out that this is near. */
const TAIL_FROM = 4294967296;

/** The inner edges of a stretch, from its bound nearer to the origin to the other. */
function marks(near: number, far: number, widest: number): number[] {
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

/** Each stretch between a bound, a breakpoint and the origin, as panels in order away from the origin. */
export function survey(run: Run, a: number, b: number, measure: (lower: Edge, upper: Edge) => Panel): Panel[][] {
  const inner = [0, ...run.settings.breakpoints].filter((x) => x > a && x < b);
  const cuts = [a, ...new Set(inner.sort((x, y) => x - y)), b];
  const widest = halfWidth(a, b) / (PARTS / 2);
  return cuts.slice(1).map((upper, i) => {
    const [near, far] = upper > 0 ? [cuts[i], upper] : [upper, cuts[i]];
    const edges = [openEdge(near), ...marks(near, far, widest).map((x) => edgeAt(run, x)), openEdge(far)];
    return edges.slice(1).map((edge, j) => (upper > 0 ? measure(edges[j], edge) : measure(edge, edges[j])));
  });
}

/** Leaves out the panels where f is not finite far out, after it has died away for good, as x¹²·e⁻ˣ does. */
export function withoutOverflow(stretches: Panel[][]): { panels: Panel[]; ignored: Fault | undefined } {
  const l1Norm = stretches.flat().reduce((sum, { estimate }) => sum + estimate.l1Norm, 0);
  const isQuiet = ({ estimate }: Panel): boolean => estimate.l1Norm <= NEGLIGIBLE * l1Norm && l1Norm < Infinity;
  let ignored: Fault | undefined;
  const panels = stretches.flatMap((stretch) => {
    let hasDiedAway = stretch.length;
    for (let i = stretch.length - 1; i >= 0 && isQuiet(stretch[i]); i--) {
      if (!stretch[i].breakage) hasDiedAway = i;
    }
    return stretch.filter(({ breakage, fringe }, i) => {
      const fault = breakage ?? fringe?.fault;
      if (!fault || i <= hasDiedAway || Math.abs(fault.x) < FAR_OUT) return true;
      ignored ??= fault;
      return false;
    });
  });
  return { panels, ignored };
}
