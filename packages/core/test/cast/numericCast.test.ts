import { BadCast, BadNumericCast, numericCast } from '@sf/core/cast';

describe.each([8, 16, 32, 64])('integers of %i bits', (bits) => {
  const returned = bits === 64 ? BigInt : Number;
  const span = 2n ** BigInt(bits);
  test.each([
    ['int', -span / 2n, span / 2n - 1n],
    ['uint', 0n, span - 1n],
  ])('%s holds its range and no more', (kind, least, most) => {
    const type = kind + bits;
    expect(numericCast(least, type)).toBe(returned(least));
    expect(numericCast(Number(least), type)).toBe(returned(least));
    expect(numericCast(most, type)).toBe(returned(most));
    expect(numericCast(3.9, type)).toBe(returned(3));
    expect(numericCast(-0.9, type)).toBe(returned(0));
    for (const value of [least - 1n, most + 1n, Number(most + 1n), NaN, Infinity, -Infinity]) {
      expect(() => numericCast(value, type)).toThrow(BadNumericCast);
    }
  });
});

test('truncation comes before the range check', () => {
  expect(numericCast(255.9, 'uint8')).toBe(255);
  expect(numericCast(-128.9, 'int8')).toBe(-128);
});

test('floats round, keep special values, and refuse overflow', () => {
  expect(numericCast(0.1, 'float32')).toBe(13421773 * 2 ** -27);
  expect(numericCast(-1e-60, 'float32')).toBe(-0);
  expect(numericCast(3.4028235e38, 'float32')).toBe(2 ** 128 - 2 ** 104);
  expect([NaN, -Infinity].map((x) => numericCast(x, 'float32'))).toEqual([NaN, -Infinity]);
  expect(numericCast(2n ** 53n + 1n, 'float64')).toBe(2 ** 53);
  expect(() => numericCast(-1e39, 'float32')).toThrow(BadNumericCast);
  expect(() => numericCast(10n ** 309n, 'float64')).toThrow(BadNumericCast);
});

test.each([1n, -1n])('a bigint of sign %p is rounded once to float32', (sign) => {
  const tie = 2n ** 80n + 2n ** 56n;
  const rounded = [tie - 1n, tie, tie + 1n].map((value) => numericCast(sign * value, 'float32') * Number(sign));
  expect(rounded).toEqual([2 ** 80, 2 ** 80, 2 ** 80 + 2 ** 57]);
});

test('errors name the cause', () => {
  expect(() => numericCast(40000, 'int16')).toThrow('numericCast(40000, "int16"): int16 holds only -32768 to 32767');
  expect(() => numericCast(-1, 'uint8')).toThrow(BadCast);
  expect(() => numericCast('1', 'int8')).toThrow(TypeError);
  expect(() => numericCast(1, 'toString')).toThrow(/the type must be one of int8/);
});
