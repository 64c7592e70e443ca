/**
 * Quick tails and quantiles for a law whose density is cheap and whose tail is not. A row holds the tail at its centre, and
 * the integral of a polynomial through the density from there. Each row is made on first use, from the law alone.
 */
import { polynomialAt } from '@sf/core/internal';
import { DEGREE, interpolate } from '../arithmetic/interpolant';
import type { Law } from '../base/law';
import type { Hooks, Kernels } from '../base/quickTier';
import { LOWER, opposite, type Side, UPPER } from '../tails/logTail';

export interface Layout {
  /** In rising order. From one to the next, the smaller tail changes by no more than a factor of 2 or so. */
  readonly centres: readonly number[];
  /** Near the median. Rows below it hold the lower tail. */
  readonly middle: number;
}

/** The points from a start on, while there is a step to take. There are none if that would make too many. */
export function march(start: number, stepAt: (x: number) => number): number[] {
  const points = [start];
  for (let x = start, step; (step = stepAt(x)) > 0; points.push((x += step))) if (points.length > MOST_ROWS) return [];
  return points;
}

const MOST_ROWS = 600;

/** A row has its half-width, the density in powers of u, and its mean from the centre to u likewise. */
const DENSITY = 1;
const MEAN = DEGREE + 2;
const ROW_LENGTH = 2 * DEGREE + 3;

/** A polynomial that errs by more than this part of the density is not used. */
const TOLERANCE = 1e-15;

/** Newton's method leaves the square of its last step. */
const FINAL_STEP = 3e-9;
const MOST_STEPS = 6;

/** @kernel */
function meanDensity(row: Float64Array, u: number): number {
  return polynomialAt(row, MEAN, DEGREE, u);
}

/** The distance from the centre within which lies this mass. @kernel */
function distanceOf(row: Float64Array, mass: number): number {
  const target = mass / row[0];
  const linear = target / row[DENSITY];
  let u = linear / (1 + (linear * row[MEAN + 1]) / row[DENSITY]);
  for (let count = 0; count < MOST_STEPS; count++) {
    const step = (target - u * polynomialAt(row, MEAN, DEGREE, u)) / polynomialAt(row, DENSITY, DEGREE, u);
    u += step;
    if (Math.abs(step) < FINAL_STEP) return Math.abs(u) <= 1 ? u * row[0] : NaN;
  }
  return NaN;
}

class TailTable {
  private readonly centres: Float64Array;
  private readonly middle: number;
  /** At each centre, or 0 where it is not known yet. */
  private readonly tails: Float64Array;
  private readonly rows: (Float64Array | undefined)[];

  constructor(
    private readonly law: Hooks,
    private readonly density: (x: number) => number,
    { centres, middle }: Layout,
  ) {
    this.centres = Float64Array.from(centres);
    this.middle = middle;
    this.tails = new Float64Array(centres.length);
    this.rows = centres.map(() => undefined);
  }

  tail(x: number, side: Side): number {
    const { centres } = this;
    let i = 0;
    for (let span = centres.length; span > 1; span -= span >> 1) i += (span >> 1) * +(centres[i + (span >> 1)] <= x);
    if (i < 1 || i > centres.length - 3) return NaN;
    i += +(x - centres[i] > centres[i + 1] - x);
    const row = this.rows[i] ?? this.makeRow(i);
    const distance = x - centres[i];
    const change = side * distance * meanDensity(row, distance / row[0]);
    return this.sideAt(i) === side ? this.tails[i] - change : 1 - (this.tails[i] + change);
  }

  point(p: number, side: Side): number {
    if (p > 0.5) return this.point(1 - p, opposite(side));
    const { centres } = this;
    const below = side === LOWER ? p : 1 - p;
    let i = 0;
    for (let span = centres.length; span > 1; span -= span >> 1)
      i += (span >> 1) * +(this.cdfAt(i + (span >> 1)) <= below);
    if (i < 1 || i > centres.length - 3) return NaN;
    i += +(below - this.cdfAt(i) > this.cdfAt(i + 1) - below);
    const row = this.rows[i] ?? this.makeRow(i);
    const excess = this.sideAt(i) === side ? this.tails[i] - p : 0.5 - this.tails[i] + (0.5 - p);
    return centres[i] + distanceOf(row, side * excess);
  }

  private sideAt(i: number): Side {
    return this.centres[i] < this.middle ? LOWER : UPPER;
  }

  private cdfAt(i: number): number {
    const side = this.sideAt(i);
    return 0.5 + 0.5 * side - side * (this.tails[i] ||= this.law.tail(this.centres[i], side));
  }

  private makeRow(i: number): Float64Array {
    const [before, centre, after] = this.centres.subarray(i - 1);
    const half = Math.abs(centre) + Math.max(centre - before, after - centre) - Math.abs(centre);
    const row = new Float64Array(ROW_LENGTH).fill(NaN);
    const { coefficients, error, size } = interpolate(this.density, centre - half, centre + half, false);
    if (coefficients.length > DEGREE && error < TOLERANCE * size && this.cdfAt(i) > 0)
      row.set([half, ...coefficients, ...coefficients.map((c, k) => c / (k + 1))]);
    return (this.rows[i] = row);
  }
}

/** The kernels of the tail and the quantile. Every centre must be strictly inside the support. */
export function tabulatedKernels(
  owner: Law,
  quickDensity: (x: number) => number,
  layout: () => Layout,
): Pick<Kernels<unknown>, 'tail' | 'point'> {
  const law = owner as unknown as Hooks;
  let table: TailTable | undefined;
  const make = (): TailTable => (table = new TailTable(law, (x) => quickDensity(x) || law.density(x), layout()));
  return {
    tail: { at: (x, _, side) => (table ?? make()).tail(x, side) },
    point: { at: (p, _, side) => (table ?? make()).point(p, side) },
  };
}
