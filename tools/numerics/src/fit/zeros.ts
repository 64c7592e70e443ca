/** Rows that keep relative accuracy next to the zeros of an oscillating function. */
import { real, scoped } from '../mp/real';
import type { RealFunction } from './chebyshev';
import type { Partition } from './piecewise';

/** How far outside its interval a row looks for a zero, as a fraction of its width. */
const MARGIN = 0.2;

const valueAt = (f: RealFunction, x: number): number => scoped(() => f(real(x)).toNumber());

/** The double next to the zero of f, which changes sign once between the two ends. */
export function doubleAtZero(f: RealFunction, from: number, to: number): number {
  let [below, above] = [from, to];
  const sign = Math.sign(valueAt(f, below));
  for (let middle = (below + above) / 2; below < middle && middle < above; middle = (below + above) / 2) {
    if (Math.sign(valueAt(f, middle)) === sign) below = middle;
    else above = middle;
  }
  return Math.abs(valueAt(f, below)) < Math.abs(valueAt(f, above)) ? below : above;
}

/** Moves the centre of each row that holds a zero of f, or nearly does, to the double next to that zero. */
export function centredOnZeros(f: RealFunction, { pieces, first }: Partition): Partition {
  const moved = pieces.map((piece) => {
    const { interval } = piece;
    const margin = MARGIN * (interval[1] - interval[0]);
    const [below, above] = [interval[0] - margin, interval[1] + margin];
    if (piece.centre === 0 || Math.sign(valueAt(f, above)) === Math.sign(valueAt(f, below))) return piece;
    return { interval, centre: doubleAtZero(f, below, above) };
  });
  return { pieces: moved, first };
}
