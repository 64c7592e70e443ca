import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { addPValues } from '../src/pValues';
import { assertClose, newFolder, rows, save } from './setup';

async function filesWith(query) {
  const folder = newFolder();
  const [input, output] = ['in', 'out'].map((name) => join(folder, `${name}.parquet`));
  await save(query, input);
  return { folder, input, output };
}

async function pValues(query, options) {
  const { input, output } = await filesWith(query);
  await addPValues(input, output, { statistic: 'x', as: 'p', ...options });
  return (await rows(`SELECT p FROM '${output}'`)).flat();
}

const column = (values) => `SELECT unnest([${values.map((x) => (x === null ? 'NULL' : `'${x}'::DOUBLE`))}]) AS x`;

test('z: both tails, far out', async () => {
  // erfc(|z| / √2), by mpmath at 40 digits.
  const expected = [1, 0.04550026389635842, 9.813427854296374e-198, null, 0, NaN];
  assertClose(await pValues(column([0, -2, 30, null, -Infinity, NaN]), { test: 'z' }), expected, 4);
});

test('t, chi2 and f agree with their closed forms, in short and long groups of rows', async () => {
  for (const length of [3, 40]) {
    const xs = Array.from({ length }, (_, i) => (i === 1 ? null : 2 ** (i / 4)));
    const check = async (options, f) =>
      assertClose(
        await pValues(column(xs), options),
        xs.map((x) => x && f(x)),
        6,
      );
    await check({ test: 't', df: ['1'] }, (t) => (2 / Math.PI) * Math.atan(1 / t));
    await check({ test: 'chi2', df: ['2'] }, (x) => Math.exp(-x / 2));
    await check({ test: 'f', df: ['2', '4'] }, (x) => (1 + x / 2) ** -2);
  }
});

test('degrees of freedom come from columns of any numeric type, and may be null', async () => {
  const query = `SELECT 2::TINYINT AS x, 2.0::DECIMAL(4, 1) AS a, unnest([2, NULL, 4, 2])::UBIGINT AS b`;
  assertClose(await pValues(query, { test: 'f', df: ['A', 'b'] }), [1 / 3, null, 1 / 4, 1 / 3], 4);
});

test('a chi2 statistic that rounding has made negative gives 1', async () => {
  assert.deepEqual(await pValues(column([-1e-12]), { test: 'chi2', df: ['1'] }), [1]);
});

test('a file with no rows gives one with no rows', async () => {
  assert.deepEqual(await pValues('SELECT 1.5 AS x LIMIT 0', { test: 'z' }), []);
});

test('names of files and columns stay text, and a file may be its own output', async () => {
  const { folder, input } = await filesWith(`SELECT 0 AS "a ""b""; --", 'é' AS note`);
  const odd = join(folder, 'year=2020', "it's [1]*.csv.gz");
  mkdirSync(join(folder, 'year=2020'));
  renameSync(input, odd);
  await save('SELECT 1 AS other', join(folder, 'year=2020', "it's 1.csv.gz"));
  await addPValues(odd, odd, { test: 'z', statistic: 'a "b"; --', as: 'p"' });
  renameSync(odd, input);
  assert.deepEqual(await rows(`SELECT *, "p""" FROM '${input}'`), [[0, 'é', 1, 1]]);
});

test('bad input is refused with its cause, and leaves the folder as it was', async () => {
  // The bad df comes after several groups of rows have been written.
  const query = `SELECT 1 AS x, 'a' AS name, (CASE WHEN i < 300000 THEN 3 ELSE -7 END) AS df FROM range(300001) AS r(i)`;
  const { folder, input, output } = await filesWith(query);
  writeFileSync(output, 'earlier results');
  const cut = join(folder, 'cut.parquet');
  writeFileSync(cut, readFileSync(input).subarray(0, -20));

  for (const [options, message, from = input, to = output] of [
    [{ df: ['df'] }, /StudentTDistribution.*-7/],
    [{ df: ['0'] }, /StudentTDistribution.*0/],
    [{ df: [] }, /the t test takes one --df, not 0/],
    [{ df: ['2,5'] }, /no column "2,5"; there are x, name, df/],
    [{ statistic: 'name' }, /"name" holds VARCHAR, not numbers/],
    [{ as: 'NAME' }, /column "NAME" already/],
    [{ as: '' }, /needs a name/],
    [{}, /none does not exist/, join(folder, 'none')],
    [{}, /is not a file/, folder],
    [{}, /cut.parquet cannot be read as Parquet/, cut],
    [{}, /there is no folder/, input, join(folder, 'none', 'out')],
    [{}, /is not a file/, input, folder],
  ]) {
    await assert.rejects(addPValues(from, to, { test: 't', statistic: 'x', df: ['3'], as: 'p', ...options }), message);
    assert.deepEqual(readdirSync(folder).sort(), ['cut.parquet', 'in.parquet', 'out.parquet']);
    assert.equal(readFileSync(output, 'utf8'), 'earlier results');
  }
});
