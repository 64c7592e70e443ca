import type { Complex } from '@sf/core';
import { finiteSpans, type MappedPanel } from './adaptive/spans';
import { withOverflowError } from './overflow';
import type { AdaptiveOptions } from './options';
import { subdivide, ADAPTIVE_LEVELS } from './adaptive/subdivide';
import { type Edge, edgeAt, type Integrand, isOpen, kronrodPanel } from './adaptive/panel';
import { EXTRA_POINTS, findPeaks, type Grid, SEARCH_POINTS } from './adaptive/search';
import {
  callIntegrator,
  type Estimate,
  type Integration,
  mayHaveMissed,
  oriented,
  type QuadratureResult,
  UNKNOWN,
} from './integration';
import { halfWidth, spacingTowards } from './spacing';

/** The aim is this part of the tolerance, since most of a strong singularity lies between the nodes. */
const TIGHTER = 1 / 8;

/** An infinite tail where f has been zero is tried at these points, out to 2e4 times its start. */
const TAIL_GRID: Grid = { points: 1000, ratio: 1.01 };

function integratePanel(integrand: Integrand, lower: Edge, upper: Edge, depth: number): MappedPanel {
  // A bound is not evaluated, so the rule is checked against a point just inside it.
  const nearEdge = (edge: Edge, other: Edge): Edge => {
    if (!isOpen(edge)) return edge;
    const direction = Math.sign(other.x - edge.x);
    const distance = Math.max(
      Number.EPSILON * Math.min(halfWidth(lower.x, upper.x), 1),
      spacingTowards(edge.x, direction),
    );
    return edgeAt(integrand, edge.x + direction * distance);
  };
  const panel = kronrodPanel(integrand, lower, upper, depth, nearEdge);
  if (panel.interiorNonFinite) throw panel.interiorNonFinite;
  return { ...panel, integrand };
}

function divide({ integrand, lower, upper, depth, centre }: MappedPanel, cut = centre as Edge): MappedPanel[] {
  return [integratePanel(integrand, lower, cut, depth + 1), integratePanel(integrand, cut, upper, depth + 1)];
}

function bisect(integration: Integration, a: number, b: number): Estimate {
  const panels = finiteSpans(integration, a, b).map((span) => integratePanel(...span, 0));
  const points = b - a < Infinity ? SEARCH_POINTS / panels.length : TAIL_GRID.points;
  const start = findPeaks(integration, panels, divide, [
    () => ({ points: EXTRA_POINTS }),
    ({ integrand }) => (integrand === integration ? { points } : TAIL_GRID),
  ]);
  const { estimate } = subdivide(
    integration,
    start,
    (panel) => divide(panel),
    () => TIGHTER,
  );
  return mayHaveMissed(integration, a, b, estimate) ? UNKNOWN : withOverflowError(integration, a, b, estimate);
}

/**
 * The integral of `f` from a to b by the 21-point Gauss-Kronrod rule, on panels that are halved where the error is
 * largest. Boost: `gauss_kronrod`. SciPy: `integrate.quad`.
 *
 * It takes the fewest evaluations for a smooth integrand, from 23 up, and copes with kinks and jumps. Either bound may
 * be infinite. It starts from a single panel, so it misses narrow peaks that `integrate` finds.
 *
 * @example
 * gaussKronrod((x) => Math.exp(-x * x), 0, 1).value; // 0.74682413281242…
 */
export function gaussKronrod<T extends number | Complex>(
  f: (x: number) => T,
  a: number,
  b: number,
  options?: AdaptiveOptions,
): QuadratureResult<T> {
  return callIntegrator('gaussKronrod', [f, a, b], options, ADAPTIVE_LEVELS, (integration) =>
    oriented(a, b, (lower, upper) => bisect(integration, lower, upper)),
  );
}
