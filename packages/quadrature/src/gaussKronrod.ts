import type { Complex } from '@sf/core';
import { overflowsHarmlessly, withCutOff } from './cutOff';
import type { AdaptiveOptions } from './options';
import { adapt, ADAPTIVE_LEVELS } from './panels/adapt';
import { type Edge, edgeAt, isOpen, kronrodPanel, openEdge, type Panel, type Source } from './panels/panel';
import { findPeaks } from './panels/search';
import {
  type Estimate,
  type Fault,
  mayHaveMissed,
  oriented,
  perform,
  type QuadratureResult,
  type Run,
  UNKNOWN,
  WIDEST_ZERO,
} from './run';
import { halfWidth, spacingTowards } from './spacing';

type SourcedPanel = Panel & { readonly source: Source };

/** The aim is this part of the tolerance, since most of a strong singularity lies between the nodes. */
const TIGHTER = 1 / 8;

/** f(x)·|dx/du| for x = scale/u, which takes u in (0, 1) to the range from `scale` outwards. */
function reciprocal(run: Run, scale: number): Source {
  let harmlessFrom = Infinity;
  let fault: Fault;
  const source = {
    re: 0,
    im: 0,
    faultAt: () => fault,
    evaluate(u: number): boolean {
      const x = Math.sign(scale) * Math.min(Math.abs(scale / u), Number.MAX_VALUE);
      const isFinite = run.evaluate(x);
      source.re = isFinite ? (run.re * Math.abs(x)) / u : 0;
      source.im = isFinite ? (run.im * Math.abs(x)) / u : 0;
      if (isFinite || Math.abs(x) >= harmlessFrom) return true;
      fault = run.faultAt(x);
      if (!overflowsHarmlessly(run, scale, x)) return false;
      harmlessFrom = Math.abs(x);
      return true;
    },
  };
  return source;
}

function measure(source: Source, lower: Edge, upper: Edge, depth: number): SourcedPanel {
  // A bound is not evaluated, so the rule is checked against a point just inside it.
  const nearEdge = (edge: Edge, other: Edge): Edge => {
    if (!isOpen(edge)) return edge;
    const direction = Math.sign(other.x - edge.x);
    const distance = Math.max(
      Number.EPSILON * Math.min(halfWidth(lower.x, upper.x), 1),
      spacingTowards(edge.x, direction),
    );
    return edgeAt(source, edge.x + direction * distance);
  };
  const panel = kronrodPanel(source, lower, upper, depth, nearEdge);
  if (panel.breakage) throw panel.breakage;
  return { ...panel, source };
}

function divide({ source, lower, upper, depth, centre }: SourcedPanel, cut = centre as Edge): SourcedPanel[] {
  return [measure(source, lower, cut, depth + 1), measure(source, cut, upper, depth + 1)];
}

function firstPanels(run: Run, a: number, b: number): SourcedPanel[] {
  const between = (source: Source, from: number, to: number): SourcedPanel =>
    measure(source, openEdge(from), openEdge(to), 0);
  const from = a > -Infinity ? a : Math.max(Math.min(-1, 2 * b), -Number.MAX_VALUE);
  const to = b < Infinity ? b : Math.min(Math.max(1, 2 * a), Number.MAX_VALUE);
  const isCut = from < 0 && to > 0 && b - a > WIDEST_ZERO;
  const panels = isCut ? [between(run, from, 0), between(run, 0, to)] : [between(run, from, to)];
  if (from !== a) panels.push(between(reciprocal(run, from), 0, 1));
  if (to !== b) panels.push(between(reciprocal(run, to), 0, 1));
  return panels;
}

function bisect(run: Run, a: number, b: number): Estimate {
  const start = findPeaks(run, firstPanels(run, a, b), divide);
  const { estimate } = adapt(
    run,
    start,
    (panel) => divide(panel),
    () => TIGHTER * run.settings.tolerance,
  );
  return mayHaveMissed(run, a, b, estimate) ? UNKNOWN : withCutOff(run, a, b, estimate);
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
  return perform('gaussKronrod', [f, a, b], options, ADAPTIVE_LEVELS, (run) =>
    oriented(a, b, (lower, upper) => bisect(run, lower, upper)),
  );
}
