import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

test('workers on shared memory give the bits of one thread', () => {
  const args = ['--import', 'tsx', 'examples/threads/main.ts', '--length', '10001', '--threads', '2'];
  const output = execFileSync(process.execPath, args, { cwd: join(__dirname, '../..'), encoding: 'utf8' });
  expect(output).toMatch(/10001 quantiles[^]*speed-up of [\d.]+\n +same bits +yes/);
});
