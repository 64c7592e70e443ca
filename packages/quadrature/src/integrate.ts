import type { Complex } from '@sf/core';
import { withCutOff } from './cutOff';
import { Ladder } from './levels/doubleExponential';
import type { IntegrateOptions } from './options';
import { adapt, ADAPTIVE_LEVELS } from './panels/adapt';
import { type Edge, edgeAt, isOpen, kronrodPanel, openEdge, type Panel } from './panels/panel';
import { findPeaks, findSingularity } from './panels/search';
import { survey, withoutOverflow } from './panels/survey';
import {
  type Estimate,
  mayHaveMissed,
  NOTHING,
  oriented,
  perform,
  type QuadratureResult,
  type Run,
  UNKNOWN,
} from './run';
import { halfWidth } from './spacing';

/** A panel at an open edge is divided if this many levels do not settle it. */
const EDGE_LEVELS = 5;

/** While fewer evaluations than this are spent, the aim is tighter than the tolerance: a faint ripple may be a peak. */
const CHEAP_EVALUATIONS = 10_000;
const TIGHTER = 1e-4;

/** A panel that is still among the worst after each so many divisions is searched for a singularity. */
const SEARCH_EVERY = 6;

/** After this many cuts at values that are not finite, with more in the halves each time, they are no lone points. */
const MOST_STRIKES = 4;

/** A panel is not divided once this part of it gives no finite values, or they would soon be in the thick of it. */
const WIDEST_FRINGE = 1e-7;

type StruckPanel = Panel & { readonly strikes?: number };

/** A double-exponential rule, which reaches all the way to an open edge. */
function edgePanel(run: Run, lower: Edge, upper: Edge, depth: number): Panel {
  const ladder = new Ladder(run, lower.x, upper.x);
  const isSettled = ({ error, l1Norm }: Estimate): boolean => error <= TIGHTER * run.settings.tolerance * l1Norm;
  do ladder.refine();
  while (!ladder.breakage && ladder.estimate.levels < EDGE_LEVELS && !isSettled(ladder.estimate));
  const { estimate, breakage, fringe } = ladder;
  if (breakage) return { lower, upper, depth, estimate: NOTHING, isSuspect: true, breakage };
  // An error no larger than what is lost comes from the same cause, and division would not reduce it.
  const { error, lost, l1Norm } = estimate;
  const fringeWidth = fringe ? Math.min(fringe.fault.x - lower.x, upper.x - fringe.fault.x) : 0;
  if (
    !(error > lost + 2 * Number.EPSILON * l1Norm) ||
    (depth > 0 && fringeWidth > WIDEST_FRINGE * (upper.x - lower.x))
  ) {
    return { lower, upper, depth, estimate: { ...estimate, error: 0, lost: lost + error }, isSuspect: false, fringe };
  }
  return { lower, upper, depth, estimate, isSuspect: depth < 4 && error > l1Norm / 16, fringe };
}

function measure(run: Run, lower: Edge, upper: Edge, depth: number): Panel {
  return isOpen(lower) || isOpen(upper) ? edgePanel(run, lower, upper, depth) : kronrodPanel(run, lower, upper, depth);
}

function whereToDivide(run: Run, panel: Panel): Edge {
  const { lower, upper, depth, centre, breakage } = panel;
  if (breakage) return openEdge(breakage.x);
  if (centre) return (depth % SEARCH_EVERY === SEARCH_EVERY - 1 && findSingularity(run, panel)) || centre;
  if (upper.x === Infinity) return edgeAt(run, 4 * lower.x + 1);
  if (lower.x === -Infinity) return edgeAt(run, 4 * upper.x - 1);
  return edgeAt(run, lower.x + halfWidth(lower.x, upper.x));
}

function divide(run: Run, panel: StruckPanel, cut = whereToDivide(run, panel)): StruckPanel[] {
  const { lower, upper, depth, breakage, strikes = 0 } = panel;
  if (breakage && strikes >= MOST_STRIKES) throw breakage;
  const halves = [measure(run, lower, cut, depth + 1), measure(run, cut, upper, depth + 1)];
  return breakage ? halves.map((half) => ({ ...half, strikes: strikes + 1 })) : halves;
}

function surveyAndAdapt(run: Run, a: number, b: number): Estimate {
  const { panels: surveyed, ignored } = withoutOverflow(
    survey(run, a, b, (lower, upper) => measure(run, lower, upper, 0)),
  );
  const start = findPeaks(run, surveyed, (panel, cut) => divide(run, panel, cut));

  const { tolerance } = run.settings;
  const cheapUntil = run.evaluations + CHEAP_EVALUATIONS;
  const aim = (): number => (run.evaluations < cheapUntil ? TIGHTER * tolerance : tolerance);
  const { panels, estimate } = adapt(run, start, (panel) => divide(run, panel), aim);

  const isZero = estimate.l1Norm === 0;
  for (const { breakage, fringe } of panels) {
    if (breakage) throw breakage;
    if (fringe && (isZero || run.matters(fringe.lost, estimate.l1Norm))) throw fringe.fault;
  }
  if (isZero && ignored) throw ignored;
  return mayHaveMissed(run, a, b, estimate) ? UNKNOWN : withCutOff(run, a, b, estimate);
}

/**
 * The integral of `f` from a to b, for when you do not want to choose a method. SciPy: `integrate.quad`.
 *
 * It surveys the range at every scale, takes a double-exponential rule next to the bounds, the origin and each
 * singularity that it finds, and adaptive Gauss-Kronrod in between. So it copes with kinks, jumps, singularities, distant
 * peaks and huge or infinite ranges. Name a very narrow peak in `options.breakpoints`: no rule sees between its nodes.
 *
 * @example
 * integrate((x) => Math.exp(-((x - 5000) ** 2)), 0, Infinity).value; // 1.7724538509…
 * integrate((x) => 1 / x, 0, 1).converged; // false
 */
export function integrate<T extends number | Complex>(
  f: (x: number) => T,
  a: number,
  b: number,
  options?: IntegrateOptions,
): QuadratureResult<T> {
  return perform('integrate', [f, a, b], options, ADAPTIVE_LEVELS, (run) =>
    oriented(a, b, (lower, upper) => surveyAndAdapt(run, lower, upper)),
  );
}
