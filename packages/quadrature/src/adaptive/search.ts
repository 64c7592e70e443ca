/** Looks for what the nodes of a rule have passed over. */
import { type Integration, WIDEST_ZERO } from '../integration';
import { halfWidth } from '../spacing';
import { type Edge, edgeAt, isOpen, openEdge, type Panel, type Integrand } from './panel';

/** Each panel where f vanishes is tried at this many more points, if it begins nearer to the origin than `NEAR`. */
const EXTRA_POINTS = 48;
const NEAR = 1e6;

/** The evaluations of each further pass, while f has been zero everywhere. */
const PASSES = [20_000, 800_000];

type Searched = Panel & { readonly integrand?: Integrand };

function nonZeroPoint(
  integration: Integration,
  { lower, upper, integrand = integration }: Searched,
  points: number,
): Edge | undefined {
  const halfStep = halfWidth(lower.x, upper.x) / points;
  for (let i = 0; i < points && integration.evaluations < integration.settings.maxEvaluations; i++) {
    const x = lower.x + (2 * i + 1) * halfStep;
    if (x > lower.x && x < upper.x && integrand.evaluate(x) && (integrand.re !== 0 || integrand.im !== 0)) {
      return edgeAt(integrand, x);
    }
  }
  return undefined;
}

/** Looks between the nodes of the panels where f was zero, and divides them where it is not. */
export function findPeaks<P extends Searched>(
  integration: Integration,
  start: P[],
  divide: (panel: P, cut: Edge) => P[],
): P[] {
  const isZero = ({ estimate, isUnresolved }: P): boolean =>
    estimate.l1Norm === 0 && !isUnresolved && !(estimate.error > 0);
  const isNear = ({ lower, upper }: P): boolean => Math.max(lower.x, -upper.x) < NEAR;
  const pass = (panels: P[], pointsFor: (panel: P) => number): P[] =>
    panels.flatMap((panel) => {
      const cut = isZero(panel) && nonZeroPoint(integration, panel, pointsFor(panel));
      return cut ? divide(panel, cut) : [panel];
    });
  const width = start.reduce(
    (sum, { lower, upper, integrand = integration }) => sum + (integrand === integration ? upper.x - lower.x : 1 / 0),
    0,
  );
  let panels = pass(start, (panel) => (isNear(panel) ? EXTRA_POINTS : 0));
  for (const points of integration.isInner ? [] : width > WIDEST_ZERO ? PASSES : PASSES.slice(0, 1)) {
    if (panels.every(isZero)) panels = pass(panels, () => Math.ceil(points / start.length));
  }
  return panels;
}

/** A singularity must rise this much above the highest node. */
const RISE = 1.2;

/** Maximises |f| by golden section, to the last bit of x. Returns an open edge there if that is a singularity. */
export function findSingularity(integration: Integration, { lower, upper, highest }: Panel): Edge | undefined {
  if (!highest) return undefined;
  let [left, top, right] = [lower, highest, upper];
  for (let i = 0; i < 200; i++) {
    const goesRight = right.x - top.x > top.x - left.x;
    const far = goesRight ? right : left;
    const golden = top.x + 0.382 * (far.x - top.x);
    if (golden === top.x) break;
    const trial = edgeAt(integration, golden);
    if (isOpen(trial)) return trial;
    if (trial.size > top.size) [left, top, right] = goesRight ? [top, trial, right] : [left, trial, top];
    else [left, right] = goesRight ? [left, trial] : [trial, right];
  }
  if (left === lower || right === upper || top.size < RISE * highest.size) return undefined;
  // A singularity on one side only begins at the double before its highest value.
  const lowerSide = left.size < right.size ? left : right;
  return openEdge(lowerSide.size < top.size / 16 ? lowerSide.x : top.x);
}
