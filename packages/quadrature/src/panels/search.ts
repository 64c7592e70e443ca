/** Looks for what the nodes of a rule have passed over. */
import { type Run, WIDEST_ZERO } from '../run';
import { halfWidth } from '../spacing';
import { type Edge, edgeAt, isOpen, openEdge, type Panel, type Source } from './panel';

/** Each panel where f vanishes is tried at this many more points, if it begins nearer to the origin than `NEAR`. */
const SECOND_LOOK = 48;
const NEAR = 1e6;

/** The evaluations of each further pass, while f has been zero everywhere. */
const PASSES = [20_000, 800_000];

type Searched = Panel & { readonly source?: Source };

function nonZeroPoint(run: Run, { lower, upper, source = run }: Searched, points: number): Edge | undefined {
  const halfStep = halfWidth(lower.x, upper.x) / points;
  for (let i = 0; i < points && run.evaluations < run.settings.maxEvaluations; i++) {
    const x = lower.x + (2 * i + 1) * halfStep;
    if (x > lower.x && x < upper.x && source.evaluate(x) && (source.re !== 0 || source.im !== 0)) {
      return edgeAt(source, x);
    }
  }
  return undefined;
}

/** Looks between the nodes of the panels where f was zero, and divides them where it is not. */
export function findPeaks<P extends Searched>(run: Run, start: P[], divide: (panel: P, cut: Edge) => P[]): P[] {
  const isBlank = ({ estimate, isSuspect }: P): boolean => estimate.l1Norm === 0 && !isSuspect && !(estimate.error > 0);
  const isNear = ({ lower, upper }: P): boolean => Math.max(lower.x, -upper.x) < NEAR;
  const pass = (panels: P[], pointsFor: (panel: P) => number): P[] =>
    panels.flatMap((panel) => {
      const cut = isBlank(panel) && nonZeroPoint(run, panel, pointsFor(panel));
      return cut ? divide(panel, cut) : [panel];
    });
  const width = start.reduce(
    (sum, { lower, upper, source = run }) => sum + (source === run ? upper.x - lower.x : 1 / 0),
    0,
  );
  let panels = pass(start, (panel) => (isNear(panel) ? SECOND_LOOK : 0));
  for (const points of run.isInner ? [] : width > WIDEST_ZERO ? PASSES : PASSES.slice(0, 1)) {
    if (panels.every(isBlank)) panels = pass(panels, () => Math.ceil(points / start.length));
  }
  return panels;
}

/** A singularity must rise this much above the highest node. */
const RISE = 1.2;

/** Climbs |f| from the highest node to the last bit of x. Returns an open edge there if the top is a singularity. */
export function findSingularity(run: Run, { lower, upper, summit }: Panel): Edge | undefined {
  if (!summit) return undefined;
  let [left, top, right] = [lower, summit, upper];
  for (let i = 0; i < 200; i++) {
    const goesRight = right.x - top.x > top.x - left.x;
    const far = goesRight ? right : left;
    const golden = top.x + 0.382 * (far.x - top.x);
    if (golden === top.x) break;
    const trial = edgeAt(run, golden);
    if (isOpen(trial)) return trial;
    if (trial.size > top.size) [left, top, right] = goesRight ? [top, trial, right] : [left, trial, top];
    else [left, right] = goesRight ? [left, trial] : [trial, right];
  }
  if (left === lower || right === upper || top.size < RISE * summit.size) return undefined;
  // A singularity on one side only begins at the double before its highest value.
  const foot = left.size < right.size ? left : right;
  return openEdge(foot.size < top.size / 16 ? foot.x : top.x);
}
