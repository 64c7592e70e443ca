import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'sf-rainfall-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs on the built packages, as npm does for a user who is in `folder`. */
function run(...args) {
  return spawnSync(process.execPath, ['--import', 'tsx', 'examples/rainfall/main.ts', ...args], {
    cwd: join(__dirname, '../..'),
    env: { ...process.env, INIT_CWD: folder },
    encoding: 'utf8',
  });
}

test("fits Seattle's rainfall on the vector path", () => {
  const { stdout, status } = run();
  expect(stdout).toMatch('623 wet days among 1461 readings');
  expect(stdout).toMatch(/shape +0\.79800311663662\n +scale +8\.9026392507360\n/);
  expect(stdout).toMatch(/peak +0\.79800\n +95% +0\.72420 to 0\.87714\n +engine +simd, [\d.]+ ns an element/);
  // From SciPy's gamma law, with that shape and scale.
  expect(stdout).toMatch(/above 50 mm +0\.0021343\n +99\.9% quantile +56\.556 mm/);
  // From the log-likelihoods of SciPy's fits.
  expect(stdout).toMatch(/log-normal +3647\.6 .*\n +Weibull +3660\.6 .*\n +gamma +3670\.3 /);
  const [, lower, upper] = stdout.match(/for the chance +(\S+) to (\S+), by a bootstrap/).map(Number);
  expect(lower < 0.0021343 && upper > 0.0021343 && upper < 5 * lower).toBe(true);
  expect(status).toBe(0);
});

test("plots the fits, and keeps a file's name as text", () => {
  writeFileSync(join(folder, 'a&b.csv'), 'day,rain\n1,1.5\n2,7\n3,2\n');
  expect(run('a&b.csv', '--column', 'rain', '--plot', 'fits.svg').status).toBe(0);
  const svg = readFileSync(join(folder, 'fits.svg'), 'utf8');
  expect(svg).toMatch('<title>a&#38;b.csv</title>');
  expect([svg.match(/<polyline/g).length, svg.match(/<circle/g).length]).toEqual([5 + 1, 5 * 3]);
  expect(svg).not.toMatch(/NaN|Infinity/);
});

test("fits a file in the user's folder", () => {
  writeFileSync(join(folder, 'good.txt'), '1\n0\n2\n');
  expect(run('good.txt').stdout).toMatch(/2 wet days among 3 readings[^]*shape +8\.653491431528\n/);
});

test('names the line of anything else, and fails', () => {
  writeFileSync(join(folder, 'bad.txt'), '1\ntrace\n2\n');
  expect(run('bad.txt')).toMatchObject({
    stdout: '',
    stderr: 'bad.txt: line 2: expected one number, such as 12.5, but found "trace"\n',
    status: 1,
  });
});
