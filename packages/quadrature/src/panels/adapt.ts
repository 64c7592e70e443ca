/** The loop of the adaptive integrators: divide the worst panels until the whole is good enough. */
import type { LevelLimits } from '../options';
import type { Estimate, Run } from '../run';
import { Sum } from '../sum';
import { isDivisible, isOpen, type Panel } from './panel';

/** Work is bounded by `maxEvaluations`, so a panel may be halved all the way down to the least doubles. */
export const ADAPTIVE_LEVELS: LevelLimits = [1000, 1000];

/** Each round divides the panels whose error is at least this part of the worst. */
const BATCH = 1 / 8;

function canDivide(run: Run, panel: Panel): boolean {
  return panel.depth < run.settings.maxLevels && isDivisible(panel);
}

/** An error that outlasts dozens of halvings at an open edge is a strong singularity, of which the nodes see little. */
function finalError({ lower, upper, depth, estimate }: Panel): number {
  return depth > 32 && (isOpen(lower) || isOpen(upper)) ? 16 * estimate.error : estimate.error;
}

function total(run: Run, panels: readonly Panel[]): Estimate {
  const sum = new Sum();
  let error = 0;
  let lost = 0;
  let levels = 0;
  for (const panel of panels) {
    const { estimate } = panel;
    sum.add(estimate.re, estimate.im, estimate.l1Norm);
    lost += estimate.lost;
    if (canDivide(run, panel)) error += estimate.error;
    else lost += panel.isSuspect && isDivisible(panel) ? Infinity : finalError(panel);
    levels = Math.max(levels, panel.depth);
  }
  return { re: sum.re, im: sum.im, l1Norm: sum.l1Norm, error, lost, levels };
}

/** @param tolerance What to aim for, which may change as evaluations are spent. */
export function adapt<P extends Panel>(
  run: Run,
  start: readonly P[],
  divide: (panel: P) => P[],
  tolerance = (): number => run.settings.tolerance,
): { panels: readonly P[]; estimate: Estimate } {
  let panels = start;
  for (;;) {
    const estimate = total(run, panels);
    const divisible = panels.filter((panel) => canDivide(run, panel));
    const hasSuspect = divisible.some((panel) => panel.isSuspect);
    const isDone = run.isDone(estimate, tolerance());
    if (isDone && !hasSuspect) return { panels, estimate };
    if (run.evaluations >= run.settings.maxEvaluations) {
      return { panels, estimate: hasSuspect ? { ...estimate, error: Infinity } : estimate };
    }
    const worst = divisible.reduce((largest, panel) => Math.max(largest, panel.estimate.error), 0);
    const next: P[] = [];
    for (const panel of panels) {
      const isDue = panel.isSuspect || (!isDone && panel.estimate.error >= BATCH * worst);
      if (isDue && canDivide(run, panel) && run.evaluations < run.settings.maxEvaluations) next.push(...divide(panel));
      else next.push(panel);
    }
    panels = next;
  }
}
