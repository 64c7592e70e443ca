import { ieee } from '@sf/core';
import { built, hardArguments } from '@sf/tools-testing';

const { sphericalHarmonic, sphericalHarmonicsUpTo } = built('polynomials');

function expectSingleCalls(n, theta, phi, degrees) {
  const { re, im } = sphericalHarmonicsUpTo(n, theta, phi, ieee);
  expect([re.length, im.length]).toEqual([(n + 1) ** 2, (n + 1) ** 2]);
  for (const l of degrees) {
    const orders = Array.from({ length: 2 * l + 1 }, (_, i) => i - l);
    const all = orders.map((m) => ({ re: re[l * (l + 1) + m], im: im[l * (l + 1) + m] }));
    expect(all).toEqual(orders.map((m) => sphericalHarmonic(l, m, theta, phi, ieee)));
  }
}

test.each([
  [1, 2],
  [0, 1],
  [0.2, 0],
  [1e-3, -4],
  [Math.PI, 1e-310],
  [-5, 1e100],
])('has the bits of the single calls at (%p, %p)', (theta, phi) => {
  expectSingleCalls(1000, theta, phi, [0, 1, 2, 7, 32, 33, 50, 51, 101, 400, 1000]);
});

test('has the bits of the single calls at any angles', () => {
  for (const [theta, phi] of hardArguments(2, 200)) expectSingleCalls(4, theta, phi, [4]);
});

test('fills and returns the arrays that it is given', () => {
  const out = { re: new Float64Array(9).fill(7), im: new Float64Array(9).fill(7) };
  expect(sphericalHarmonicsUpTo(2, 1, 2, { out })).toBe(out);
  expect([...out.im]).toEqual([...sphericalHarmonicsUpTo(2, 1, 2).im]);
  expect(() => sphericalHarmonicsUpTo(3, 1, 2, { out })).toThrow(/9 elements, but degree 3 needs 16/);
  expect(() => sphericalHarmonicsUpTo(0, 1, 2, { out: { re: [0], im: [0] } })).toThrow(/Float64Array/);
});

test('applies the policy', () => {
  expect(() => sphericalHarmonicsUpTo(1.5, 1, 2)).toThrow(/integer/);
  expect(() => sphericalHarmonicsUpTo(1001, 1, 2)).toThrow(/limit of 1000/);
  expect(() => sphericalHarmonicsUpTo(2, Infinity, 2)).toThrow(/finite/);
  expect(() => sphericalHarmonicsUpTo(2, 1e-200, 2, { underflowError: 'throw' })).toThrow(/rounds to zero/);
  expect(() => sphericalHarmonicsUpTo(2, '1', 2, ieee)).toThrow(/argument 2/);
  expect([...sphericalHarmonicsUpTo(-1, 1, 2, ieee).re]).toEqual([NaN]);
});
