/** The last value of a function of the parameters alone, so that a run of calls with fixed parameters works it out once. */
import type { DoubleDouble } from './doubleDouble/exact';

/** Two keys, and a head and a tail. */
export type Memo = number[];

export const newMemo = (): Memo => [NaN, NaN, NaN, NaN];

/** @inline @intrinsic */
export function holds(memo: Memo, a: number, b: number): boolean {
  return memo[0] === a && memo[1] === b;
}

/** @inline */
export function recall(memo: Memo): DoubleDouble {
  return { hi: memo[2], lo: memo[3] };
}

/** Short enough that an engine always inlines it. */
export function storeAt(memo: Memo, index: number, x: number): void {
  memo[index] = x;
}

/** @inline @intrinsic */
export function remember(memo: Memo, a: number, b: number, value: DoubleDouble): DoubleDouble {
  storeAt(memo, 0, a);
  storeAt(memo, 1, b);
  storeAt(memo, 2, value.hi);
  storeAt(memo, 3, value.lo);
  return value;
}
