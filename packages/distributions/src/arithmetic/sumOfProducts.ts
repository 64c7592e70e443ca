import {
  addSafe,
  asScaled,
  divScaled,
  exponentOf,
  type Finite,
  pair,
  ratioOfProducts,
  type Scaled,
  toNumber,
  toPair,
  twoSum,
} from '@sf/core/internal';

/**
 * The sum of some products, each given by its factors. A product of two doubles is exact, and so is the sum until it is
 * rounded to a double-double at the end, however much cancels. It is held as an expansion of doubles that do not
 * overlap (Shewchuk, Discrete & Computational Geometry 18, 1997).
 * @compact
 */
export function sumOfProducts(...terms: Finite[][]): Scaled {
  const products = terms.map((factors) => ratioOfProducts(factors)).filter(({ mantissa }) => mantissa.hi !== 0);
  if (products.length === 0) return asScaled(0);
  const exponent = Math.max(...products.map((product) => product.exponent + exponentOf(product.mantissa.hi)));
  const expansion: number[] = [];
  for (const { hi, lo } of products.map((product) => toPair(product, -exponent))) {
    for (let carry of [lo, hi]) {
      for (let i = 0; i < expansion.length; i++) {
        const sum = twoSum(carry, expansion[i]);
        carry = sum.hi;
        expansion[i] = sum.lo;
      }
      expansion.push(carry);
    }
  }
  return asScaled({ mantissa: expansion.reduce((sum, part) => addSafe(sum, part), pair(0)), exponent });
}

/** The floor of one such sum over another that is positive. It is exact even if the quotient rounds to an integer. */
export function floorOfQuotient(above: Finite[][], below: Finite[][]): number {
  const near = Math.round(toNumber(divScaled(sumOfProducts(...above), sumOfProducts(...below))));
  if (near > Number.MAX_SAFE_INTEGER) return near;
  return sumOfProducts(...above, ...below.map((factors) => [-near, ...factors])).mantissa.hi < 0 ? near - 1 : near;
}
