import { join } from 'node:path';
import { PACKAGE, project } from '../project';

const TREE = `
const log = (event) => appendFileSync(process.env.EVENTS, event + ' ');
const fixture = { setup: () => (log('setup'), 42), teardown: () => log('teardown') };
const tree = suite('tree', { fixture }, [
  testCase('passes', (t) => t.check.equal(t.fixture, 42)),
  testCase('fails', (t) => { t.check.equal(1, 2); t.check.less(4, 3); }),
  testCase('expected', { expectedFailures: 1 }, (t) => t.check(false)),
  suite('quota', { expectedFailures: 1 }, [testCase('covered', (t) => t.check(false)), testCase('over', (t) => t.check(false))]),
  testCase('loops', { timeoutMs: 50 }, () => { for (;;); }),
  testCase('loops later', { timeoutMs: 50 }, async () => { await 0; for (;;); }),
  testCase('rejects', () => { Promise.reject(new Error('stray')); }),
  testCase('needs', { dependsOn: 'fails' }, () => log('never')),
  testCase('to do', (t) => t.notImplemented()),
  testCase('each', { each: ['a', 'b'] }, (t, x) => log(x)),
]);`;

const MATCHERS = `
expect.extend(matchers);
test('matchers pass', () => {
  expect(0.1).toBeWithinUlps('0.1', 0.5);
  expect(2).not.toBeWithinRelative(3, 0.1);
  expect(Math.sqrt).toMatchTable([[4, 2]], { ulps: 0 });
});
test('matchers fail', () => expect(0.1).toBeWithinUlps('0.1', 0.3));`;

const KIT = '{ matchers, registerWith, suite, testCase }';
const IMPORTS = `import ${KIT} from '@sf/testkit'; import { appendFileSync } from 'node:fs';`;

const { node, read } = project({
  'jest.config.json': '{ "transform": {}, "testMatch": ["**/jest.test.cjs"], "cacheDirectory": "<rootDir>/cache" }',
  'jest.test.cjs': `const ${KIT} = require('@sf/testkit'); const { appendFileSync } = require('node:fs');
    ${TREE} registerWith({ describe, test }, tree); ${MATCHERS}`,
  'vitest.test.js': `${IMPORTS} import { afterAll, describe, expect, test } from 'vitest';
    ${TREE} registerWith({ describe, test, afterAll }, tree); ${MATCHERS}`,
  'node.test.js': `${IMPORTS} import { after, describe, test } from 'node:test';
    ${TREE} registerWith({ describe, test, after }, tree);`,
});

const JEST = [require.resolve('jest/bin/jest'), '-i', '--json'];
const VITEST = [join(PACKAGE, 'node_modules/vitest/vitest.mjs'), 'run', 'vitest.test.js', '--reporter=json'];
const FAILED = ['fails', 'over', 'loops', 'loops later', 'rejects'];

function runHost(args, events) {
  const { status, stdout } = node(args, { EVENTS: events });
  const tests = JSON.parse(stdout).testResults[0].assertionResults;
  const titles = (wanted) => tests.filter(({ status }) => status === wanted).map(({ title }) => title);
  return { status, titles, messages: tests.flatMap(({ failureMessages }) => failureMessages).join('\n') };
}

test.each([
  ['Jest', JEST, ['needs', 'to do'], []],
  ['Vitest', VITEST, [], ['needs', 'to do']],
])('the tree and the matchers run in %s', (name, args, passedOver, skipped) => {
  const { status, titles, messages } = runHost(args, name);
  expect(status).toBe(1);
  expect(titles('failed')).toEqual([...FAILED, 'matchers fail']);
  expect(titles('passed')).toEqual(['passes', 'expected', 'covered', ...passedOver, 'a', 'b', 'matchers pass']);
  expect(titles('skipped')).toEqual(skipped);
  expect(messages).toMatch(/test\.c?js:\d+: error: in "tree\/fails": check failed: 1 == 2\n.*4 < 3/);
  expect(messages).toContain('0.4 ulp');
  expect(read(name)).toBe('setup a b teardown ');
});

test('the tree runs in node:test', () => {
  const { status, stdout } = node(['--test', '--test-reporter=tap', 'node.test.js'], { EVENTS: 'node' });
  const titles = (pattern) => [...stdout.matchAll(pattern)].map(([, title]) => title);
  expect(status).toBe(1);
  expect(titles(/not ok \d+ - (?!tree|quota)(.*)/g)).toEqual(FAILED);
  expect(titles(/ok \d+ - (.*) # SKIP/g)).toEqual(['needs', 'to do']);
  expect(stdout).toContain('# pass 5');
  expect(read('node')).toBe('setup a b teardown ');
});

test("a suite is cleaned up when the host's filter leaves out its last case", () => {
  const { status, titles } = runHost([...JEST, '-t', 'passes'], 'filtered');
  expect([status, titles('passed'), read('filtered')]).toEqual([0, ['passes'], 'setup teardown ']);
});
