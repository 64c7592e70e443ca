import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readTable } from '@sf/testkit';
import { fraction, profile, series } from '../convergence/profile';

const folder = mkdtempSync(join(tmpdir(), 'sf-convergence-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (file) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'examples/convergence/main.ts', file], {
    cwd: join(__dirname, '../..'),
    encoding: 'utf8',
  });

test.each([
  ['series', series, 0.5 * Math.sqrt(11 / 13)],
  ['fraction', fraction, (Math.sqrt(1.5) - 1) / (Math.sqrt(1.5) + 1)],
])('the %s reaches log 1.5 at the rate that theory gives', (_, expansion, rate) => {
  expect(expansion(0.5, {}).value).toBeWithinUlps('0.405465108108164381978013115464', 1);
  const errors = new Map(profile(expansion, 0.5));
  expect(Math.sqrt(errors.get(12) / errors.get(10))).toBeWithinRelative(rate, 0.01);
});

test('prints the counts of terms, and draws both profiles', () => {
  const file = join(folder, 'profile.svg');
  const { stdout, status } = run(file);
  const { columns, rows } = readTable(stdout);
  expect([status, columns, rows.length]).toEqual([0, ['x', 'series', 'fraction'], 7]);
  expect(rows.filter(([, bySeries, byFraction]) => bySeries <= byFraction)).toEqual([]);
  expect(readFileSync(file, 'utf8')).toMatch(/>series<[^]*>continued fraction</);
});

test('says so if the plot cannot be written', () => {
  expect(run(folder)).toMatchObject({ status: 1, stderr: expect.stringMatching(/^cannot write the plot: .*\n$/) });
});
