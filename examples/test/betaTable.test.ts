import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readTable } from '@sf/testkit';

const folder = mkdtempSync(join(tmpdir(), 'sf-beta-'));
const file = join(folder, 'beta.csv');
let output;

beforeAll(() => {
  const args = ['--import', 'tsx', 'examples/beta-table/main.ts', file];
  output = execFileSync(process.execPath, args, { cwd: join(__dirname, '../..'), encoding: 'utf8' });
});
afterAll(() => rmSync(folder, { recursive: true }));

test('the table has 40 digits, which survive a file', () => {
  const table = readTable(readFileSync(file));
  expect(table.rows).toHaveLength(500);
  // From mpmath at 80 digits.
  expect([0, 250, 499].map((i) => table.rows[i])).toEqual([
    [0.000001514810378466791, 0.000001514810378466791, '1320297.265204072973658039300073861900137'],
    [3.480919599533081, 38.29293441772461, '0.000008995093127459919599181441967097146401459'],
    [296.4794616699219, 296.4794616699219, '6.536851335115333629975663941201296956270e-180'],
  ]);
});

test('the example scores beta within its limits', () => {
  const [plain, promoted] = [...output.matchAll(/500 rows, max (\S+) ulp/g)].map(([, max]) => Number(max));
  expect(plain).toBeLessThanOrEqual(4);
  expect(promoted).toBeLessThanOrEqual(0.51);
});
