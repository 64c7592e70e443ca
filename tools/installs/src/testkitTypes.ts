/** Checks that the test kit's types reach the `expect` of each host, and a suite's cases. */
import type { Project } from './project';
import { checkTypes } from './types';

/** Vitest 4 is in the project of the README. These go into a second one. */
export const OTHER_HOSTS = { '@jest/globals': '^30', '@types/jest': '^30', '@types/node': '^22', vitest: '^5' };

const MATCHERS = `
import { matchers } from '@sf/testkit';
expect.extend(matchers);
expect(0.1).toBeWithinUlps('0.1', 0.5);
expect([{ re: 1, im: 0 }]).not.toBeWithinRelative([{ re: '1', im: 2n }], 0.1);
expect(Float64Array.of(1)).toBeAllClose([1], { rtol: 1e-9, equalNaN: true });
expect(Math.sqrt).toMatchTable([[4, 2]], { ulps: 0 });
void expect(Promise.resolve(1)).resolves.toBeWithinUlps(1, 0);
expect({ x: 1 }).toEqual({ x: expect.toBeWithinUlps(1, 0) });
expect({ x: [1] }).toMatchObject({ x: expect.not.toBeAllClose([2]) });
// @ts-expect-error
expect(1).toBeWithinUlps('1');
// @ts-expect-error
expect.toBeAllClose(1, { relative: 1 });
`;

const SUITES = `
import { grid, suite, testCase, type TestUnit, zip } from '@sf/testkit';
const shared: TestUnit[] = [testCase('plain', (t) => t.check(true)), testCase<Date>('typed', (t) => t.fixture.getTime())];
suite('s', { fixture: { setup: async (t) => t.path, teardown: (path) => path.length }, each: [1, 2] }, [
  ...shared,
  testCase('both', (t, n) => t.fixture.repeat(n + t.parameter)),
  testCase('options', { timeoutMs: 5 }, (t, n) => t.fixture.repeat(n)),
  testCase('own parameter', { each: zip([1], ['a']) }, (t, [n, text]) => t.fixture.padEnd(n, text)),
  testCase('own fixture', { fixture: { setup: () => [1] } }, (t, n) => t.fixture.fill(n)),
  testCase('clean-up alone', { fixture: { teardown() {} } }, (t) => t.fixture.length),
  suite('inner', [testCase('deep', (t, n) => t.fixture.repeat(n))]),
  suite('inner grid', { each: grid([true], [1]) }, [testCase('deep', (t, [, n]) => t.fixture.repeat(n))]),
  // @ts-expect-error
  testCase('wrong fixture', (t) => t.fixture.toFixed()),
  // @ts-expect-error
  testCase('wrong parameter', (t) => t.parameter.length),
]);
`;

/** A compilation for each host, so that the types of one cannot make up for another's. */
function check(project: Project, files: Record<string, string>, types: string): void {
  for (const [name, code] of Object.entries(files)) project.write(name, code);
  checkTypes(project, Object.keys(files), { skipLibCheck: true, types: [types] });
}

/** @param others A project with the kit and `OTHER_HOSTS`. */
export function checkTestkitTypes(withVitest4: Project, others: Project): void {
  const from = (host: string): string => `import { expect } from '${host}';${MATCHERS}`;
  check(withVitest4, { 'vitest4.mts': from('vitest'), 'suites.mts': SUITES }, 'node');
  check(others, { 'vitest5.mts': from('vitest') }, 'node');
  check(others, { 'globals.mts': from('@jest/globals') }, 'node');
  check(others, { 'globals.cts': from('@jest/globals') }, 'node');
  check(others, { 'ambient.cts': MATCHERS }, 'jest');
}
