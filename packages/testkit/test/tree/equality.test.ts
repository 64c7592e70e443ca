import { isDeepStrictEqual } from 'node:util';
import vm from 'node:vm';
import fc from 'fast-check';
import { run, testCase } from '@sf/testkit';

/** The failure's text, or undefined if the values are equal. `notEqual` must say the opposite. */
async function difference(a, b, options = {}) {
  const { log, assertions } = await run(testCase('c', options, (t) => [t.check.equal(a, b), t.check.notEqual(a, b)]));
  expect(assertions).toMatchObject({ passed: 1, failed: 1 });
  return log[0].text.includes(' == ') ? log[0].text : undefined;
}

const cycle = (value) => {
  const node = { next: undefined, value };
  return Object.assign(node, { next: [node] });
};
const foreign = (code) => vm.runInNewContext(code);
const twin = () =>
  class Point {
    x = 1;
  };
class Length {
  unit = 'm';
  #size;
  constructor(size) {
    this.#size = size;
  }
  get size() {
    return this.#size;
  }
}
const withNaN = [NaN];
const KEY = Symbol('key');

test.each([
  ['sets in another order', new Set([1, 'a', { x: 1 }, { x: 2 }]), new Set([{ x: 2 }, 'a', { x: 1 }, 1])],
  ['maps in another order', new Map().set(1, [2]).set({ k: 1 }, 3), new Map().set({ k: 1 }, 3).set(1, [2])],
  ['instances with private fields', new Length(1), new Length(1)],
  ['cycles', cycle(1), cycle(1)],
  ['a cloned date', new Date(5), structuredClone(new Date(5))],
  [
    'values of another realm',
    foreign('[new Map([[1, /a/g]]), new Set([{}]), new RangeError("x")]'),
    [new Map([[1, /a/g]]), new Set([{}]), new RangeError('x')],
  ],
  ['an array and a typed array', [[1, 2]], [Float64Array.of(1, 2)]],
  ['buffers', Uint8Array.of(1).buffer, Uint8Array.of(1).buffer],
  [
    'objects with odd keys',
    { constructor: {}, then: 1 },
    Object.assign(Object.create(null), { constructor: {}, then: 1 }),
  ],
])('%s are equal', async (_, a, b) => expect(await difference(a, b)).toBeUndefined());

test.each([
  [[], new Map(), '[] == Map []'],
  [[1, 2], new Set([1, 2]), '[1, 2] == Set [1, 2]'],
  [new Set([[1, 2]]), new Map([[1, 2]]), 'Set [[1, 2]] == Map [[1, 2]]'],
  [new Map([[1, 2]]), new Map([[2, 1]]), 'the key 1 of the first has no equal in the second'],
  [new Map([['k', [1]]]), new Map([['k', [2]]]), 'at .get("k")[0]: 1 and 2'],
  [new Set([[1, 2]]), new Set([[2, 1]]), 'the member [1, 2] of the first has no equal'],
  [new Set([[1], [1], [2]]), new Set([[1], [2], [2]]), 'a different number of times'],
  [
    { a: { b: { c: { d: [1, 2, 3] } } } },
    { a: { b: { c: { d: [1, 5, 6] } } } },
    'the first difference is at .a.b.c.d[1]: 2 and 5',
  ],
  [[...Array(50).fill(0), 1], [...Array(50).fill(0), 2], 'at [50]: 1 and 2'],
  [Array(50).fill(0), Array(51).fill(0), 'sizes differ: 50 and 51'],
  [{ a: undefined }, { b: undefined }, 'at .a: only the first has it'],
  [{ [KEY]: 1 }, { [KEY]: 2 }, 'at [Symbol(key)]: 1 and 2'],
  [cycle(1), cycle(2), 'at .value: 1 and 2'],
  [new Date(1), new Date(2), '00.001Z == 1970-01-01T00:00:00.002Z'],
  [withNaN, withNaN, 'NaN equals nothing'],
  [new (twin())(), new (twin())(), 'they are of different classes'],
  [new (twin())(), { x: 1 }, 'Point { x: 1 } == { x: 1 }'],
  [new Length(1), new Length(2), 'at .size: 1 and 2'],
  [new WeakMap(), new WeakMap(), 'each equals only itself'],
  [Symbol('a'), Symbol('a'), 'two different symbols'],
  [`${'a'.repeat(300)}b`, `${'a'.repeat(300)}c`, 'from character 300 they are "b" and "c"'],
  [new Error('x', { cause: 1 }), new Error('x', { cause: 2 }), 'at .cause: 1 and 2'],
  [Uint8Array.of(1).buffer, Uint8Array.of(2).buffer, 'at .bytes[0]'],
  [new URL('file:///a'), new URL('file:///b'), 'file:///b'],
])('unequal values are told apart (%#)', async (a, b, text) => expect(await difference(a, b)).toContain(text));

test('a tolerance reaches the numbers in sets and maps, but not dates', async () => {
  const options = { tolerance: 0.011 };
  expect(await difference(new Set([101, 100]), new Set([101, 102]), options)).toBeUndefined();
  expect(await difference(new Map([[1, 100]]), new Map([[1, 101]]), options)).toBeUndefined();
  expect(await difference(new Date(1000), new Date(1001), options)).toBeDefined();
});

test('large sets and maps are paired by look-up', async () => {
  const names = Array.from({ length: 50_000 }, (_, i) => `n${i}`);
  const both = (keys) => [new Set(keys), new Map(keys.map((key) => [key, 1]))];
  expect(await difference(both(names), both(names.toReversed()))).toBeUndefined();
});

test("agrees with Node's deep equality, and always explains a failure", async () => {
  const { value } = fc.letrec((tie) => {
    const items = fc.array(tie('value'), { maxLength: 2 });
    const containers = [
      (x) => x,
      (x) => new Set(x),
      (x) => new Map(x.map((item, i) => [x[x.length - 1 - i], item])),
      (x) => ({ ...x }),
    ];
    return { value: fc.oneof({ maxDepth: 2 }, fc.constantFrom(1, '1'), ...containers.map((make) => items.map(make))) };
  });
  const property = fc.asyncProperty(value, value, async (a, b) => {
    expect(await difference(a, structuredClone(a))).toBeUndefined();
    const text = await difference(a, b);
    expect(text === undefined).toBe(isDeepStrictEqual(a, b));
    expect(text ?? '').not.toMatch(/^check failed: (.*) == \1$/);
  });
  await fc.assert(property, { numRuns: 300 });
});

test('errors and dates of another realm are errors and dates', async () => {
  const result = await run(
    testCase('c', (t) => {
      t.check.throws(() => foreign('null.x'), TypeError);
      t.check.less(structuredClone(new Date(1)), new Date(2));
    }),
  );
  expect(result).toMatchObject({ status: 'passed', assertions: { passed: 2 } });
});
