import type { Complex } from '@sf/core';
import { Spectrum } from './levels/spectrum';
import type { QuadratureOptions } from './options';
import { type Estimate, oriented, outsideDomain, perform, type QuadratureResult, type Run, WIDEST_ZERO } from './run';
import { halfWidth } from './spacing';
import { modulus } from './sum';

/** The spectrum needs 16 panels, and a few more guard against chance. */
const FIRST_TRUSTED_LEVEL = 5;

/** Adds every `stride`-th point of a rule, from the index `first`. */
function addPoints(run: Run, a: number, b: number, panels: number, first: number, stride: number, to: Spectrum): void {
  const halfStep = halfWidth(a, b) / panels;
  for (let i = first; i <= panels; i += stride) {
    const x = 2 * i <= panels ? a + 2 * i * halfStep : b - 2 * (panels - i) * halfStep;
    if (!run.evaluate(x)) throw run.faultAt(x);
    const share = i === 0 || i === panels ? 1 : 2;
    to.add(i, run.re * halfStep * share, run.im * halfStep * share);
  }
}

/** A wave whose period divides the step looks constant on every level so far, but not with one panel fewer. */
function aliasing(run: Run, a: number, b: number, panels: number, { re, im }: Estimate): number {
  const other = new Spectrum();
  addPoints(run, a, b, panels - 1, 0, 1, other);
  const total = other.total();
  return modulus(total.re - re, total.im - im);
}

function halveUntilDone(run: Run, a: number, b: number): Estimate {
  const spectrum = new Spectrum();
  addPoints(run, a, b, 1, 0, 1, spectrum);
  for (let levels = 0, panels = 1; ; levels++, panels *= 2) {
    const { re, im, l1Norm } = spectrum.total();
    const isTrusted = l1Norm === 0 ? panels >= WIDEST_ZERO && b - a <= WIDEST_ZERO : levels >= FIRST_TRUSTED_LEVEL;
    const estimate = { re, im, l1Norm, error: isTrusted ? spectrum.error(true) : Infinity, lost: 0, levels };
    if (isTrusted && run.isDone(estimate)) {
      estimate.error = Math.max(estimate.error, aliasing(run, a, b, panels, estimate));
      if (run.isDone(estimate)) return estimate;
    }
    if (levels === run.settings.maxLevels) return estimate;
    spectrum.refine();
    addPoints(run, a, b, 2 * panels, 1, 2, spectrum);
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
  return perform('trapezoidal', [f, a, b], options, [16, 24], (run) =>
    Number.isFinite(a) && Number.isFinite(b)
      ? oriented(a, b, (lower, upper) => halveUntilDone(run, lower, upper))
      : outsideDomain(run, 'the bounds must be finite'),
  );
}
