/** The loop of the adaptive integrators: divide the worst panels until the whole is good enough. */
import type { LevelLimits } from '../options';
import type { Estimate, Integration } from '../integration';
import { Sum } from '../sum';
import { isDivisible, isOpen, type Panel } from './panel';

/** Work is bounded by `maxEvaluations`, so a panel may be halved all the way down to the least doubles. */
export const ADAPTIVE_LEVELS: LevelLimits = [1000, 1000];

/** Each round divides the panels whose error is at least this part of the worst. */
const BATCH = 1 / 8;

function canDivide(integration: Integration, panel: Panel): boolean {
  return panel.depth < integration.settings.maxLevels && isDivisible(panel);
}

/** An error that outlasts dozens of halvings at an open edge is a strong singularity, of which the nodes see little. */
function finalError({ lower, upper, depth, estimate }: Panel): number {
  return depth > 32 && (isOpen(lower) || isOpen(upper)) ? 16 * estimate.error : estimate.error;
}

function total(integration: Integration, panels: readonly Panel[]): Estimate {
  const sum = new Sum();
  let error = 0;
  let irreducible = 0;
  let levels = 0;
  let largestTerm = 0;
  for (const panel of panels) {
    const { estimate } = panel;
    sum.add(estimate.re, estimate.im, estimate.l1Norm);
    irreducible += estimate.irreducible;
    if (canDivide(integration, panel)) error += estimate.error;
    else irreducible += panel.isUnresolved && isDivisible(panel) ? Infinity : finalError(panel);
    levels = Math.max(levels, panel.depth);
    largestTerm = Math.max(largestTerm, estimate.largestTerm ?? 0);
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
  let panels = start;
  for (;;) {
    const estimate = total(integration, panels);
    const divisible = panels.filter((panel) => canDivide(integration, panel));
    const hasUnresolved = divisible.some((panel) => panel.isUnresolved);
    const isDone = integration.isDone(estimate, aim());
    if (isDone && !hasUnresolved) return { panels, estimate };
    if (integration.evaluations >= integration.settings.maxEvaluations) {
      return { panels, estimate: hasUnresolved ? { ...estimate, error: Infinity } : estimate };
    }
    const worst = divisible.reduce((largest, panel) => Math.max(largest, panel.estimate.error), 0);
    const next: P[] = [];
    for (const panel of panels) {
      const isDue = panel.isUnresolved || (!isDone && panel.estimate.error >= BATCH * worst);
      if (isDue && canDivide(integration, panel) && integration.evaluations < integration.settings.maxEvaluations)
        next.push(...divide(panel));
      else next.push(panel);
    }
    panels = next;
  }
}
