/** Coordinates in which no parameter can leave its range: the logarithm of the distance from an end, or of the odds. */
import { exp } from '@sf/core/internal';
import type { Range, Values } from './estimator';

interface Coordinate {
  readonly start: number;
  valueAt(u: number): number;
  slopeAt(u: number): number;
}

/** Those of a bounded parameter are 0 at its start, so that they resolve its last digits there. */
function coordinateOf({ lower, upper }: Range, start: number): Coordinate {
  if (lower === -Infinity && upper === Infinity) return { start, valueAt: (u) => u, slopeAt: () => 1 };
  if (upper - lower === Infinity) {
    const end = upper === Infinity ? lower : upper;
    const distance = (u: number): number => (start - end) * exp(u);
    return { start: 0, valueAt: (u) => end + distance(u), slopeAt: distance };
  }
  const odds = (u: number): number => ((start - lower) / (upper - start)) * exp(u);
  return {
    start: 0,
    valueAt: (u) =>
      odds(u) < 1 ? lower + (upper - lower) / (1 + 1 / odds(u)) : upper - (upper - lower) / (1 + odds(u)),
    slopeAt: (u) => (upper - lower) / (odds(u) + 2 + 1 / odds(u)),
  };
}

/** The value, if it is strictly inside the range, or else one that is. */
export function inside({ lower, upper }: Range, value: number): number {
  if (value > lower && value < upper) return value;
  if (upper - lower < Infinity) return lower / 2 + upper / 2;
  return lower > -Infinity ? lower + (Math.abs(lower) || 1) : upper < Infinity ? upper - (Math.abs(upper) || 1) : 0;
}

export class Coordinates {
  readonly start: Float64Array;
  private readonly each: Coordinate[];

  /** @param origin Has every parameter. Those that are not free keep their values. */
  constructor(
    readonly free: readonly string[],
    ranges: Readonly<Record<string, Range>>,
    private readonly origin: Values,
  ) {
    this.each = free.map((name) => coordinateOf(ranges[name], inside(ranges[name], origin[name])));
    this.start = Float64Array.from(this.each, ({ start }) => start);
  }

  valuesAt(point: ArrayLike<number>): Values {
    const values = { ...this.origin };
    this.free.forEach((name, i) => (values[name] = this.each[i].valueAt(point[i])));
    return values;
  }

  /** The standard errors of the parameters, from those of the coordinates. */
  errorsAt(point: ArrayLike<number>, errors: readonly number[]): Values {
    return Object.fromEntries(this.free.map((name, i) => [name, Math.abs(this.each[i].slopeAt(point[i])) * errors[i]]));
  }
}
