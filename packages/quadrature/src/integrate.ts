import type { Complex } from '@sf/core';
import { withOverflowError } from './overflow';
import { edgePanel } from './adaptive/edgePanel';
import { withoutSurvey } from './adaptive/withoutSurvey';
import type { IntegrateOptions } from './options';
import { subdivide, ADAPTIVE_LEVELS } from './adaptive/subdivide';
import { type Edge, edgeAt, isOpen, kronrodPanel, openEdge, type Panel } from './adaptive/panel';
import { EXTRA_POINTS, findPeaks, type Grid, SEARCH_POINTS, findSingularity } from './adaptive/search';
import { initialPartition } from './adaptive/partition';
import {
  callIntegrator,
  type Estimate,
  type Integration,
  mayHaveMissed,
  oriented,
  type QuadratureResult,
  UNKNOWN,
  ZERO,
} from './integration';
import { halfWidth } from './spacing';

/** While fewer evaluations than this are spent, the aim is tighter than the tolerance: a faint bump may be a peak's tail. */
const CHEAP_EVALUATIONS = 10_000;
const TIGHTER = 1e-4;

/** A panel that is still among the worst after each so many divisions is searched for a singularity. */
const SEARCH_EVERY = 6;

/** After this many cuts at values that are not finite, with more in the halves each time, they are not isolated points. */
const MOST_NON_FINITE_CUTS = 4;

/** exp(-x²) is above 0 over this width. The search for a lone peak keeps to it in the panels out to 1e6. */
const GAUSSIAN_SUPPORT = 54;
const MOST_POINTS_IN_PANEL = 3300;

/** The last search leads 16 decades towards 0 and towards ∞, for a peak in other units. */
const OTHER_UNITS: Grid = { points: 1000, ratio: 1.0375 };

type CutPanel = Panel & { readonly nonFiniteCuts?: number };

function integratePanel(integration: Integration, lower: Edge, upper: Edge, depth: number): Panel {
  return isOpen(lower) || isOpen(upper)
    ? edgePanel(integration, lower, upper, depth, TIGHTER)
    : kronrodPanel(integration, lower, upper, depth);
}

function whereToDivide(integration: Integration, panel: Panel): Edge {
  const { lower, upper, depth, centre, highest, interiorNonFinite } = panel;
  if (interiorNonFinite) return openEdge(interiorNonFinite.x);
  if (centre) return (depth % SEARCH_EVERY === SEARCH_EVERY - 1 && findSingularity(integration, panel)) || centre;
  if (highest) return highest;
  if (upper.x === Infinity) return edgeAt(integration, 4 * lower.x + 1);
  if (lower.x === -Infinity) return edgeAt(integration, 4 * upper.x - 1);
  return edgeAt(integration, lower.x + halfWidth(lower.x, upper.x));
}

function divide(integration: Integration, panel: CutPanel, cut = whereToDivide(integration, panel)): CutPanel[] {
  const { lower, upper, depth, interiorNonFinite, nonFiniteCuts = 0 } = panel;
  if (interiorNonFinite && nonFiniteCuts >= MOST_NON_FINITE_CUTS) throw interiorNonFinite;
  const halves = [
    integratePanel(integration, lower, cut, depth + 1),
    integratePanel(integration, cut, upper, depth + 1),
  ];
  return interiorNonFinite ? halves.map((half) => ({ ...half, nonFiniteCuts: nonFiniteCuts + 1 })) : halves;
}

/** The panels of the initial partition, with any peak that a search finds where f seems to vanish. */
function firstPanels(integration: Integration, a: number, b: number): Panel[] {
  const { spans, fineTo } = initialPartition(integration, a, b);
  const isFine = (lower: Edge, upper: Edge): boolean => Math.max(lower.x, -upper.x) < fineTo;
  const isLeftToSearch = (lower: Edge, upper: Edge): boolean => lower.size + upper.size === 0 && isFine(lower, upper);
  const panels = spans.map(([lower, upper]): Panel =>
    isLeftToSearch(lower, upper)
      ? { lower, upper, depth: 0, estimate: ZERO, isUnresolved: false }
      : integratePanel(integration, lower, upper, 0),
  );
  const share = Math.ceil(SEARCH_POINTS / panels.length);
  return findPeaks(integration, panels, (panel, cut) => divide(integration, panel, cut), [
    ({ lower, upper }) => ({
      points: isFine(lower, upper) ? EXTRA_POINTS : 0,
      isRequired: isLeftToSearch(lower, upper),
    }),
    ({ lower, upper }) => {
      const needed = Math.ceil((upper.x - lower.x) / GAUSSIAN_SUPPORT);
      return { points: needed <= MOST_POINTS_IN_PANEL ? Math.max(needed, share) : share };
    },
    ({ lower, upper }) =>
      lower.x === 0 || upper.x === 0 || upper.x - lower.x === Infinity ? OTHER_UNITS : { points: 0 },
  ]);
}

export function integrateBetween(integration: Integration, a: number, b: number): Estimate {
  const smooth = integration.settings.survey ? undefined : withoutSurvey(integration, a, b);
  if (smooth) return smooth;
  const start = firstPanels(integration, a, b);
  const cheapUntil = integration.evaluations + CHEAP_EVALUATIONS;
  const aim = (): number => (integration.evaluations < cheapUntil ? TIGHTER : 1);
  const { panels, estimate } = subdivide(integration, start, (panel) => divide(integration, panel), aim);

  const isZero = estimate.l1Norm === 0;
  for (const { interiorNonFinite, tailNonFinite } of panels) {
    if (interiorNonFinite) throw interiorNonFinite;
    if (tailNonFinite && (isZero || integration.matters(tailNonFinite.irreducible, estimate.l1Norm)))
      throw tailNonFinite.nonFinite;
  }
  return mayHaveMissed(integration, a, b, estimate) ? UNKNOWN : withOverflowError(integration, a, b, estimate);
}

/**
 * The integral of `f` from a to b, for when you do not want to choose a method. SciPy: `integrate.quad`.
 *
 * It starts from a graded mesh, and takes a double-exponential rule next to the bounds, the origin and each
 * singularity that it finds, and adaptive Gauss-Kronrod in between. So it copes with kinks, jumps, singularities, distant
 * peaks and huge or infinite ranges. Name a very narrow peak in `options.breakpoints`: no rule sees between its nodes.
 * For a smooth `f` that is costly, `options.survey: false` starts from one panel, and takes a fraction of the evaluations.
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
  return callIntegrator('integrate', [f, a, b], options, ADAPTIVE_LEVELS, (integration) =>
    oriented(a, b, (lower, upper) => integrateBetween(integration, lower, upper)),
  );
}
