import { run, suite, testCase } from '@sf/testkit';

const runBody = (body, options = {}) => run(testCase('c', options, body));
const raise = (error) => () => {
  throw error;
};
const divides = (a, b) => b % a === 0;
class Opaque {}

test.each([
  ['equal', [0, -0], [0.1 + 0.2, 0.3], '0.30000000000000004 == 0.3'],
  ['equal', [Infinity, Infinity], [NaN, NaN], 'NaN == NaN'],
  [
    'equal',
    [
      { re: 1, im: [2] },
      { im: [2], re: 1 },
    ],
    [{ re: 1 }, { re: 1, im: 0 }],
    '{ re: 1 } == { re: 1, im: 0 }',
  ],
  ['equal', [new Date(1), new Date(1)], [new Opaque(), new Opaque()], '=='],
  ['equal', [/a/, /a/], [1, '1'], '1 == "1"'],
  ['notEqual', [1, 2], ['a', 'a'], '"a" != "a"'],
  ['less', [1, 2n], [2, 2], '2 < 2'],
  ['lessOrEqual', [2, 2n], [NaN, 2], 'NaN <= 2'],
  ['greater', ['b', 'a'], [1, 2], '1 > 2'],
  ['greaterOrEqual', [2, 2], [1, 2], '1 >= 2'],
  ['close', [100, 101, 1], [100, 110, 9.5], '100 and 110 are within 9.5% of each other\n  they differ by 10%'],
  ['close', [100, 110, 9.5, { weak: true }], [100, 110, 9, { weak: true }], 'they differ by 9.09%'],
  ['closeFraction', [4, 5, 0.25], [0, 1e-300, 0.5, 'why'], 'within 0.5 of each other (why)'],
  ['closeFraction', [4, 5, 0.2, { weak: true }], [Infinity, 1, 9, { weak: true }], 'Infinity and 1'],
  ['small', [-1e-9, 1e-8], [-1e-7, 1e-8], '|-1e-7| <= 1e-8'],
  ['withinUlps', [0.1, '0.1', 0.5], [0.1, '0.1', 0.3], 'the error is 0.4 ulp'],
  ['bitwiseEqual', [5, 5n], [0b10001, 0b00100], 'at bits 0, 2, 4'],
  ['bitwiseEqual', [-1, -1], [2 ** 40, 0], 'at bit 40'],
  ['bitwiseEqual', [0.5, 0.5], [0, -0], 'at bit 63 of the doubles'],
  [
    'equalCollections',
    [[1, 2], Float64Array.of(1, 2)],
    [
      [1, 2, 3],
      [9, 2, 8, 4],
    ],
    'position 0: 1 == 9 is false\n  position 2: 3 == 8 is false\n  sizes differ: 3 and 4',
  ],
  ['perElement', [[1, 2], [2, 3], '<'], [[1, 3], [2, 3], '<'], 'position 1: 3 < 3 is false'],
  ['perElement', [[2], [4], divides], [[3], [4], divides], 'position 0: 3 divides 4 is false'],
  [
    'lexicographic',
    [
      [1, 9],
      [2, 0],
    ],
    [[1, 3], [1, 2], '<='],
    'position 1 decides: 3 and 2',
  ],
  ['lexicographic', ['ab', 'abc'], ['ab', 'ab'], 'the sizes decide'],
  ['predicate', [divides, [2, 4]], [divides, [3, 4]], 'divides(3, 4)'],
  ['throws', [raise(new RangeError()), Error], [() => 1, RangeError], 'RangeError is thrown\n  nothing was thrown'],
  [
    'throws',
    [raise(new Error('a')), Error, ({ message }) => message === 'a'],
    [raise(new Error('b')), Error, ({ message }) => message === 'a'],
    'the predicate rejects Error: b',
  ],
  ['noThrow', [() => 1], [raise(new TypeError('oh')), 'why'], '(why)\n  it threw TypeError: oh'],
])('%s holds, and fails with the values (%#)', async (name, good, bad, text) => {
  const returned = [];
  const result = await runBody((t) => returned.push(t.check[name](...good), t.check[name](...bad)));
  expect(returned).toEqual([true, false]);
  expect(result).toMatchObject({ status: 'failed', assertions: { passed: 1, failed: 1 } });
  expect(result.log[0].text).toContain(text);
});

