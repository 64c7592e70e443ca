import { project } from '../project';

const HEAD = `import { suite, testCase } from '@sf/testkit';`;
const testModule = (name) => `${HEAD} export default suite('${name}', [testCase('c', (t) => t.check(true))]);`;

const { command, expectRefusal } = project({
  'tests/a.js': testModule('a'),
  'tests/deep/b.test.mjs': testModule('b'),
  'tests/deep/whole.js': `${HEAD} import a from '../a.js'; export default suite('whole', [a]);`,
  'tests/script.js': 'throw new Error("not a test");',
  'tests/forgot.js': `${HEAD} export const lost = suite('lost', []);`,
  'tests/node_modules/other/index.js': testModule('other'),
  'data/x.csv': '1',
  'helper.ts': `export async function positive(t: any, x: number) {
    await new Promise((resolve) => setTimeout(resolve));
    t.check(x! > (0 as number));
  }`,
  'helped.ts': `${HEAD} import { positive } from './helper';
    export default suite('m', [
      testCase('awaited', { labels: 'one' }, async (t) => {
        await positive(t, -1);
      }),
      testCase('returned', (t) => positive(t, -1)),
      testCase('idle', { disabled: true }, () => {}),
    ]);`,
  'many.js': `${HEAD} export default suite('m', [testCase('c', { each: [...'abcdefghij'] }, () => {})]);`,
  'levels.js': `${HEAD} export default testCase('c', (t) => { t.message('m'); t.warn(0); t.check(0); throw 1; });`,
});

const suitesRun = ({ stdout }) => stdout.match(/(?<=No errors detected in ")\w+/g);

test('a folder or a glob gives the test modules in it, each once', () => {
  const result = command('run tests');
  expect(suitesRun(result)).toEqual(['b', 'whole']);
  expect(result.stderr).toMatch(/^sf-testkit: skipped tests.forgot\.js, whose default export is no suite\n$/);
  expect(suitesRun(command('run tests/**/*.test.* tests/{a,z}.js tests/a.js'))).toEqual(['b', 'a']);
});

test('a failure in a helper shows its source text, and the line of the test', () => {
  expect(command('run helped.ts --report_level=no').stdout).toBe(
    `helper.ts:3: error: in "m/awaited": check failed: x! > (0 as number)
  called from helped.ts:4
helper.ts:3: error: in "m/returned": check failed: x! > (0 as number)
  called from helped.ts:6\n`,
  );
});

test('labels are listed, and select', () => {
  expect(command('run helped.ts --list_content --run_test=@one:i*').stdout).toBe(
    'm\n  awaited @one\n  idle (disabled)\n',
  );
});

test('--random prints a seed that repeats the order', () => {
  const order = (flag) => command(`run ${flag} many.js --log_level=progress`).stdout;
  const drawn = order('--random');
  expect(order(/--random=\d+/.exec(drawn)[0])).toBe(drawn);
  expect(order('--random=0')).toMatch(/^\[1\/10\] m\/c\/a\n\[2\/10\] m\/c\/b\n[^]*10 warnings/);
  expect(order('--random 7')).not.toContain('m/c/a\n[2/10] m/c/b\n');
});

test.each(Object.entries({ message: 4, warning: 3, error: 2, cpp_exception: 1 }))('--log_level=%s', (level, count) => {
  expect(command(`run levels.js --log_level=${level}`).stdout.match(/^levels\.js:1/gm)).toHaveLength(count);
});

test.each([
  ['run data', 'data has no test module'],
  ['run many.js --random=soon', 'The seed must be a whole number'],
  ['run many.js --junit=report.json', 'does not make .json files'],
])('refuses %s', expectRefusal);
