/** Makes a 40-digit table of the beta function, and scores `@sf/gamma` against it. */
import { writeFileSync } from 'node:fs';
import { beta } from '@sf/gamma';
import { measureAccuracy } from '@sf/testkit';
import { program } from 'commander';
import { betaTable } from './table';

program.description('Scores beta against a 40-digit table.').argument('[file]', 'also saves the table as CSV').parse();

const table = await betaTable();
if (program.args[0]) writeFileSync(program.args[0], table.toCsv());

for (const promoteDouble of [false, true]) {
  const { count, max, rms, worstRow } = measureAccuracy(
    table.rows,
    ([a, b]) => beta(Number(a), Number(b), { promoteDouble }),
    ([, , expected]) => expected,
  );
  const errors = `max ${max.toFixed(3)} ulp, rms ${rms.toFixed(3)} ulp`;
  console.log(
    `${promoteDouble ? 'promoted' : 'default '}: ${count} rows, ${errors}, worst at (${worstRow?.slice(0, 2).join(', ')})`,
  );
}
