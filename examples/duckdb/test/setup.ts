import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { quotedString } from '@duckdb/node-api';
import { connect } from '../src/parquet';

const scratch = mkdtempSync(join(tmpdir(), 'sf-duckdb-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

export const newFolder = () => mkdtempSync(join(scratch, 'case-'));

export const connection = await connect();

export const rows = async (query) => (await connection.runAndReadAll(query)).getRowsJS();

export const save = (query, file) => connection.run(`COPY (${query}) TO ${quotedString(file)} (FORMAT parquet)`);

/** Null must meet null. */
export function assertClose(actual, expected, ulps) {
  assert.equal(actual.length, expected.length);
  expected.forEach((value, i) => {
    const isClose =
      value && actual[i] ? Math.abs(actual[i] / value - 1) <= ulps * Number.EPSILON : Object.is(actual[i], value);
    assert.ok(isClose, `row ${i} is ${actual[i]}, not ${value}`);
  });
}
