import fc from 'fast-check';
import { relativeError, ulpError } from '@sf/testkit';

const { EPSILON, MAX_VALUE, MIN_VALUE } = Number;

test.each([
  [2, 2.5, 0.25],
  [-2, -2.5, 0.25],
  [1, -1, 2],
  [MAX_VALUE, -MAX_VALUE, 2],
  [0, -0, 0],
  [1e-310, -3e-320, 0],
  [0, 1e-310, 0],
  [0, 1e-300, 1],
  [Infinity, Infinity, 0],
  [Infinity, -Infinity, Infinity],
  [Infinity, 1, Infinity],
  [NaN, NaN, 0],
  [NaN, 0, Infinity],
])('relativeError(%p, %p) is %p, either way round', (a, b, error) => {
  expect([relativeError(a, b), relativeError(b, a)]).toEqual([error, error]);
});

describe('ulpError', () => {
  test.each([
    [1 + 3 * EPSILON, 1, 3],
    [1 - EPSILON / 2, 1, 0.5],
    [3 * MIN_VALUE, 0, 3],
    [-0, 0, 0],
    [MAX_VALUE, -MAX_VALUE, 2 * Number.MAX_SAFE_INTEGER],
    [Infinity, '1e400', 0],
    [-Infinity, '-inf', 0],
    [NaN, 'NaN', 0],
    [0, '1e-99999999999', 0],
    [0, '0e99999999999', 0],
    [NaN, 1, Infinity],
    [MAX_VALUE, Infinity, Infinity],
    [2 ** 53, 2n ** 53n + 1n, 0.5],
    [0.5, { toString: () => '.5' }, 0],
  ])('(%p, %p) is %p', (actual, expected, error) => expect(ulpError(actual, expected)).toBe(error));

  test('sees the digits that a double drops', () => {
    // The double 0.1 is 7205759403792794 / 2^56, and 2^56 / 10 = 7205759403792793.6.
    expect(ulpError(0.1, '0.1')).toBeCloseTo(0.4, 15);
    expect(ulpError(-0.1 + 2 ** -56, '-1e-1')).toBeCloseTo(0.6, 15);
    expect(ulpError(0, '-2e-324')).toBeCloseTo(2 / 4.940656458412465, 14);
    // 2^54 / 3 = 6004799503160661.33…
    expect(ulpError(1 / 3, `0.${'3'.repeat(1e6)}`)).toBeCloseTo(1 / 3, 15);
  });

  test('any double is within half an ulp of its shortest digits, and none from a hundred of them', () => {
    const property = fc.property(
      fc.double({ noNaN: true }),
      (x) => ulpError(x, String(x)) <= 0.5 && ulpError(x, x.toPrecision(100)) === 0,
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test('counts in ulps of the scale where that is larger', () => {
    expect(ulpError(EPSILON, 0, 1)).toBe(1);
    expect(ulpError(0.1, '0.1', 0.2)).toBeCloseTo(0.2, 15);
    expect(ulpError(4 + 4 * EPSILON, 4, 1)).toBe(1);
  });

  test.each([[''], ['1,5'], ['0x10'], [null], [undefined], [[1]], [{}]])('refuses the reference %p', (expected) => {
    expect(() => ulpError(1, expected)).toThrow('neither a number nor decimal digits');
  });

  test('refuses other bad arguments', () => {
    expect(() => ulpError('1', 1)).toThrow('"1" is not a number');
    expect(() => ulpError(1, 1, NaN)).toThrow('the scale is NaN');
  });
});
