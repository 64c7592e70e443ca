import { type DoubleDouble, twoProduct, twoSum } from '../doubleDouble/exact';

/**
 * One step of Horner's rule with its rounding errors carried along (Graillat, Langlois and Louvet, 2005): sum·x plus the
 * coefficient whose head and tail are at this place. The head is the plain rule, so the tail may outgrow its last place.
 * @inline
 */
export function hornerStep(sum: DoubleDouble, x: DoubleDouble, table: Float64Array, at: number): DoubleDouble {
  const product = twoProduct(sum.hi, x.hi);
  const next = twoSum(product.hi, table[at]);
  return { hi: next.hi, lo: sum.lo * x.hi + (product.lo + sum.hi * x.lo + (next.lo + table[at + 1])) };
}
