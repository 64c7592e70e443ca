import { run, suite, testCase } from '@sf/testkit';

const pass = (t) => t.check(true);
const failing = (count) => (t) => Array.from({ length: count }, () => t.check(false));
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const statuses = ({ children }) => children.map(({ name, status }) => `${name} ${status}`);
const raise = () => {
  throw new Error('oh');
};
const spin = () => {
  for (;;);
};

function fixture(events, name, more = {}) {
  return {
    setup: () => (events.push(`+${name}`), { name }),
    teardown: (value) => events.push(`-${value.name}`),
    ...more,
  };
}

test('an exception fails its own case, and the run goes on', async () => {
  const result = await run(
    suite('s', [testCase('a', raise), testCase('b', () => Promise.reject(7)), testCase('c', pass)]),
  );
  expect(statuses(result)).toEqual(['a aborted', 'b aborted', 'c passed']);
  expect(result).toMatchObject({ status: 'failed', passed: false, cases: { total: 3, aborted: 2, passed: 1 } });
  expect(result.children[0].log[0]).toMatchObject({ path: 's/a', text: 'Error: oh', location: { file: __filename } });
});

test('cases that are not implemented are counted apart', async () => {
  const result = await run(suite('s', [testCase('a', (t) => t.notImplemented('soon')), testCase('b', pass)]));
  expect(result).toMatchObject({ status: 'passed', cases: { passed: 1, notImplemented: 1, failed: 0 } });
  expect((await run(testCase('c', (t) => t.check(false) || t.notImplemented()))).status).toBe('failed');
});

describe('expectedFailures', () => {
  const withQuota = (name, expectedFailures, count) => testCase(name, { expectedFailures }, failing(count));

  test.each([
    [3, 'failed', 0],
    [2, 'passed', 0],
    [1, 'passed', 1],
  ])('%i failures against a quota of 2', async (count, status, warnings) => {
    expect(await run(withQuota('c', 2, count))).toMatchObject({ status, warnings });
  });

  test("a suite's quota is its own plus those of the units that ran", async () => {
    const tree = (own) =>
      suite('s', { expectedFailures: own }, [
        withQuota('a', 2, 2),
        withQuota('b', 0, 1),
        testCase('skipped', { expectedFailures: 10, dependsOn: 'b' }, pass),
      ]);
    expect(await run(tree(0))).toMatchObject({ status: 'failed', assertions: { failed: 3, expectedFailures: 2 } });
    expect(await run(tree(1))).toMatchObject({ status: 'passed', warnings: 0, assertions: { expectedFailures: 3 } });
    expect(await run(tree(2))).toMatchObject({
      status: 'passed',
      log: [{ text: 'fewer failures than expected: 3 of 4' }],
    });
    expect((await run(tree(1), { filter: 's/b' })).assertions.expectedFailures).toBe(1);
  });

  test("neither an abort nor another case's failure hides in a quota", async () => {
    expect((await run(suite('s', [withQuota('a', 5, 0), withQuota('b', 0, 1)]))).status).toBe('failed');
    expect((await run(suite('s', { expectedFailures: 5 }, [testCase('a', raise)]))).status).toBe('failed');
  });
});

describe('timeoutMs', () => {
  test('stops a loop and a wait, cleans up, and goes on', async () => {
    const events = [];
    const options = { timeoutMs: 250, fixture: fixture(events, 'f') };
    const wait = (t) => new Promise(() => t.signal.addEventListener('abort', () => events.push('signal')));
    const tree = suite('s', [testCase('loop', options, spin), testCase('wait', options, wait), testCase('next', pass)]);
    expect(statuses(await run(tree))).toEqual(['loop timedOut', 'wait timedOut', 'next passed']);
    expect(events).toEqual(['+f', '-f', '+f', 'signal', '-f']);
  });

  test('a case that wakes after its time ends at its next assertion', async () => {
    const { promise, wake } = ((gate) => ({ promise: new Promise((r) => (gate = r)), wake: () => gate() }))();
    const reached = jest.fn();
    const late = testCase('late', { timeoutMs: 100 }, (t) => promise.then(() => reached(t.check(true))));
    const result = await run(suite('s', [late, testCase('next', () => (wake(), sleep(5)))]));
    expect(statuses(result)).toEqual(['late timedOut', 'next passed']);
    expect(reached).not.toHaveBeenCalled();
  });

  test("a suite's units share its time, and the rest are skipped", async () => {
    const events = [];
    const limited = suite('limited', { timeoutMs: 600, fixture: fixture(events, 'f') }, [
      testCase('first', () => sleep(50)),
      testCase('second', { timeoutMs: 60_000 }, () => sleep(580)),
      suite('rest', [testCase('third', raise)]),
    ]);
    const result = await run(suite('s', [limited, testCase('after', pass)]));
    expect(statuses(result)).toEqual(['limited timedOut', 'after passed']);
    expect(statuses(result.children[0])).toEqual(['first passed', 'second timedOut', 'rest skipped']);
    expect([result.cases.skipped, events]).toEqual([1, ['+f', '-f']]);
  });

  test('what a late set-up makes is still put away', async () => {
    const teardown = jest.fn();
    const made = sleep(400).then(() => 'value');
    const result = await run(testCase('c', { timeoutMs: 150, fixture: { setup: () => made, teardown } }, raise));
    await made.then(() => sleep(0));
    expect([result.status, teardown.mock.calls[0][0]]).toEqual(['timedOut', 'value']);
  });
});

