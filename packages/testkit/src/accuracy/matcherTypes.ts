/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-explicit-any, @typescript-eslint/no-namespace */
/** Puts the matchers into the types of each host. In a declaration file, a host that is not installed is passed over. */
import type { AllCloseOptions } from './criteria';
import type { Expected } from './elements';
import type { TableRow } from './score';

/** What `expect.extend(matchers)` adds to `expect(…)`. Values may be real or complex, alone or in arrays. */
export interface NumericMatchers<Result = void> {
  /** Each number is within `ulps` of `expected`, as `ulpError` counts. */
  toBeWithinUlps(expected: Expected, ulps: number, scale?: number): Result;
  /** Each number's `relativeError` from `expected` is at most `tolerance`, a fraction. */
  toBeWithinRelative(expected: Expected, tolerance: number): Result;
  /** Each number is within atol + rtol·|expected|. With neither given, rtol is 1e-7. NumPy: `assert_allclose`. */
  toBeAllClose(expected: Expected, options?: AllCloseOptions): Result;
  /** The function is within `ulps` on every row. */
  toMatchTable(rows: Iterable<TableRow>, options: { ulps: number }): Result;
}

// @types/jest. An asymmetric matcher stands in for a value of any type.
declare global {
  namespace jest {
    interface Matchers<R> extends NumericMatchers<R> {}
    interface Expect extends NumericMatchers<any> {}
    interface InverseAsymmetricMatchers extends NumericMatchers<any> {}
  }
}

// @ts-ignore: @jest/globals takes its types from this package, which need not be installed.
declare module 'expect' {
  interface Matchers<R> extends NumericMatchers<R> {}
  interface AsymmetricMatchers extends NumericMatchers<any> {}
}

// @ts-ignore: nor need Vitest. Its versions 4 and 5 differ in their type parameters, so none is named.
declare module 'vitest' {
  interface Assertion extends NumericMatchers {}
  interface AsymmetricMatchersContaining extends NumericMatchers<any> {}
}
