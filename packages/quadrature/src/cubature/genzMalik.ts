/**
 * Genz and Malik's rule of degree 7 on a box (J. Comput. Appl. Math. 6, 1980), with their null rule of degree 5. Their
 * points keep 5% from the faces and 31% from the corners, so a jump or a kink can hide there. Two more null rules of that
 * degree take in points next to the faces' centres and next to the corners.
 */
import type { UnitCube } from './unitCube';

/** The squares of the distances along the axes: of the inner and outer points, of those on the diagonals, and of the probes. */
const INNER = 9 / 70;
const OUTER = 9 / 10;
const DIAGONAL = 9 / 19;
const PROBE = 0.9999998;

/** The shares of a box that only the probes next to one pair of faces see, and only those next to the corners. */
const BEHIND_FACES = 0.05;
const BEHIND_CORNERS = 0.1;

export interface Box {
  readonly centre: Float64Array;
  readonly halfWidths: Float64Array;
}

export interface Region extends Box {
  readonly value: number;
  readonly l1Norm: number;
  /** Infinite if f was not finite at a point of the rule. */
  readonly error: number;
  /** The axis across which to divide it. */
  readonly axis: number;
}

export const pointsOfRule = (n: number): number => 1 + 6 * n + 2 * n * (n - 1) + (2 << n);

/** The mean of f and of |f| over a set of points. */
class Mean {
  private sum = 0;
  private sizes = 0;
  private count = 0;

  add(y: number): void {
    this.sum += y;
    this.sizes += Math.abs(y);
    this.count++;
  }

  get value(): number {
    return this.sum / Math.max(this.count, 1);
  }

  get size(): number {
    return this.sizes / Math.max(this.count, 1);
  }
}

/** At a squared distance, the even polynomial of degree 4 that is 0 at the centre and has these two values. */
const quartic = (inner: number, outer: number, square: number): number =>
  (square * ((inner / INNER) * (OUTER - square) + (outer / OUTER) * (square - INNER))) / (OUTER - INNER);

export function applyRule(cube: UnitCube, { centre, halfWidths }: Box): Region {
  const n = centre.length;
  const t = centre.slice();
  const middle = cube.at(t);
  const moved = (i: number, distance: number): number => (t[i] = centre[i] + distance * halfWidths[i]);
  const [inner, outer, pairs, diagonal, corners] = Array.from({ length: 5 }, () => new Mean());

  let behindFaces = 0;
  const roughness = Array.from(centre, (_, i) => {
    const [near, far, probe] = [INNER, OUTER, PROBE].map((square, k) => {
      const both = [1, -1].map((sign) => (moved(i, sign * Math.sqrt(square)), cube.at(t)));
      for (const y of both) [inner, outer][k]?.add(y);
      return both[0] / 2 + both[1] / 2 - middle;
    });
    moved(i, 0);
    const missed = BEHIND_FACES * Math.abs(probe - quartic(near, far, PROBE)) || 0;
    behindFaces += missed;
    return Math.abs(near - (far * INNER) / OUTER) + missed;
  });
  for (let i = 1; i < n; i++) {
    for (let j = 0; j < i; j++) {
      for (let signs = 0; signs < 4; signs++) {
        moved(i, signs & 1 ? Math.sqrt(OUTER) : -Math.sqrt(OUTER));
        moved(j, signs & 2 ? Math.sqrt(OUTER) : -Math.sqrt(OUTER));
        pairs.add(cube.at(t));
      }
      moved(j, 0);
    }
    moved(i, 0);
  }
  for (const [mean, square] of [
    [diagonal, DIAGONAL],
    [corners, PROBE],
  ] as const) {
    for (let signs = 0; signs < 1 << n; signs++) {
      for (let i = 0; i < n; i++) moved(i, (signs >> i) & 1 ? Math.sqrt(square) : -Math.sqrt(square));
      mean.add(cube.at(t));
    }
  }

  // Each mean less the value at the centre, which makes a constant exact.
  const [near, far, across, inside, corner] = [inner, outer, pairs, diagonal, corners].map(
    ({ value }) => value - middle,
  );
  const mixed = (n * (n - 1) * (across - 2 * far)) / 2;
  const onDiagonal = (square: number): number =>
    n * quartic(near, far, square) + (mixed * square * square) / (OUTER * OUTER);
  const change = (2 * n * (2940 * near + (1820 - 400 * n) * far + 200 * (n - 1) * across) + 6859 * inside) / 19683;
  const ofRule = (6859 / 19683) * Math.abs(inside - onDiagonal(DIAGONAL));
  const behindCorners = (BEHIND_CORNERS / n) * Math.abs(corner - onDiagonal(PROBE)) || 0;
  const volume = halfWidths.reduce((product, half) => 2 * half * product, 1);
  const error = ofRule + behindFaces + behindCorners;
  const value = middle + change;

  // An error that no axis accounts for lies in the corners, and goes to the longest side.
  const [roughest, longest] = [roughness, halfWidths].map((sizes) => sizes.indexOf(Math.max(...sizes)));
  const axis = error < 8 * roughness[roughest] ? roughest : longest;
  if (!Number.isFinite(value)) return { centre, halfWidths, value: 0, l1Norm: 0, error: Infinity, axis: longest };
  const l1Norm = Math.max(Math.abs(value), (inner.size + 2 * diagonal.size) / 3);
  return { centre, halfWidths, value: volume * value, l1Norm: volume * l1Norm, error: volume * error, axis };
}
