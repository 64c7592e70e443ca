import { show } from '@sf/core/internal';
import { product } from '../data/product';
import { isIterable } from './showValue';

/** A tuple with one item of each list. */
type OneOfEach<Lists extends Iterable<unknown>[]> = {
  [Index in keyof Lists]: Lists[Index] extends Iterable<infer Item> ? Item : never;
};

/** More cases than these would exhaust the memory before the first had run. */
const MAX_CASES = 1e6;

function toArrays(caller: string, lists: unknown[]): unknown[][] {
  if (lists.length === 0) throw new TypeError(`${caller}: give one or more lists`);
  return lists.map((list) => {
    if (!isIterable(list)) throw new TypeError(`${caller}: ${show(list)} is not a list`);
    const items: unknown[] = [];
    for (const item of list) {
      if (items.push(item) > MAX_CASES)
        throw new RangeError(`${caller}: a list is over the limit of ${MAX_CASES} items`);
    }
    return items;
  });
}

/**
 * Parameters for `each`: the first items of the lists, then the second, and so on. Boost: `^` of datasets.
 *
 * @throws RangeError if the lists differ in length.
 * @example
 * zip([1, 4], [1, 2]); // [[1, 1], [4, 2]]
 */
export function zip<Lists extends Iterable<unknown>[]>(...lists: Lists): OneOfEach<Lists>[] {
  const arrays = toArrays('zip', lists);
  if (arrays.some(({ length }) => length !== arrays[0].length)) {
    throw new RangeError(`zip: the lengths are ${arrays.map(({ length }) => length).join(', ')}; they must be equal`);
  }
  return arrays[0].map((_, i) => arrays.map((array) => array[i]) as OneOfEach<Lists>);
}

/**
 * Parameters for `each`: every combination of one item from each list, the last varying fastest. Boost: `*` of datasets.
 *
 * @example
 * grid([1, 2], ['a', 'b']); // [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
 */
export function grid<Lists extends Iterable<unknown>[]>(...lists: Lists): OneOfEach<Lists>[] {
  const axes = toArrays('grid', lists);
  const count = axes.reduce((total, { length }) => total * length, 1);
  if (count > MAX_CASES) throw new RangeError(`grid: ${count} combinations are over the limit of ${MAX_CASES}`);
  return [...product(axes, count)] as OneOfEach<Lists>[];
}
