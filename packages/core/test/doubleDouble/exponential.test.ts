import {
  expExtended,
  expm1Precise,
  expPrecise,
  log1pPrecise,
  logExtended,
  logPrecise,
  toPair,
} from '@sf/core/internal';
import { forAll, logUniform, uniform } from '@sf/tools-testing';
import { agreedBits, exponentialSeries, fixed, ONE } from './fixed';

forAll('exp keeps 57 bits in the kernel, and 97 in double-double', [uniform(-30, 30)], (x) => {
  const expected = exponentialSeries(fixed(x));
  expect(agreedBits(expExtended(x), expected)).toBeGreaterThan(57);
  expect(agreedBits(toPair(expPrecise(x)), expected)).toBeGreaterThan(97);
});

forAll('ln errs by 2^-73 in the kernel, and by 2^-98 in double-double', [logUniform(1e-10, 1e10)], (x) => {
  expect(agreedBits(x, exponentialSeries(fixed(logExtended(x))))).toBeGreaterThan(73);
  expect(agreedBits(x, exponentialSeries(fixed(logPrecise(x))))).toBeGreaterThan(98);
});

forAll('expm1 and log1p keep 99 bits of a small result', [logUniform(1e-30, 1)], (x) => {
  expect(agreedBits(expm1Precise(x), exponentialSeries(fixed(x)) - ONE)).toBeGreaterThan(99);
  expect(agreedBits(x, exponentialSeries(fixed(log1pPrecise(x))) - ONE)).toBeGreaterThan(99);
});
