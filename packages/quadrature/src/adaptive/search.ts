/** Looks for what the nodes of a rule have passed over. */
import type { Integration, Sequence } from '../integration';
import { halfWidth, spacingAt } from '../spacing';
import { type Edge, edgeAt, isOpen, openEdge, type Panel, type Integrand } from './panel';

/** A panel where f vanishes is tried at this many more points. */
export const EXTRA_POINTS = 48;

/** If f is zero at all those too, the whole range is tried at this many. */
export const SEARCH_POINTS = 20_000;

type Searched = Panel & { readonly integrand?: Integrand };

/** The points of a panel to try. */
export interface Grid {
  readonly points: number;
  /** For a panel that reaches 0 or ∞: the points lead there from its other edge in this ratio, and are not evenly spread. */
  readonly ratio?: number;
  /** Whether the grid stands in for the rule's own nodes, so that `maxEvaluations` may not cut it short. */
  readonly isRequired?: boolean;
}

function sequenceOf({ lower, upper }: Panel, { points, ratio }: Grid): Sequence {
  if (ratio) {
    const isInfinite = upper.x - lower.x === Infinity;
    const from = lower.x === 0 || lower.x === -Infinity ? upper.x : lower.x;
    const factor = isInfinite ? ratio : 1 / ratio;
    const hasRoom = Math.abs(from) > 1e-280 && Math.abs(from) < 1e280;
    return { origin: 0, first: factor * from, ratio: factor, step: 0, count: hasRoom ? points : 0 };
  }
  const half = halfWidth(lower.x, upper.x);
  // No point may round to an edge.
  const count = half < Infinity ? Math.min(points, Math.floor(half / spacingAt(Math.max(-lower.x, upper.x)))) : 0;
  return { origin: lower.x, first: half / count, ratio: 1, step: 2 * (half / count), count };
}

function nonZeroPoint(integration: Integration, panel: Searched, grid: Grid): Edge | undefined {
  const { integrand = integration } = panel;
  const sequence = sequenceOf(panel, grid);
  const left = grid.isRequired ? Infinity : integration.settings.maxEvaluations - integration.evaluations;
  const x = integrand.findNonZero(left < sequence.count ? { ...sequence, count: left } : sequence);
  return x === undefined ? x : edgeAt(integrand, x);
}

function isZero({ estimate, isUnresolved }: Panel): boolean {
  return estimate.l1Norm === 0 && !isUnresolved && !(estimate.error > 0);
}

/**
 * Looks between the nodes of the panels where f was zero, and divides them where it is not. Each grid after the first is
 * tried only while f has been zero everywhere. An outer integral may ask for thousands of such zeros, which bounds the
 * size of the grids.
 */
export function findPeaks<P extends Searched>(
  integration: Integration,
  start: P[],
  divide: (panel: P, cut: Edge) => P[],
  grids: readonly ((panel: P) => Grid)[],
): P[] {
  let panels = start;
  for (const gridFor of grids) {
    panels = panels.flatMap((panel) => {
      const cut = isZero(panel) && nonZeroPoint(integration, panel, gridFor(panel));
      return cut ? divide(panel, cut) : [panel];
    });
    if (!panels.every(isZero)) break;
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
