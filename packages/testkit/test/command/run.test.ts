import { AS_TERMINAL, project } from '../project';

const HEAD = `import { suite, testCase } from '@sf/testkit'; const sleep = (ms) => new Promise((r) => setTimeout(r, ms));`;

const { command, expectRefusal, read, write } = project({
  'typed.ts': `import { suite, testCase } from '@sf/testkit';
    import { half } from './half';

    interface Unused { x: number }
    export default suite('typed', [
      testCase('half', (t) => {
        t.check.equal(half(3), 1 as number);
        half(-1);
      }),
    ]);`,
  'half.ts': `export function half(x: number) { if (x < 0) throw new RangeError('negative'); return x / 2; }`,
  'common/package.json': '{}',
  'common/typed.ts': `${HEAD} export default suite('commonTs', [testCase('c', (t) => t.check(1 as number))]);`,
  'plain.cjs': `const { suite, testCase } = require('@sf/testkit'); module.exports = suite('plain', [testCase('c', () => {})]);`,
  'good.js': `${HEAD} export default suite('good', [testCase('a', (t) => t.check(true)), suite('inner', [testCase('b', () => {})])]);`,
  'levels.js': `${HEAD} export default suite('m', [
    testCase('mild', (t) => { t.check(true); t.message('hello'); t.warn(false); t.check(false, '<&>'); }),
    testCase('throws', () => { throw new Error('oh'); }),
    testCase('slow', { timeoutMs: 10 }, () => new Promise(() => {})),
    testCase('fatal', (t) => t.fail('stop')),
    testCase('skipped', { dependsOn: 'fatal' }, () => {}),
    testCase('later', (t) => t.notImplemented()),
    suite('covered', { expectedFailures: 1 }, [testCase('known', (t) => t.error('known'))]),
    suite('broken', { fixture: { teardown() { throw new Error('mess'); } } }, [testCase('fine', (t) => t.warn(true))]),
  ]);`,
  'strays.js': `${HEAD} export default suite('m', [
    testCase('rejects', () => { Promise.reject(new Error('now')); }),
    testCase('rejects late', () => { sleep(20).then(() => { throw new Error('late'); }); }),
    testCase('innocent', () => sleep(60)),
    testCase('callback', () => new Promise(() => setTimeout(() => { throw new Error('timer'); }))),
    testCase('stalls', () => new Promise(() => {})),
    testCase('exits', () => process.exit(0)),
    testCase('last', (t) => { sleep(20).then(() => t.check(false)); setInterval(() => {}, 10); }),
  ]);`,
  'loops.js': `${HEAD} const spin = () => { for (;;); };
    const fixture = { setup: () => 'shared', teardown: (value) => console.log('cleaned', value) };
    const each = {
      direct: spin,
      awaited: () => sleep(1).then(spin),
      timer: () => new Promise(() => setTimeout(spin)),
      starving: async () => { for (;;) await 0; },
    };
    export default suite('m', { fixture }, [
      testCase('loop', { each, timeoutMs: 200, fixture: { teardown: (_, t) => console.log(t.path) } }, (t, f) => f()),
      testCase('after', (t) => sleep(1).then(() => t.check.equal(t.fixture, 'shared'))),
    ]);`,
  'args.js': `${HEAD} const atLoad = process.argv.slice(2);
    export default suite('m', [testCase('c', (t) => console.log(JSON.stringify([atLoad, t.args])))]);`,
  'pattern.js': `${HEAD} export default suite('m', [testCase('c', (t) => t.matchesPattern('1 2 3', 'out.pattern'))]);`,
  'nothing.js': 'export const x = 1;',
  'empty.js': `${HEAD} export default suite('m', []);`,
  'syntax.ts': 'const x: = ;',
  'throws.js': '\nthrow new TypeError("at load");',
  'waits.js': 'await new Promise(() => {});',
});

const outcomes = (stdout) =>
  [...stdout.matchAll(/Test case "m\/(.*)": (.*)/g)].map(([, path, status]) => `${path} ${status}`);

test('a failure in TypeScript gives the file, the line, the path and the values', () => {
  expect(command('run typed.ts')).toEqual({
    status: 1,
    stderr: '',
    stdout: `typed.ts:7: error: in "typed/half": check failed: 1.5 == 1
typed.ts:8: exception: in "typed/half": RangeError: negative
*** Failures detected in "typed". 1 test case: 0 passed, 1 aborted; 1 assertion: 0 passed, 1 failed\n`,
  });
});

