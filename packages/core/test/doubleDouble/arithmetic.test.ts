import { add, div, mul, sqr, sqrt, twoProduct, twoSum } from '@sf/core/internal';
import { agreedBits, fixed, ONE } from './fixed';
import { forAll, logUniform } from '@sf/tools-testing';

const size = logUniform(1e-10, 1e10);

forAll('a sum and a product of doubles are exact', [size, size], (a, b) => {
  expect(fixed(twoSum(a, -b))).toBe(fixed(a) - fixed(b));
  expect(fixed(twoProduct(a, b))).toBe((fixed(a) * fixed(b)) / ONE);
});

forAll('each operation keeps 102 bits', [size, size], (a, b) => {
  const [x, y] = [div(a, 3), div(b, 7)];
  expect(agreedBits(add(x, y), fixed(x) + fixed(y))).toBeGreaterThan(102);
  expect(agreedBits(mul(x, y), (fixed(x) * fixed(y)) / ONE)).toBeGreaterThan(102);
  expect(agreedBits(div(x, y), (fixed(x) * ONE) / fixed(y))).toBeGreaterThan(102);
  expect(agreedBits(sqr(sqrt(x)), fixed(x))).toBeGreaterThan(102);
});
