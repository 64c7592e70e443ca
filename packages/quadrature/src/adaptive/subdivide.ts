/** The loop of the adaptive integrators: divide the worst panels until the whole is good enough. */
import type { LevelLimits } from '../options';
import type { Estimate, Integration } from '../integration';
import { Sum } from '../sum';
import { isDivisible, isOpen, type Panel } from './panel';

/** Work is bounded by `maxEvaluations`, so a panel may be halved all the way down to the least doubles. */
export const ADAPTIVE_LEVELS: LevelLimits = [1000, 1000];

/** Each round divides the panels whose error is at least this part of the worst. */
const BATCH = 1 / 8;

/** An error that outlasts dozens of halvings at an open edge is a strong singularity, of which the nodes see little. */
function finalError({ lower, upper, depth, estimate }: Panel): number {
  return depth > 32 && (isOpen(lower) || isOpen(upper)) ? 16 * estimate.error : estimate.error;
}

/** A panel with what it adds to the whole. Every round reads all of these, and divides only a few. */
interface Share<P extends Panel> extends Required<Estimate> {
  readonly panel: P;
  readonly canDivide: boolean;
  readonly mustDivide: boolean;
  /** The error of a panel that cannot be divided. */
  readonly leftOver: number;
}

function shareOf<P extends Panel>(integration: Integration, panel: P): Share<P> {
  const { re, im, l1Norm, error, irreducible, largestTerm = 0 } = panel.estimate;
  const canDivide = panel.depth < integration.settings.maxLevels && isDivisible(panel);
  const mustDivide = canDivide && panel.isUnresolved;
  const leftOver = canDivide ? 0 : panel.isUnresolved && isDivisible(panel) ? Infinity : finalError(panel);
  const levels = panel.depth;
  return {
    panel,
    canDivide,
    mustDivide,
    leftOver,
    re,
    im,
    l1Norm,
    error: canDivide ? error : 0,
    irreducible,
    levels,
    largestTerm,
  };
}

function total(shares: readonly Share<Panel>[]): Estimate {
  const sum = new Sum();
  let error = 0;
  let irreducible = 0;
  let levels = 0;
  let largestTerm = 0;
  for (const share of shares) {
    sum.add(share.re, share.im, share.l1Norm);
    error += share.error;
    irreducible = irreducible + share.irreducible + share.leftOver;
    levels = Math.max(levels, share.levels);
    largestTerm = Math.max(largestTerm, share.largestTerm);
  }
  return { re: sum.re, im: sum.im, l1Norm: sum.l1Norm, error, irreducible, levels, largestTerm };
}

/** @param aim The part of the tolerance to aim for, which may change as evaluations are spent. */
export function subdivide<P extends Panel>(
  integration: Integration,
  start: readonly P[],
  divide: (panel: P) => P[],
  aim: () => number,
): { panels: readonly P[]; estimate: Estimate } {
  const sharesOf = (panels: readonly P[]): Share<P>[] => panels.map((panel) => shareOf(integration, panel));
  const mayEvaluate = (): boolean => integration.evaluations < integration.settings.maxEvaluations;
  let shares = sharesOf(start);
  for (;;) {
    const estimate = total(shares);
    const hasUnresolved = shares.some(({ mustDivide }) => mustDivide);
    const isDone = integration.isDone(estimate, aim());
    if ((isDone && !hasUnresolved) || !mayEvaluate()) {
      const panels = shares.map(({ panel }) => panel);
      return { panels, estimate: hasUnresolved ? { ...estimate, error: Infinity } : estimate };
    }
    let worst = 0;
    for (const { error } of shares) worst = Math.max(worst, error);
    const next: Share<P>[] = [];
    for (const share of shares) {
      const isDue = share.mustDivide || (share.canDivide && !isDone && share.error >= BATCH * worst);
      if (isDue && mayEvaluate()) next.push(...sharesOf(divide(share.panel)));
      else next.push(share);
    }
    shares = next;
  }
}
