/**
 * Adaptive integrals and sums of a function of which little is known. Each panel is that of a polynomial through the
 * function, and is halved until the polynomial fits.
 */
import { addSafe, pair } from '@sf/core/internal';
import { DEGREE, interpolate } from './interpolant';

export interface Integrand {
  readonly f: (x: number) => number;
  /** Then the result is a sum over the integers from the first break, up to but not including the last. */
  readonly isDiscrete: boolean;
  /** The results are ∫ f·dⁿ dd for n below `powers`, with d = (x - origin)/unit. For a sum, x is taken half a count up. */
  readonly powers: number;
  readonly origin: number;
  readonly unit: number;
}

interface Panel {
  readonly from: number;
  readonly to: number;
  /** By power. */
  readonly sums: number[];
  readonly errors: number[];
  /** The error over the size of the function. */
  readonly roughness: number;
}

/** So many counts are summed one by one. */
const DIRECT_TO = 128;

/** Of a panel's error, beside the whole. The error of its integral is far less than that of its polynomial. */
const TOLERANCE = 2e-15;

/** A panel that is this smooth, and no smoother for being halved, shows only the noise of the function. */
const NOISE_TO = 1e-11;

const MOST_SPLITS = 2000;

/** The means of the powers of u over points from -1 to 1 that are 2·gap apart, or over all of that interval for a gap of 0. */
function meansOfPowers(gap: number, count: number): number[] {
  const means: number[] = [];
  // The sum of (u + gap)ᵏ⁺¹ - (u - gap)ᵏ⁺¹ telescopes.
  for (let k = 0, end = 1; k < count; k++, end *= 1 + gap) {
    let rest = end;
    for (let j = 2, weight = k + 1; j <= k && gap > 0; j += 2) {
      weight *= (gap * gap * (k + 2 - j) * (k + 1 - j)) / (j * (j + 1));
      rest -= weight * means[k - j];
    }
    means.push(k % 2 === 0 ? rest / (k + 1) : 0);
  }
  return means;
}

function summed({ f, powers, origin, unit }: Integrand, from: number, to: number): Panel {
  const sums = Array.from({ length: powers }, () => pair(0));
  for (let i = 0; i < to - from; i++) {
    const d = (from - origin + (i + 0.5)) / unit;
    for (let n = 0, term = f(from + i) / unit; n < powers; n++, term *= d) sums[n] = addSafe(sums[n], term);
  }
  return { from, to, sums: sums.map(({ hi }) => hi), errors: [], roughness: 0 };
}

function panelOf(integrand: Integrand, from: number, to: number, parentRoughness = Infinity): Panel {
  const { f, isDiscrete, powers, origin, unit } = integrand;
  if (isDiscrete && to - from <= DIRECT_TO) return summed(integrand, from, to);
  const last = isDiscrete ? to - 1 : to;
  const { coefficients, error, size } = interpolate(f, from, last, isDiscrete);
  const means = meansOfPowers(isDiscrete ? 1 / (last - from) : 0, DEGREE + 1 + powers);
  const [width, half] = [(to - from) / unit, (last - from) / unit / 2];
  const middle = ((from - origin) / unit + (to - origin) / unit) / 2;
  const roughness = error / size;
  const isNoise = roughness < NOISE_TO && roughness > parentRoughness / 4;
  const [sums, errors]: number[][] = [[], []];
  let terms = coefficients.map((c) => c * width);
  for (let n = 0, bound = isNoise ? 0 : error * width; n < powers; n++, bound *= Math.abs(middle) + half) {
    sums.push(terms.reduceRight((sum, term, k) => sum + term * means[k], 0));
    errors.push(bound);
    terms = [...terms, 0].map((term, k, all) => middle * term + (k > 0 ? half * all[k - 1] : 0));
  }
  return { from, to, sums, errors, roughness };
}

/** A panel that ends very near 0 is halved by orders of magnitude, as there may be a pole there. */
function middleOf(from: number, to: number): number {
  const isLopsided = from > 0 ? to > 1e6 * from : to < 0 && from < 1e6 * to;
  return isLopsided ? Math.sign(to) * Math.sqrt(Math.abs(from)) * Math.sqrt(Math.abs(to)) : from + (to - from) / 2;
}

/**
 * @param spans The intervals to integrate over. Every narrow feature of the function must reach one of their ends.
 * @returns NaN for each power if the panels do not settle.
 */
export function integrate(integrand: Integrand, spans: readonly (readonly [number, number])[]): number[] {
  const byPower = (of: (n: number) => number): number[] => Array.from({ length: integrand.powers }, (_, n) => of(n));
  let panels = spans.map(([from, to]) => panelOf(integrand, from, to));
  while (panels.length < 2 * spans.length + MOST_SPLITS) {
    const sizes = byPower((n) => panels.reduce((size, { sums }) => size + Math.abs(sums[n]), 0));
    const finer = panels.flatMap((panel) => {
      const { from, to, errors, roughness } = panel;
      if (!errors.some((error, n) => error > TOLERANCE * sizes[n])) return panel;
      const middle = integrand.isDiscrete ? from + Math.floor((to - from) / 2) : middleOf(from, to);
      return [panelOf(integrand, from, middle, roughness), panelOf(integrand, middle, to, roughness)];
    });
    if (finer.length === panels.length)
      return byPower((n) => panels.reduce((sum, { sums }) => addSafe(sum, sums[n]), pair(0)).hi);
    panels = finer;
  }
  return byPower(() => NaN);
}

/** The intervals between neighbouring points, which may come in any order and more than once. */
export function spansOf(points: readonly number[]): [number, number][] {
  const sorted = Float64Array.from(new Set(points)).sort();
  return Array.from(sorted.subarray(1), (to, i) => [sorted[i], to]);
}