describe('fixtures', () => {
  test('nest, and a suite shares one instance unless it asks for one a case', async () => {
    const events = [];
    const seen = new Set();
    const look = (t) => seen.add(t.fixture) && events.push(t.fixture.name);
    const two = [testCase('a', look), testCase('b', look)];
    await run(
      suite('module', { fixture: fixture(events, 'module') }, [
        suite('shared', { fixture: fixture(events, 'shared') }, two),
        suite('fresh', { fixture: fixture(events, 'fresh', { perCase: true }) }, two),
        testCase('own', { fixture: { setup: async (t) => ({ name: `${t.fixture.name}'s child` }) } }, look),
      ]),
    );
    expect(events.join(' ')).toBe(
      "+module +shared shared shared -shared +fresh fresh -fresh +fresh fresh -fresh module's child -module",
    );
    expect(seen.size).toBe(4);
  });

  test('clean-up runs however a case, or another clean-up, ends', async () => {
    const events = [];
    const result = await run(
      suite('s', { fixture: fixture(events, 'f', { perCase: true }) }, [
        testCase('throws', raise),
        testCase('stops', (t) => t.fail('no')),
        testCase('bad set-up', { fixture: { setup: raise } }, () => events.push('body')),
        testCase('bad clean-up', { fixture: { teardown: raise } }, pass),
      ]),
    );
    expect([result.cases.aborted, events.join('')]).toEqual([4, '+f-f'.repeat(4)]);
  });

  test("a suite's failed set-up aborts it and skips its cases", async () => {
    const result = await run(suite('s', { fixture: { setup: raise } }, [testCase('a', pass)]));
    expect(result).toMatchObject({ status: 'aborted', children: [{ status: 'skipped', reason: 's was aborted' }] });
  });
});

test('dependsOn runs what is needed first, and skips when that did not pass', async () => {
  const result = await run(
    suite('s', [
      testCase('a', { dependsOn: 'inner/good' }, pass),
      testCase('b', { dependsOn: ['a', 's/inner/bad'] }, pass),
      testCase('c', { dependsOn: 'b' }, pass),
      suite('inner', [testCase('good', pass), testCase('bad', failing(1))]),
    ]),
  );
  expect(statuses(result)).toEqual(['inner failed', 'a passed', 'b skipped', 'c skipped']);
  expect(result.children[2].reason).toBe('it depends on s/inner/bad, which did not pass');
});

test('each makes a named case for every parameter', async () => {
  const positive = (t, x) => t.check(x === t.parameter && x > 0);
  expect(statuses(await run(testCase('c', { each: [1, -0, 1, 'a', [2]] }, positive)))).toEqual([
    '1 passed',
    '-0 failed',
    '1 #2 passed',
    'a failed',
    '[2] passed',
  ]);
  const named = await run(suite('s', { each: { low: -1, high: 1 } }, [testCase('c', positive)]));
  expect(named.children.map(({ children: [{ path, status }] }) => `${path} ${status}`)).toEqual([
    's/low/c failed',
    's/high/c passed',
  ]);
});

test.each([
  [() => testCase('c', { timeout: 5 }, pass), 'no option is called timeout'],
  [() => testCase('c', { timeoutMs: -1 }, pass), 'timeoutMs is -1'],
  [() => testCase('c', { fixture: { setup() {}, tearDown() {} } }, pass), 'setup and teardown'],
  [() => testCase('c'), 'must be a function'],
  [() => suite('s', () => {}), 'an array of suites and test cases'],
  [() => suite('s', [testCase('a', pass), testCase('a', pass)]), 'two test units are called s/a'],
  [() => testCase('c', { each: [] }, pass), 'no parameters'],
  [() => suite('s', [testCase('a', { dependsOn: 'z' }, pass)]), 'no unit has that path'],
  [() => suite('s', [testCase('a', { dependsOn: 's' }, pass)]), 'one contains the other'],
  [
    () => suite('s', [testCase('a', { dependsOn: 'b' }, pass), testCase('b', { dependsOn: 'a' }, pass)]),
    's/a → s/b → s/a',
  ],
  [() => ({}), 'not a suite'],
])('refuses bad tree %#', (make, message) => expect(async () => run(make())).rejects.toThrow(message));