test('runs several modules, ESM and CommonJS', () => {
  const { status, stdout } = command('run good.js plain.cjs common/typed.ts');
  expect([status, stdout.match(/(?<=No errors detected in ")\w+/g)]).toEqual([0, ['good', 'plain', 'commonTs']]);
});

test('a stray exception or rejection fails its own case, and the run goes on', () => {
  const { status, stdout } = command('run strays.js --report_level=detailed');
  expect(status).toBe(1);
  expect(outcomes(stdout).join(', ')).toBe(
    'rejects aborted, rejects late aborted, innocent passed, callback aborted, stalls aborted, exits aborted, last failed',
  );
  expect(stdout).toContain('strays.js:3: exception: in "m/rejects late": unhandled rejection: Error: late');
});

test('an endless loop is stopped wherever it is, and clean-up still runs', () => {
  const { status, stdout, stderr } = command('run loops.js --log_level=nothing --report_level=detailed');
  const loops = ['direct', 'awaited', 'timer', 'starving'];
  expect([status, stderr]).toEqual([1, '']);
  expect(outcomes(stdout)).toEqual([...loops.map((name) => `loop/${name} timed out`), 'after passed']);
  expect(stdout.split('\n').slice(0, 5)).toEqual([...loops.map((name) => `m/loop/${name}`), 'cleaned shared']);
});

const MARKS = [
  'check passed',
  'Entering',
  ': message:',
  ': warning:',
  ': error:',
  ': exception:',
  ': system error:',
  ': fatal error:',
];

test.each(
  Object.entries({
    all: 0,
    success: 0,
    test_suite: 1,
    messages: 2,
    warnings: 3,
    'all-errors': 4,
    exceptions: 5,
    system_errors: 6,
    fatal_errors: 7,
    progress: 8,
    nothing: 8,
  }),
)('--log_level=%s', (level, first) => {
  const { stdout } = command(`run levels.js --log_level=${level} --report_level=no`);
  expect(MARKS.filter((mark) => stdout.includes(mark))).toEqual(MARKS.slice(first));
  expect(stdout.includes('[8/8] m/broken/fine')).toBe(level === 'progress');
});

test('reports count cases and assertions, and JUnit agrees', () => {
  const { status, stdout } = command(
    'run levels.js --log-level nothing --report-level short --junit=out.xml --result_code=no',
  );
  expect(status).toBe(0);
  expect(stdout).toBe(`Test suite "m": failed
  8 test cases: 1 passed, 2 failed, 2 aborted, 1 timed out, 1 skipped, 1 not implemented
  4 assertions: 1 passed, 3 failed, 1 expected to fail
  1 warning\n`);
  const xml = read('out.xml');
  expect(xml).toContain('<testsuite name="m" tests="9" failures="2" errors="3" skipped="2"');
  expect(xml).toMatch(/<testcase classname="m" name="mild".*\n<failure message="check failed: .*\(&lt;&amp;&gt;\)"/);
  expect(xml).toMatch(/<testcase classname="m\/broken" name="\(suite\)".*\n<error message="Error: mess"/);
});

test('a flag overrides its environment variable', () => {
  const env = { SF_TEST_RUN_TEST: 'good/a', SF_TEST_LIST_CONTENT: 'yes', SF_TEST_LOG_LEVEL: '' };
  expect(command('run good.js', env).stdout).toBe('good\n  a\n');
  expect(command('run good.js --run-test=good/inner', env).stdout).toBe('good\n  inner\n    b\n');
  expect(command('run good.js --list_content=no', env).stdout).toContain('1 test case: 1 passed');
  expect(command('run good.js', { SF_TEST_REPORT_LEVEL: 'all' }).stderr).toContain('SF_TEST_REPORT_LEVEL');
});

test('switches may stand bare before a file, and filters may be repeated', () => {
  const { stdout } = command('run --build_info=yes --run_test=good/a --run_test=*/*/b --show_progress good.js');
  expect(stdout).toContain(process.versions.node);
  expect(stdout).toContain('[1/2] good/a\n[2/2] good/inner/b\n');
  expect(command('run --show-progress good.js', AS_TERMINAL).stdout).toMatch(/\r\[#+\.+\] 50%\r\[#+\] 100%/);
});

test('arguments after -- go to the module', () => {
  expect(command('run args.js --report_level=no -- --show_progress x').stdout).toBe(
    '[["--show_progress","x"],["--show_progress","x"]]\n',
  );
});

test('--save_pattern writes what later runs match', () => {
  write('out.pattern', '1 2 4');
  expect(command('run pattern.js').status).toBe(1);
  expect(command('run pattern.js --save_pattern=yes').status).toBe(0);
  expect([read('out.pattern'), command('run pattern.js').status]).toEqual(['1 2 3', 0]);
});

test.each([
  ['run good.js --run_test=good/z --result_code=no', 'the filter "good/z" matches no test'],
  ['run good.js --log_levl=all', "unknown option '--log_levl=all'"],
  ['run good.js --log_level=loud', 'The levels are all, success'],
  ['run good.js --result_code=maybe', 'yes or no'],
  ['run good.js --junit=no/such.xml', 'cannot write no/such.xml'],
  ['run ./missing.js', 'cannot load ./missing.js: no such file'],
  ['run none*.js', 'has no test module'],
  ['run nothing.js', 'its default export must be a suite'],
  ['run empty.js', 'there is no test case'],
  ['run syntax.ts', 'syntax.ts:1:9'],
  ['run throws.js', 'cannot load throws.js:2: TypeError: at load'],
  ['run waits.js', 'nothing is left to settle'],
  ['walk', "unknown command 'walk'"],
])('refuses %s', expectRefusal);
