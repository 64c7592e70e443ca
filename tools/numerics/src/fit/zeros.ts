/** Rows that keep relative accuracy next to the zeros of an oscillating function. */
import { real, scoped } from '../mp/real';
import type { RealFunction } from './chebyshev';
import type { Partition } from './piecewise';

/** How far outside its interval a row looks for a zero, as a fraction of its width. */
const MARGIN = 0.2;

/** Moves the centre of each row that holds a zero of f, or nearly does, to the double next to that zero. */
export function centredOnZeros(f: RealFunction, { pieces, first }: Partition): Partition {
  const at = (x: number): number => scoped(() => f(real(x)).toNumber());
  const moved = pieces.map((piece) => {
    const { interval } = piece;
    const margin = MARGIN * (interval[1] - interval[0]);
    let [below, above] = [interval[0] - margin, interval[1] + margin];
    const sign = Math.sign(at(below));
    if (piece.centre === 0 || Math.sign(at(above)) === sign) return piece;
    for (let middle = (below + above) / 2; below < middle && middle < above; middle = (below + above) / 2) {
      if (Math.sign(at(middle)) === sign) below = middle;
      else above = middle;
    }
    return { interval, centre: Math.abs(at(below)) < Math.abs(at(above)) ? below : above };
  });
  return { pieces: moved, first };
}
