/** Labels, disabled units, preconditions, contexts, checkpoints, random order and datasets. */
import { grid, run, suite, testCase, zip } from '@sf/testkit';

const pass = (t) => t.check(true);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const texts = async (body, options = {}) => (await run(testCase('c', options, body))).log.map(({ text }) => text);

async function passed(tree, options = {}) {
  const names = [];
  await run(tree, { ...options, onCase: ({ name, passed }) => passed && names.push(name) });
  return names.join(' ');
}

describe('labels and disabled units', () => {
  const tree = suite('m', [
    testCase('a', { labels: 'fast' }, pass),
    suite('s', { labels: ['slow', 'gpu'] }, [testCase('b', pass), testCase('c', { disabled: 'flaky' }, pass)]),
    testCase('d', { each: ['e'], labels: 'fast', disabled: true }, pass),
    testCase('f', { dependsOn: 's' }, pass),
  ]);

  test.each([
    [[], 'a b f'],
    ['@fast', 'a'],
    ['@fast,gpu', 'a b'],
    ['@fast,@gpu', 'a b'],
    ['@*:!@slow', 'a'],
    ['!@fast', 'b f'],
    ['s/*', 'b'],
    ['s/c', 'c'],
    ['m/d:a', 'a e'],
  ])('%j runs %s', async (filter, names) => expect(await passed(tree, { filter })).toBe(names));

  test('a disabled case is skipped with its reason, and an unknown label is an error', async () => {
    expect((await run(tree)).children[1].children[1]).toMatchObject({
      status: 'skipped',
      reason: 'it is disabled: flaky',
    });
    await expect(run(tree, { filter: '@fsat' })).rejects.toThrow(
      'no test has the label "fsat"; there are "fast", "slow"',
    );
    expect(() => testCase('c', { labels: '@fast' }, pass)).toThrow('no @ in front');
  });
});

test('a precondition skips its unit before the fixture is set up', async () => {
  const setup = jest.fn();
  const hasGpu = async () => false;
  const { status, children } = await run(
    suite('m', [
      suite('s', { precondition: hasGpu, fixture: { setup } }, [testCase('a', pass)]),
      testCase('b', { each: [1, 2], precondition: (t) => t.parameter > 1 }, pass),
    ]),
  );
  expect([status, setup.mock.calls]).toEqual(['passed', []]);
  expect(children[0].children[0]).toMatchObject({ status: 'skipped', reason: 'its precondition hasGpu is not met' });
  expect(children[1].children.map(({ status }) => status)).toEqual(['skipped', 'passed']);
  expect(await texts(pass, { precondition() {} })).toEqual([expect.stringContaining('not true or false')]);
});

test('contexts nest, follow their own promises, and end', async () => {
  const log = await texts(async (t) => {
    t.context('n = 1', () => t.context('k = 2', () => t.error('a')));
    await Promise.all([9, 1].map((ms) => t.context(`${ms} ms`, () => sleep(ms).then(() => t.error('b')))));
    t.error('c');
    for (const row of [1, 2]) t.context(`row ${row}`);
    t.context('last', () => JSON.parse('{'));
  });
  expect(log).toEqual([
    'a\n  context: n = 1\n  context: k = 2',
    'b\n  context: 1 ms',
    'b\n  context: 9 ms',
    'c',
    expect.stringMatching(/^SyntaxError.*\n {2}context: row 2\n {2}context: last$/),
  ]);
});

test('an exception and a time-out name the last checkpoint', async () => {
  const after = (end) => (t) => ['first', 'second'].forEach((text) => t.checkpoint(text)) ?? end();
  const last = [expect.stringMatching(/\n {2}last checkpoint: .*features\.test\.ts:\d+: second$/)];
  expect(await texts(after(() => BigInt(0.5)))).toEqual(last);
  expect(
    await texts(
      after(() => new Promise(() => {})),
      { timeoutMs: 100 },
    ),
  ).toEqual(last);
});

test('a bare condition shows its source text', async () => {
  const [x, text] = [1, 'a'];
  const log = await texts((t) => {
    t.check(Math.max(x, 0) > 2, 'why');
    const { warn } = t;
    warn(
      text === ',)' || // not this
        /[),]/.test(text),
    );
  });
  expect(log).toEqual(['check failed: Math.max(x, 0) > 2 (why)', "warn failed: text === ',)' || /[),]/.test(text)"]);
});

test('a case with no assertion passes with a warning', async () => {
  expect(await run(testCase('c', () => {}))).toMatchObject({
    passed: true,
    warnings: 1,
    log: [{ text: 'the case made no assertion' }],
  });
  expect(await texts((t) => t.warn(true))).toEqual([]);
});

test('a seed gives one random order, in which dependencies still come first', async () => {
  const names = [...'abcdefgh'];
  const tree = suite(
    'm',
    names.map((name) => testCase(name, name === 'a' ? { dependsOn: 'h' } : {}, pass)),
  );
  const orders = [];
  for (const random of [1, 2, 3, 4, 1]) orders.push(await passed(tree, { random }));
  expect([new Set(orders).size, orders[4]]).toEqual([4, orders[0]]);
  for (const order of orders) expect([order.split(' ').sort(), /h.*a/.test(order)]).toEqual([names, true]);
  await expect(run(tree, { random: 0.5 })).rejects.toThrow('the seed is 0.5');
});

test('zip and grid make parameters', async () => {
  expect(zip([1, 4], new Set('ab')).join(' ')).toBe('1,a 4,b');
  expect(grid([1, 2], 'ab', [0]).join(' ')).toBe('1,a,0 1,b,0 2,a,0 2,b,0');
  expect(
    await passed(testCase('c', { each: zip([4, 9], [2, 4]) }, (t, [x, root]) => t.check.equal(Math.sqrt(x), root))),
  ).toBe('[4, 2]');
  expect(() => zip([1], [1, 2])).toThrow('the lengths are 1, 2');
  expect(() => grid(Array(2000), Array(2000))).toThrow('over the limit');
});
