import { BadLexicalCast, lexicalCast } from '@sf/core/cast';
import fc from 'fast-check';

test.each([
  [' 1984\n', 'int', 1984],
  ['+007', 'int', 7],
  ['-0', 'int', 0],
  [true, 'int', 1],
  ['-12345678901234567890', 'bigint', -12345678901234567890n],
  [2 ** 70, 'bigint', 2n ** 70n],
  ['1E-2', 'number', 0.01],
  ['.5', 'number', 0.5],
  ['5.', 'number', 5],
  ['-inf', 'number', -Infinity],
  ['NaN', 'number', NaN],
  ['0', 'boolean', false],
  [1, 'boolean', true],
  [' true ', 'boolean', true],
  [7, 'char', '7'],
  [' ', 'char', ' '],
  [' 𝛾 ', 'char', '𝛾'],
  ['( 3 , -1e2 )', 'complex', { re: 3, im: -100 }],
  ['(3)', 'complex', { re: 3, im: 0 }],
  [3, 'complex', { re: 3, im: 0 }],
  [{ re: 3, im: -0 }, 'string', '(3,-0)'],
  [false, 'string', 'false'],
  [' as it is ', 'string', ' as it is '],
])('%p as %s', (value, type, expected) => {
  expect(lexicalCast(value, type)).toEqual(expected);
});

test.each([
  ['int', ['', '1984 and more', '198e1', 198.4, '1.0', '0x10', '9007199254740992', '1 2', NaN]],
  ['bigint', ['', '1n', '0b1', 0.5, Infinity]],
  ['number', ['', ' ', '.', '1e', '1,5', '0x10', '1_000', '1e999', '--1', 'infinite', { re: 1, im: 1 }]],
  ['boolean', ['', 2, 'yes']],
  ['char', ['', '77', '  ']],
  ['complex', ['', '()', '(1,)', '(1,2', '1,2', '(1,2,3)', '(1,2)x', '1+2i']],
])('%s refuses what does not convert whole', (type, values) => {
  for (const value of values) expect(() => lexicalCast(value, type)).toThrow(BadLexicalCast);
});

test('every double and complex number survives the trip through text', () => {
  const survives = (re, im) => {
    expect(lexicalCast(lexicalCast(re, 'string'), 'number')).toBe(re);
    expect(lexicalCast(lexicalCast({ re, im }, 'string'), 'complex')).toEqual({ re, im });
  };
  fc.assert(fc.property(fc.double(), fc.double(), survives));
});

test.each(
  [8, 16, 32, 64].flatMap((bits) => [
    [`int${bits}`, bits],
    [`uint${bits}`, bits],
  ]),
)('%s reads its whole range and no more', (type, bits) => {
  const least = type.startsWith('u') ? 0n : -(2n ** BigInt(bits - 1));
  const most = least + 2n ** BigInt(bits) - 1n;
  for (const end of [least, most]) expect(lexicalCast(` ${end} `, type)).toBe(bits === 64 ? end : Number(end));
  for (const value of [`${least - 1n}`, `${most + 1n}`, '1.0', 0.5, '']) {
    expect(() => lexicalCast(value, type)).toThrow(`expected an integer in decimal digits, from ${least} to ${most}`);
  }
});

test('a large double keeps its true digits in 64 bits', () => {
  expect(lexicalCast(2 ** 63, 'uint64')).toBe(2n ** 63n);
});

test('an object is written by its own toString', () => {
  class Celsius {
    toString() {
      return '36.6';
    }
  }
  expect(lexicalCast(new Celsius(), 'number')).toBe(36.6);
  expect(lexicalCast({ toString: () => '12' }, 'uint8')).toBe(12);
  expect(lexicalCast({ re: 1, im: 2, toString: () => '1+2i' }, 'string')).toBe('(1,2)');
  for (const value of [new Map(), Object.create(null), { toString: () => 1 }, Float64Array.of(1), () => 1]) {
    expect(() => lexicalCast(value, 'string')).toThrow(/the value must be/);
  }
});

test('errors name the cause', () => {
  expect(() => lexicalCast('x', 'boolean')).toThrow('lexicalCast("x", "boolean"): expected true, false, 1 or 0');
  for (const value of [null, undefined, [1], {}])
    expect(() => lexicalCast(value, 'string')).toThrow(/the value must be/);
  expect(() => lexicalCast('1', 'float')).toThrow(/the type must be one of string, int/);
});
