import type { Complex } from '@sf/core';
import { TrapezoidalSum } from './rules/trapezoidalSum';
import type { QuadratureOptions } from './options';
import {
  type Estimate,
  oriented,
  outsideDomain,
  callIntegrator,
  type QuadratureResult,
  type Integration,
  WIDEST_ZERO,
} from './integration';
import { halfWidth } from './spacing';
import { modulus } from './sum';

/** The error estimate needs 16 panels, and a few more guard against chance. */
const FIRST_TRUSTED_LEVEL = 5;

/** Adds every `stride`-th point of a rule, from the index `first`. */
function addPoints(
  integration: Integration,
  a: number,
  b: number,
  panels: number,
  first: number,
  stride: number,
  to: TrapezoidalSum,
): void {
  const halfStep = halfWidth(a, b) / panels;
  for (let i = first; i <= panels; i += stride) {
    const x = 2 * i <= panels ? a + 2 * i * halfStep : b - 2 * (panels - i) * halfStep;
    if (!integration.evaluate(x)) throw integration.nonFiniteAt(x);
    const share = i === 0 || i === panels ? 1 : 2;
    to.add(i, integration.re * halfStep * share, integration.im * halfStep * share);
  }
}

/** An oscillation whose period divides the step looks constant on every level so far, but not with one panel fewer. */
function aliasing(integration: Integration, a: number, b: number, panels: number, { re, im }: Estimate): number {
  const other = new TrapezoidalSum();
  addPoints(integration, a, b, panels - 1, 0, 1, other);
  const total = other.total();
  return modulus(total.re - re, total.im - im);
}

function halveUntilDone(integration: Integration, a: number, b: number): Estimate {
  const terms = new TrapezoidalSum();
  addPoints(integration, a, b, 1, 0, 1, terms);
  for (let levels = 0, panels = 1; ; levels++, panels *= 2) {
    const { re, im, l1Norm, largestTerm } = terms.total();
    const isTrusted = l1Norm === 0 ? panels >= WIDEST_ZERO && b - a <= WIDEST_ZERO : levels >= FIRST_TRUSTED_LEVEL;
    const estimate = {
      re,
      im,
      l1Norm,
      error: isTrusted ? terms.error(true) : Infinity,
      irreducible: 0,
      levels,
      largestTerm,
    };
    if (isTrusted && integration.isDone(estimate)) {
      estimate.error = Math.max(estimate.error, aliasing(integration, a, b, panels, estimate));
      if (integration.isDone(estimate)) return estimate;
    }
    if (levels === integration.settings.maxLevels) return estimate;
    terms.refine();
    addPoints(integration, a, b, 2 * panels, 1, 2, terms);
  }
}

/**
 * The integral of `f` from a to b by the trapezoidal rule, with the step halved until it converges. Boost:
 * `trapezoidal`. SciPy: `integrate.trapezoid`, on samples.
 *
 * Over a period of a smooth function, each level doubles the digits. Otherwise it gains 0.6 of a digit. The bounds are
 * finite, and are evaluated. `maxLevels` is 16 by default, and at most 24.
 *
 * @example
 * trapezoidal((x) => 1 / (5 - 4 * Math.cos(x)), 0, 2 * Math.PI).value; // 2.09439510239319…
 */
export function trapezoidal<T extends number | Complex>(
  f: (x: number) => T,
  a: number,
  b: number,
  options?: QuadratureOptions,
): QuadratureResult<T> {
  return callIntegrator('trapezoidal', [f, a, b], options, [16, 24], (integration) =>
    Number.isFinite(a) && Number.isFinite(b)
      ? oriented(a, b, (lower, upper) => halveUntilDone(integration, lower, upper))
      : outsideDomain(integration, 'the bounds must be finite'),
  );
}
