import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

// From SciPy's genextreme, with its likelihood maximised by Nelder and Mead's method.
test('gives the 100-year level with its interval', () => {
  const { stdout, status } = spawnSync(process.execPath, ['--import', 'tsx', 'examples/return-level/main.ts'], {
    cwd: join(__dirname, '../..'),
    encoding: 'utf8',
  });
  expect(stdout).toMatch(/location +25\.944 .*\n +scale +0\.629 .*\n +shape +0\.050 /);
  expect(stdout).toMatch(/100-year level +29\.19\n95% interval +28\.24 to 32\.24/);
  expect(status).toBe(0);
});
