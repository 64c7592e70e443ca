import type { Complex } from '@sf/core';
import { PI, twoTo } from '@sf/core/internal';
import { doubleExponential } from './doubleExponential/levels';
import type { NonFinite } from './nonFinite';
import type { LevelLimits, QuadratureOptions } from './options';
import { fourierNodes } from './rules/oouraMori';
import {
  type Estimate,
  negated,
  NEGLIGIBLE,
  ZERO,
  outsideDomain,
  callIntegrator,
  type QuadratureResult,
  type Integration,
  UNKNOWN,
} from './integration';
import { modulus, Sum } from './sum';

const FOURIER_LEVELS: LevelLimits = [12, 15];

/** By this level the nodes cover 25 periods. */
const FIRST_TRUSTED_LEVEL = 4;

/** The scan for peaks takes steps of this ratio, up to this many half periods. */
const SCAN_RATIO = 1.04;
const SCANNED_TO = 1e7;

/** Before this phase the terms fall with f alone, and the last of them says nothing of the rest. */
const TAIL_FROM = 32;

/** What lies beyond the outermost node is taken for this many terms like its own. */
const TAIL_TERMS = 1000;

/** The sum over one level. Its `error` is left to the caller, who can compare levels. */
function sumLevel(
  integration: Integration,
  omega: number,
  level: number,
  isSine: boolean,
): Estimate & { nonFinite?: NonFinite } {
  const { xs, weights } = fourierNodes(level, isSine);
  const sum = new Sum();
  // The sizes of the first and last terms, and the values that were not finite before, between and after them.
  let first = NaN;
  let last = NaN;
  let before: NonFinite | undefined;
  let after: NonFinite | undefined;
  for (let i = 0; i < xs.length; i++) {
    const x = xs[i] / omega;
    if (x === 0 || x === Infinity) continue;
    if (!integration.evaluate(x)) {
      if (first === first) after ??= integration.nonFiniteAt(x);
      else before = integration.nonFiniteAt(x);
      continue;
    }
    const re = (integration.re * weights[i]) / omega;
    const im = (integration.im * weights[i]) / omega;
    sum.add(re, im);
    const size = modulus(re, im);
    if (after && size > NEGLIGIBLE * sum.l1Norm) throw after;
    if (!after) last = size;
    if (first !== first) first = size;
  }
  const { re, im, l1Norm, largestTerm } = sum;
  if (after && omega * after.x < TAIL_FROM) throw after;
  const nonFinite = integration.matters(TAIL_TERMS * last, l1Norm) ? (after ?? before) : before;
  return {
    re,
    im,
    l1Norm,
    error: Infinity,
    irreducible: TAIL_TERMS * (first + last),
    levels: level,
    largestTerm,
    nonFinite,
  };
}

/** |f(x)|, with NaN taken for an overflow such as ∞·0. */
function sizeAt(integration: Integration, x: number): number {
  integration.evaluate(x);
  return modulus(integration.re, integration.im) || 0;
}

/** A level has no weight beyond about 2^level half periods. This scans for the last sharp peak or drop, in half periods. */
function lastFeature(integration: Integration, omega: number): number {
  let feature = 0;
  let [before, top, largest] = [Infinity, Infinity, 0];
  for (
    let halfPeriods = 8;
    halfPeriods < SCANNED_TO && (PI * halfPeriods) / omega < Infinity;
    halfPeriods *= SCAN_RATIO
  ) {
    const after = sizeAt(integration, (PI * halfPeriods) / omega);
    const isPeak = top > before && top >= after && top > 2 * Math.min(before, after);
    const isDrop = top > 2 * after && top > 0.9 * before && top > 1e-12 * largest;
    if ((isPeak || isDrop) && top > 1e-300 && top < Infinity) feature = halfPeriods;
    [before, top, largest] = [top, after, Math.max(largest, after)];
  }
  return feature;
}

/** The rule gives a finite sum for f = 1 or f = x too, so whether f tends to 0 is checked far beyond its nodes. */
function diesAway(integration: Integration, omega: number, l1Norm: number): boolean {
  const largestNear = (x: number): number => Math.max(...[1, 1.37, 1.93].map((k) => sizeAt(integration, k * x)));
  const far = Math.min(1e15 * Math.max(1, 1 / omega), 1e280);
  const [near, distant] = [largestNear(far), largestNear(1e15 * far)];
  return distant < 0.75 * near || distant / omega <= Number.EPSILON * l1Norm;
}

function oouraMori(integration: Integration, omega: number, isSine: boolean): Estimate {
  const sums: (Estimate & { nonFinite?: NonFinite })[] = [];
  const feature = lastFeature(integration, omega);
  let estimate = UNKNOWN;
  for (let level = 0; level <= integration.settings.maxLevels; level++) {
    const sum = sumLevel(integration, omega, level, isSine);
    // Two levels may agree by chance, so three must.
    const changes = sums.slice(-2).map(({ re, im }) => modulus(sum.re - re, sum.im - im));
    sums.push(sum);
    const isTrusted = level >= FIRST_TRUSTED_LEVEL && twoTo(level) >= 2 * feature && sum.l1Norm > 0;
    estimate = { ...sum, error: isTrusted ? 2 * Math.max(...changes) : Infinity };
    if (isTrusted && integration.isDone(estimate)) break;
  }
  const { nonFinite, irreducible, l1Norm } = sums[sums.length - 1];
  if (nonFinite && integration.matters(irreducible, l1Norm)) throw nonFinite;
  return diesAway(integration, omega, l1Norm) ? estimate : { ...estimate, irreducible: Infinity };
}

function fourier(integration: Integration, omega: number, isSine: boolean): Estimate {
  if (!Number.isFinite(omega)) return outsideDomain(integration, 'omega must be finite');
  if (omega === 0) return isSine ? ZERO : doubleExponential(integration, 0, Infinity);
  const estimate = oouraMori(integration, Math.abs(omega), isSine);
  return isSine && omega < 0 ? negated(estimate) : estimate;
}

/**
 * The integral of f(x)·sin(ωx) from 0 to ∞, by Ooura and Mori's rule. Boost: `ooura_fourier_sin`. SciPy:
 * `integrate.quad` with `weight='sin'`.
 *
 * `f` should be smooth, tend to 0 however slowly, and not oscillate itself. It may be singular at 0. `maxLevels` is 12
 * by default, and at most 15.
 *
 * @example
 * fourierSin((x) => 1 / x, 1).value; // 1.5707963267948…
 */
export function fourierSin<T extends number | Complex>(
  f: (x: number) => T,
  omega: number,
  options?: QuadratureOptions,
): QuadratureResult<T> {
  return callIntegrator('fourierSin', [f, omega], options, FOURIER_LEVELS, (integration) =>
    fourier(integration, omega, true),
  );
}

/**
 * The integral of f(x)·cos(ωx) from 0 to ∞, on the same terms as `fourierSin`. Boost: `ooura_fourier_cos`. SciPy:
 * `integrate.quad` with `weight='cos'`.
 *
 * @example
 * fourierCos((x) => 1 / (1 + x * x), 1).value; // 0.57786367489546…
 */
export function fourierCos<T extends number | Complex>(
  f: (x: number) => T,
  omega: number,
  options?: QuadratureOptions,
): QuadratureResult<T> {
  return callIntegrator('fourierCos', [f, omega], options, FOURIER_LEVELS, (integration) =>
    fourier(integration, omega, false),
  );
}
