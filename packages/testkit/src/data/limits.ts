/** The most points that a table or a plot may have. */
export const MAX_POINTS = 1e7;

/** The largest table that is read, in bytes, or in characters when it comes as a string. */
export const MAX_TABLE_SIZE = 256 * 1024 * 1024;

/** Throws unless `count` is a whole number from `least` to the limit. */
export function requirePointCount(caller: string, count: number, least = 1): void {
  if (count > MAX_POINTS) throw new RangeError(`${caller}: ${count} points are over the limit of ${MAX_POINTS}`);
  if (!Number.isInteger(count) || count < least) {
    throw new RangeError(`${caller}: the number of points is ${count}; it must be a whole number, ${least} or more`);
  }
}

/** Throws unless the ends of a range are finite and in order. */
export function requireRange(caller: string, from: unknown, to: unknown): void {
  if (!Number.isFinite(from) || !Number.isFinite(to) || !((from as number) < (to as number))) {
    throw new RangeError(`${caller}: the range is ${from} to ${to}; it needs two finite numbers, the smaller first`);
  }
}
