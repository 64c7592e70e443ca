import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ieee } from '@sf/core';
import * as scalar from '@sf/gamma';
import * as batch from '@sf/gamma/batch';
import { register, registerEntry } from '../src/sql';
import { connection, rows } from './setup';

registerEntry(connection, batch);

test('every batch function of @sf/gamma gives the bits of its scalar function in SQL', async () => {
  const COUNTS = /factorial|bernoulli|binomialCoefficient|polygamma|expintEn/i;
  const names = Object.keys(batch).filter((name) => name in scalar);
  assert.equal(names.length, Object.keys(batch).length);
  for (const name of names) {
    const draw = (i, k) => (COUNTS.test(name) ? 2 * (3 - k) + (i % 2) : (1 + ((i * (k + 2)) % 17)) / 19);
    const all = Array.from({ length: 20 }, (_, i) => Array.from({ length: batch[name].length }, (_, k) => draw(i, k)));
    // Shifted by one, the arguments are in the domains that start there.
    const isInDomain = (args) => Number.isFinite(scalar[name](...args, ieee));
    const calls = [...all, ...all.map(([first, ...rest]) => [first + 1, ...rest])].filter(isInDomain);
    assert.ok(calls.length >= 8, name);
    const table = `(VALUES ${calls.map((args) => `(${args.map((x) => `'${x}'::DOUBLE`)})`)})`;
    const results = await rows(`SELECT sf_${name}(*COLUMNS(*)) FROM ${table}`);
    assert.deepEqual(
      results.flat(),
      calls.map((args) => scalar[name](...args)),
      name,
    );
  }
});

test('a function is called once for many rows, and never sees a row with a null', async () => {
  const seen = [];
  register(connection, 'spy', 2, (xs, ys) => (seen.push(xs.length), xs.map((x, i) => x + ys[i])));
  const query = 'SELECT spy(nullif(i % 3, 0), nullif(i % 5, 0)) FROM range(6000) AS r(i)';
  const expected = Array.from({ length: 6000 }, (_, i) => (i % 3 && i % 5 ? (i % 3) + (i % 5) : null));
  assert.deepEqual((await rows(query)).flat(), expected);
  assert.deepEqual([seen.length, seen.reduce((a, b) => a + b)], [3, 3200]);
});

test('constants, filtered rows and columns of nulls keep their places', async () => {
  assert.deepEqual(await rows('SELECT sf_gamma(5), sf_gamma(NULL)'), [[24, null]]);
  assert.deepEqual(await rows('SELECT sf_gamma(i) FROM range(-5000, 5) AS r(i) WHERE i > 2'), [[2], [6]]);
  assert.deepEqual(await rows('SELECT count(sf_gamma(nullif(i, i))) FROM range(5000) AS r(i)'), [[0n]]);
});

test('an error of sf fails the query with its message, and the connection goes on', async () => {
  await assert.rejects(rows('SELECT sf_gammaQ(i, 2) FROM range(-1, 50) AS r(i)'), /gammaQ\(-1, 2\)/);
  assert.deepEqual(await rows("SELECT sf_erf('NaN'::DOUBLE)"), [[NaN]]);
});
