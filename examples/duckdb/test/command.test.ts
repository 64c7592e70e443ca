import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { newFolder, rows } from './setup';

const folder = newFolder();
const MAIN = ['--import=tsx', fileURLToPath(new URL('../src/main.ts', import.meta.url))];
const options = { env: { ...process.env, INIT_CWD: folder }, encoding: 'utf8' };
const run = (...args) => spawnSync(process.execPath, [...MAIN, ...args], options);
const T_TEST = ['--test=t', '--statistic=t', '--df=df'];

/** Gives the peak memory, in MB. */
function addToSample(size) {
  assert.equal(run('sample', size, `--rows=${size}`).stderr, '');
  const { stdout, stderr } = run('p-values', size, `${size}.parquet`, ...T_TEST);
  assert.match(stdout + stderr, new RegExp(`^Wrote ${Number(size)} rows`));
  console.log(stdout.trim());
  return Number(/(\d+) MB/.exec(stdout)[1]);
}

test('1e7 rows get their p-values in the memory that 2e6 take', async () => {
  // The 8e6 rows more are 64 MB for each column of doubles that is held.
  const growth = -addToSample('2e6') + addToSample('1e7');
  assert.ok(growth < 40, `memory grew by ${growth} MB`);

  // With one and two degrees of freedom the tails are elementary.
  const [summary] = await rows(`
    SELECT count(*), count(p), count(*) FILTER (id != file_row_number OR (t IS NULL) != (p IS NULL)),
      max(abs(p / CASE df
        WHEN 1 THEN 2 / pi() * atan(1 / abs(t))
        WHEN 2 THEN 2 / (2 + t * t + abs(t) * sqrt(2 + t * t)) END - 1))
    FROM read_parquet('${join(folder, '1e7.parquet')}', file_row_number = true)`);
  assert.deepEqual(summary.slice(0, 3), [10_000_000n, 9_900_000n, 0n]);
  assert.ok(summary[3] > 0 && summary[3] < 6 * Number.EPSILON, `the largest error is ${summary[3]}`);
});

test('a run that is interrupted leaves nothing', async () => {
  const before = readdirSync(folder);
  const child = spawn(process.execPath, [...MAIN, 'p-values', '1e7', 'stopped', ...T_TEST], options);
  const exit = once(child, 'exit');
  const isWriting = () => readdirSync(folder, { recursive: true }).length > before.length + 1;
  while (child.exitCode === null && !isWriting()) await setTimeout(10);
  child.kill('SIGINT');
  assert.deepEqual(await exit, [1, null]);
  assert.deepEqual(readdirSync(folder), before);
});

test('a failure is one line on standard error', () => {
  const { status, stdout, stderr } = run('p-values', '2e6', 'out', '--test=z', '--statistic=z');
  assert.deepEqual(
    [status, stdout, stderr],
    [1, '', 'out was not written: there is no column "z"; there are id, df, t\n'],
  );
});
