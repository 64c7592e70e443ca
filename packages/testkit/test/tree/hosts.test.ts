/** Fake timers, source text, helpers and disabled cases, under each host. */
import { join } from 'node:path';
import { PACKAGE, project } from '../project';

const tree = (fake) => `
const positive = (t, x) => t.check(x > 0);
${fake};
registerWith({ describe, test }, suite('tree', [
  testCase('trivial', (t) => t.check(true)),
  testCase('limited', { timeoutMs: 20_000 }, (t) => t.check(true)),
  testCase('waits', { timeoutMs: 50 }, () => new Promise(() => {})),
  testCase('helped', (t) => {
    positive(t, -1);
  }),
  testCase('off', { disabled: true }, (t) => t.check(false)),
]));`;

const KIT = '{ registerWith, suite, testCase }';
const { node } = project({
  // Here the timers are fake even before the kit is loaded.
  'jest.config.json':
    '{ "transform": {}, "fakeTimers": { "enableGlobally": true }, "cacheDirectory": "<rootDir>/cache" }',
  'jest.test.cjs': `const ${KIT} = require('@sf/testkit'); ${tree('')}`,
  'vitest.test.ts': `import ${KIT} from '@sf/testkit'; import { describe, test, vi } from 'vitest'; ${tree('vi.useFakeTimers() as unknown')}`,
  'node.js': `import ${KIT} from '@sf/testkit'; import { describe, mock, test } from 'node:test'; ${tree('mock.timers.enable()')}`,
});

const HELPED = /:2: error: in "tree\/helped": check failed: x > 0\s+called from \S+:9\b/;

test.each([
  ['Jest', [require.resolve('jest/bin/jest'), '-i', '--json', '--testRegex=jest.test.cjs'], 'pending'],
  ['Vitest', [join(PACKAGE, 'node_modules/vitest/vitest.mjs'), 'run', 'vitest.test.ts', '--reporter=json'], 'skipped'],
])('%s with fake timers', (_, args, skipped) => {
  const tests = JSON.parse(node(args).stdout).testResults[0].assertionResults;
  expect(tests.map(({ status }) => status)).toEqual(['passed', 'passed', 'failed', 'failed', skipped]);
  expect(tests[2].failureMessages[0]).toContain('has spent its 50 ms');
  expect(tests[3].failureMessages[0]).toMatch(HELPED);
});

test('node:test with fake timers', () => {
  const { stdout } = node(['--test', '--test-reporter=tap', 'node.js']);
  expect(stdout).toMatch(/# pass 2\n# fail 2\n# cancelled 0\n# skipped 1/);
  expect(stdout).toMatch(HELPED);
});
