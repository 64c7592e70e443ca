import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** Runs on the built packages, with no compiler on the path. */
function bench(...args) {
  return spawnSync(process.execPath, ['--import', 'tsx', 'src/main.ts', '--rounds', '1', ...args], {
    cwd: join(__dirname, '..'),
    env: { PATH: '' },
    encoding: 'utf8',
  });
}

test('prints the rows asked for, their ratios and what is missing', () => {
  const { stdout, status } = bench('erf', '--markdown');
  expect(stdout.match(/^\| (?!function)\w+/gm)).toEqual(['| erf', '| erf']);
  expect(stdout.match(/x over 1 row/g)).toHaveLength(2);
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
