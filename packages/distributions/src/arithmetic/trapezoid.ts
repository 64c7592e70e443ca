/**
 * The trapezoidal rule on the line, which converges geometrically for a smooth integrand that dies away on both sides
 * (Trefethen and Weideman, SIAM Review 56, 2014). The integrals of known functions are brought to that form.
 */
import { addSafe, type DoubleDouble, type Extended, head, leadingBit, mulSafe, pair, scale } from '@sf/core/internal';

/** Several integrands, which share their nodes. */
export type Integrands = (v: number) => readonly Extended[];

export interface Grid {
  readonly step: number;
  /** The first node, which is near the peak. It is 0 by default. */
  readonly start?: number;
  /** The nodes go at least this far on either side, for an integrand that may rise again. */
  readonly from?: number;
  readonly to?: number;
}

/** A step that is no longer, and has so few bits that its multiples are exact. */
export function shortStep(step: number): number {
  const unit = leadingBit(step) / 16;
  return Math.floor(step / unit) * unit;
}

const NEGLIGIBLE = 1e-19;
const MAX_NODES = 20_000;

/** The integrals, from the first node outwards while a term counts. They are NaN if the terms count for too long. */
export function trapezoid(integrands: Integrands, { step, start = 0, from = start, to = start }: Grid): DoubleDouble[] {
  const sums = integrands(start).map((term) => addSafe(term, 0));
  const sizes = sums.map(({ hi }) => Math.abs(hi));
  for (const direction of [1, -1]) {
    for (let node = 1, goesOn = true; goesOn; node++) {
      if (node > MAX_NODES) return sums.map(() => pair(NaN));
      const v = start + direction * node * step;
      const terms = integrands(v);
      goesOn = v > from && v < to;
      for (let i = 0; i < terms.length; i++) {
        const size = Math.abs(head(terms[i]));
        sums[i] = addSafe(sums[i], terms[i]);
        sizes[i] += size;
        goesOn ||= size > NEGLIGIBLE * sizes[i];
      }
    }
  }
  return sums.map((sum) => mulSafe(sum, step));
}

/** The same to some 50 bits and at less cost, for one positive integrand with one peak. */
export function plainTrapezoid(f: (v: number) => number, start: number, step: number): number {
  let sum = f(start);
  for (let direction = 1; direction >= -1; direction -= 2) {
    for (let node = 1, term = sum; term > 1e-16 * sum; node++) {
      if (node > MAX_NODES) return NaN;
      sum += term = f(start + direction * node * step);
    }
  }
  return sum * step;
}

/** Each halving of the step nearly squares the error, so a change this small leaves none. */
const TOLERANCE = 1e-12;
const MAX_HALVINGS = 5;

/** The same, with the step halved until each integral settles. The first is a mass, which sets the scale of a small one. */
export function refinedTrapezoid(integrands: Integrands, grid: Grid): DoubleDouble[] {
  let sums = trapezoid(integrands, grid);
  for (let i = 0, { step } = grid; i < MAX_HALVINGS; i++, step /= 2) {
    const between = trapezoid(integrands, { ...grid, step, start: (grid.start ?? 0) + step / 2 });
    const isSettled = sums.every(
      ({ hi }, j) => Math.abs(hi - between[j].hi) <= TOLERANCE * (Math.abs(hi) + sums[0].hi),
    );
    sums = sums.map((sum, j) => scale(addSafe(sum, between[j]), 0.5));
    if (isSettled) return sums;
  }
  return sums.map(() => pair(NaN));
}