test('warn logs, check goes on, and require stops', async () => {
  const result = await runBody((t) => {
    t.warn(false, 'w');
    t.message('m');
    t.check(0);
    t.error('e');
    t.require.equal(1, 2);
    t.message('not reached');
  });
  expect(result.log.map(({ kind }) => kind)).toEqual(['warning', 'message', 'error', 'error', 'fatalError']);
  expect(result).toMatchObject({ status: 'aborted', warnings: 1, assertions: { failed: 3 } });
  expect((await runBody((t) => t.warn.equal(1, 2))).status).toBe('passed');
});

test('a stop cannot be caught as an expected exception', async () => {
  const result = await runBody((t) => {
    t.check.throws(() => t.fail('stop'), Error);
    t.message('not reached');
  });
  expect(result).toMatchObject({ status: 'aborted', log: [{ kind: 'fatalError', text: 'stop' }] });
});

test('a collection check lists every position', async () => {
  const { log } = await runBody((t) => t.check.equalCollections(Array(500).fill(0), Array(500).fill(1)));
  expect(log[0].text.match(/position \d+:/g)).toHaveLength(500);
});

test('an exception of another class aborts the case', async () => {
  const result = await runBody((t) => {
    t.warn.throws(raise(new TypeError('other')), RangeError);
    t.message('not reached');
  });
  expect(result).toMatchObject({ status: 'aborted', log: [{ kind: 'exception', text: 'TypeError: other' }] });
});

test('asynchronous assertions count even when nobody awaits them', async () => {
  const later = (outcome) => () => new Promise((resolve) => setTimeout(resolve, 5)).then(outcome);
  const result = await runBody((t) => {
    t.check.throws(later(raise(new RangeError())), RangeError);
    t.check.noThrow(later(raise(new RangeError())));
  });
  expect(result).toMatchObject({ status: 'failed', assertions: { passed: 1, failed: 1 } });
});

test.each([
  [(t) => t.check(Promise.resolve(false)), 'a function or a promise'],
  [(t) => t.check(() => false), 'a function or a promise'],
  [(t) => t.check.close(1, 1), 'the tolerance is undefined'],
  [(t) => t.check.small('0', 1), 'not a number'],
  [(t) => t.check.less(null, 1), 'have no order'],
  [(t) => t.check.equalCollections(1, 1), 'not a collection'],
  [(t) => t.check.perElement([], [], 'about'), 'is none of'],
  [(t) => t.check.throws(1, TypeError), 'not a function to call'],
])('misuse aborts the case (%#)', async (body, text) => {
  expect(await runBody(body)).toMatchObject({ status: 'aborted', log: [{ text: expect.stringContaining(text) }] });
});

test('tolerance is inherited, and applies to comparisons of numbers', async () => {
  const near = (t) => {
    t.check.equal(100, 100.5);
    t.check.equal(0, 0.005);
    t.check.equal({ re: [100] }, { re: [100.5] });
    t.check.lessOrEqual(100.5, 100);
    t.check.equalCollections([100], [100.5]);
    t.check.lexicographic([100.5, 1], [100, 2]);
    t.check.close(100, 100.5);
    t.check.closeFraction(100, 100.5);
    t.check.small(0.005);
  };
  const far = (t) => [
    t.check.equal(100, 102),
    t.check.less(100, 100.5),
    t.check.notEqual(100, 100.5),
    t.check.equal(1000n, 1001n),
  ];
  const { children } = await run(
    suite('s', { tolerance: { percent: 1 } }, [
      suite('inner', [testCase('near', near)]),
      testCase('far', far),
      testCase('tighter', { tolerance: 1e-3 }, near),
    ]),
  );
  expect(children.map(({ assertions }) => [assertions.passed, assertions.failed]).join(' ')).toBe('9,0 0,4 0,9');
});
