/** Lempel and Ziv's compression of a program, in which each expansion of an inline function reads much the same. */
import { digitsOf, textOf } from '../digits';
import { COPY } from './format';

/** A shorter run does not repay its distance and length. */
const SHORTEST_RUN = 4;
/** How many earlier places with the same start are tried. */
const CANDIDATES = 32;

/** Places are filed under a hash of their start. One that is there by chance only fails to match. */
const HASH_FACTOR = 0x9e3779b1;
const HASH_MASK = 0x3fffffff;

const literal = (n: number): number[] => digitsOf(COPY + 1 + n);
const copy = (distance: number, length: number): number[] => [COPY, ...digitsOf(distance), ...digitsOf(length)];

/** The string literal that core's `assemble.ts` decodes. */
export function compressed(lists: (readonly number[])[]): string {
  const numbers = lists.flatMap((list) => [list.length, ...list]);
  const places = new Map<number, number[]>();
  const placesLike = (at: number): number[] => {
    let key = 0;
    for (let i = at; i < at + SHORTEST_RUN; i++) key = (Math.imul(key, HASH_FACTOR) + numbers[i]) & HASH_MASK;
    return places.get(key) ?? places.set(key, []).get(key)!;
  };
  const digits: number[] = [];
  for (let at = 0; at < numbers.length;) {
    let best = { length: 1, digits: literal(numbers[at]), gain: 0 };
    for (const from of placesLike(at).slice(-CANDIDATES)) {
      let length = 0;
      while (at + length < numbers.length && numbers[from + length] === numbers[at + length]) length++;
      const gain = length - 1 - digitsOf(at - from).length - digitsOf(length).length;
      if (gain > best.gain) best = { length, digits: copy(at - from, length), gain };
    }
    digits.push(...best.digits);
    for (const end = at + best.length; at < end; at++) placesLike(at).push(at);
  }
  return textOf(digits);
}
