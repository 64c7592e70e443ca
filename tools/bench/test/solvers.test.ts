import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

test('scores sf alone, and says so, where there is no SciPy', () => {
  const args = ['--import', 'tsx', 'src/main.ts', '--quad', '--lbfgs', 'Bailey 1', 'Wood'];
  const env = { SF_PYTHON: 'no-such-python' };
  const { stdout, status } = spawnSync(process.execPath, args, { cwd: join(__dirname, '..'), env, encoding: 'utf8' });
  expect(stdout.match(/sf: 1 of 1 right, 0 wrong/g)).toHaveLength(2);
  expect(stdout).toMatch('python3 with SciPy was not found');
  expect(status).toBe(0);
});
