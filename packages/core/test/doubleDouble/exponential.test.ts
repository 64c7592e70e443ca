import { ddExp, ddExpm1, ddLog, ddLog1p, expExtended, logExtended, toPair } from '@sf/core/internal';
import { agreedBits, exponentialSeries, fixed, ONE } from './fixed';
import { forAll, logUniform, uniform } from '@sf/tools-testing';

forAll('exp keeps 57 bits in the kernel, and 97 in double-double', [uniform(-30, 30)], (x) => {
  const expected = exponentialSeries(fixed(x));
  expect(agreedBits(expExtended(x), expected)).toBeGreaterThan(57);
  expect(agreedBits(toPair(ddExp(x)), expected)).toBeGreaterThan(97);
});

forAll('ln errs by 2^-73 in the kernel, and by 2^-98 in double-double', [logUniform(1e-10, 1e10)], (x) => {
  expect(agreedBits(x, exponentialSeries(fixed(logExtended(x))))).toBeGreaterThan(73);
  expect(agreedBits(x, exponentialSeries(fixed(ddLog(x))))).toBeGreaterThan(98);
});

forAll('expm1 and log1p keep 99 bits of a small result', [logUniform(1e-30, 1)], (x) => {
  expect(agreedBits(ddExpm1(x), exponentialSeries(fixed(x)) - ONE)).toBeGreaterThan(99);
  expect(agreedBits(x, exponentialSeries(fixed(ddLog1p(x))) - ONE)).toBeGreaterThan(99);
});
