import fc from 'fast-check';
import ts from 'typescript';
import { DomainError, PoleError } from '@sf/core';
import { dummyParam, periodicParam, randomParam, readTable, TestData } from '@sf/testkit';

const PI = '3.141592653589793238462643383279502884197';
const sum = (...xs) => xs.reduce((a, b) => a + b);

function evaluate(code) {
  const exports = {};
  new Function('exports', ts.transpile(code, { module: ts.ModuleKind.CommonJS }))(exports);
  return exports;
}

test('takes any number of ranges, and keeps rows sorted and unique', () => {
  const data = new TestData().insert(sum, [10, 9, -1]).insert(sum, [9, 2]);
  expect([...data].join(' ')).toBe('-1,-1 2,2 9,9 10,10');
  expect(new TestData().insert(sum, [2, 1], [20, 10]).rows.join(' ')).toBe('1,10,11 1,20,21 2,10,12 2,20,22');
  const four = new TestData().insert(sum, [0, 1], periodicParam(0, 3, 3), randomParam(0, 1, 4), Float64Array.of(5));
  expect([four.size, four.rows[0].length]).toEqual([24, 5]);
});

test('a dummy is passed on, and left out of the rows', () => {
  const data = new TestData().insert((n, x) => [n * x, n], dummyParam([1, 2]), [5]);
  expect(data.rows.join(' ')).toBe('5,5,1 5,10,2');
  expect(new TestData().insert((x) => x, [5], dummyParam([1, 2])).size).toBe(1);
});

test('skips points outside the domain; any other error changes nothing', () => {
  const f = (x) => {
    if (x <= 0) throw new (x < 0 ? DomainError : PoleError)('f', [x], 'no');
    if (x > 5) throw new RangeError('a bug');
    return x;
  };
  const data = new TestData().insert(f, [-1, 0, 1]);
  expect(() => data.insert(f, [2, 6])).toThrow('a bug');
  expect(() => data.insert(sum, [2], [3])).toThrow('sum(2, 3) makes a row of 3 in a table of 2 columns');
  expect(() => data.insert(() => undefined, [2])).toThrow('f(2) gave no number');
  expect(() => data.insert(async () => 1, [2])).toThrow('a promise is not a value');
  expect(() => data.insert(f, 2)).toThrow('a parameter is a range');
  expect(data.rows).toEqual([[1, 1]]);
});

test('refuses too large a product before any work', () => {
  const untouched = { count: 1e4, dummy: false, [Symbol.iterator]: jest.fn() };
  expect(() => new TestData().insert(sum, untouched, untouched)).toThrow('100000000 points are over the limit');
  expect(untouched[Symbol.iterator]).not.toHaveBeenCalled();
});

test('compares by every digit, and can be cleared', () => {
  const of = (value) => new TestData().insert(() => value, [1]);
  expect(of(PI).equals(of(`${PI}00`))).toBe(true);
  expect([of(PI).compare(of(`${PI}1`)), of(`-${PI}`).compare(of(`-${PI}1`))]).toEqual([-1, 1]);
  expect([of('1e400').compare(of(Infinity)), of(NaN).compare(of(NaN)), of(NaN).compare(of(1))]).toEqual([-1, 0, 1]);
  expect(of(1).compare(new TestData())).toBe(1);
  expect(of(1).clear().equals(new TestData())).toBe(true);
});

test('high-precision values keep all their digits, in CSV and in code', () => {
  const nearlyOne = `1.${'0'.repeat(60)}1`;
  const data = new TestData().insert(() => [{ toString: () => PI }, 2n ** 70n, nearlyOne, '0.1', '24.000', -0], [-2]);
  const row = [-2, PI, '1.180591620717411303424e+21', nearlyOne, '0.1000000000000000000000', 24, -0];
  expect(data.toCsv()).toBe(`${row.slice(0, -1)},-0\n`);
  expect(readTable(data.toCsv()).rows).toEqual([row]);
  expect(evaluate(data.toCode('pi')).pi).toEqual([row]);
});

test('whatever is written is read back unchanged', () => {
  const digits = fc.tuple(fc.bigInt(-(10n ** 45n), 10n ** 45n), fc.integer({ min: -400, max: 400 }));
  const short = fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 1000);
  const value = fc.oneof(
    fc.double(),
    short,
    short.map(String),
    digits.map(([m, e]) => `${m}e${e}`),
  );
  const name = fc.oneof(fc.string({ unit: 'grapheme-ascii' }), fc.constantFrom('inf', '1', '#', 'Γ(x)', 'sep=;'));
  const names = fc.array(name.map((text) => text.trim()).filter(Boolean), { minLength: 2, maxLength: 2 });
  const separator = fc.constantFrom(',', ';', '\t', '|', ' ', ', ');
  const property = fc.property(
    fc.array(value, { minLength: 1 }),
    fc.option(names),
    separator,
    (values, header, mark) => {
      const data = new TestData({ columns: header ?? [] }).insert((i) => values[i], [...values.keys()]);
      expect(readTable(data.toCsv(mark))).toEqual({ columns: data.columns, rows: data.rows });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test('names stay text in a spreadsheet, and negative numbers stay numbers', () => {
  const data = new TestData({ columns: ['=1+1', '-x', '@a', 'a;=b'] }).insert((x) => [x, `-${PI}`, x], [-1.5]);
  expect(data.toCsv()).toBe(`"'=1+1","'-x","'@a","a;=b"\n-1.5,-1.5,-${PI},-1.5\n`);
  expect(() => data.toCsv('.')).toThrow('the separator is "."');
});

test('names stay text in code', () => {
  const data = new TestData({ columns: ['x\nthrow 1', '*/\u2028throw 2'] }).insert(sum, [1]);
  expect(evaluate(data.toCode('γ_1')).γ_1).toEqual([[1, 1]]);
  for (const name of ['a = 1; throw 1; const b', 'class', '1a', '', undefined]) {
    expect(() => data.toCode(name)).toThrow('cannot name a constant');
  }
});
