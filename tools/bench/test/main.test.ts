import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** Runs on the built packages, with no native peer. */
function bench(...args) {
  return spawnSync(process.execPath, ['--import', 'tsx', 'src/main.ts', '--rounds', '1', ...args], {
    cwd: join(__dirname, '..'),
    env: { PATH: '', SF_PEERS: 'no-such-prefix' },
    encoding: 'utf8',
  });
}

test('prints the rows asked for, their ratios and what is missing', () => {
  const { stdout, status } = bench('erf', '--markdown');
  expect(stdout.match(/^\| \w+\(.*?\)/gm)).toEqual(['| erf(-4..4)', '| erf(-0.5..0.5)', '| erf(-4..4)']);
  expect(stdout).toMatch(/^\| functions +\| JS\/scalar +\| +1 \| +[\d.]+ \| +2.2 \|/m);
  expect(stdout).toMatch('SciPy was not found');
  expect(stdout).toMatch('g++ was not found');
  expect(stdout).toMatch('## The cost of promoteDouble');
  expect(stdout).not.toMatch('WARNING');
  expect(status).toBe(0);
});

test('refuses a name that it does not know', () => {
  expect(bench('erff')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no row or package is named erff'),
  });
});

test('times one method of a law beside its peers', () => {
  const { stdout } = bench('Normal.cdf');
  expect(stdout).toMatch(/^call +scalar +batch +stdlib +stdlib factory +cephes +jstat /m);
  expect(stdout.match(/^\w+\(\S+ \S+/gm)).toEqual(['Normal(1.5, 2.5).cdf(-8..11)']);
  expect(stdout).not.toMatch('WARNING');
});

test('refuses a folder that is not a checkout', () => {
  expect(bench('--checkout', 'src').stderr).toMatch('src is not a checkout of sf');
});

test('refuses to write the manual from part of a run, or without the native peers', () => {
  expect(bench('--write', 'erf')).toMatchObject({ status: 1, stderr: expect.stringContaining('needs a whole run') });
  expect(bench('--write')).toMatchObject({ status: 1, stderr: expect.stringContaining('needs both native peers') });
});
