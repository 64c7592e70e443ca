import assert from 'node:assert/strict';
import { test } from 'node:test';
import { beta, gamma } from '@sf/gamma/batch';
import * as arrow from 'apache-arrow';
import { withColumn } from '../src/arrow';

const batchOf = (columns) => new arrow.Table(columns).batches[0];
const gammaOf = (batch) => [...withColumn(batch, 'y', gamma, 'x').getChild('y')];

test('a null stays null, though what is stored under it is a pole', () => {
  for (const Type of [arrow.Float64, arrow.Float32, arrow.Int8, arrow.Uint32]) {
    assert.deepEqual(gammaOf(batchOf({ x: arrow.vectorFromArray([5, null, 4], new Type()) })), [24, null, 6]);
  }
  assert.deepEqual(gammaOf(batchOf({ x: arrow.vectorFromArray([null, 5n], new arrow.Int64()) })), [null, 24]);
  assert.deepEqual(gammaOf(batchOf({ x: arrow.vectorFromArray([null], new arrow.Float64()) })), [null]);
});

test('a slice keeps its own rows and nulls, also through a stream', () => {
  const column = (values) => arrow.vectorFromArray(values, new arrow.Float64());
  const whole = batchOf({ a: column([9, null, 9, 1, null, 1, 1]), b: column([null, 9, 9, 2, 9, null, 4]) });
  const batches = [whole.slice(3, 5), whole.slice(5, 5), whole.slice(5)].map((part) =>
    withColumn(part, 'y', beta, 'a', 'b'),
  );
  const table = arrow.tableFromIPC(arrow.tableToIPC(new arrow.Table(batches)));
  assert.deepEqual([...table.getChild('y')], [0.5, null, null, 0.25]);
  assert.deepEqual([...table.getChild('b')], [2, 9, null, 4]);
});

test('a column of doubles with no nulls is not copied', () => {
  const x = Float64Array.of(1, 2, 3);
  let given;
  withColumn(batchOf({ x: arrow.makeVector(x) }), 'y', (values) => (given = values), 'x');
  assert.equal(given.buffer, x.buffer);
});

test('a column that is missing, taken or not of plain numbers is refused by name', () => {
  const batch = batchOf({ x: arrow.vectorFromArray([1]) });
  assert.throws(() => withColumn(batch, 'y', gamma, 'z'), /no column "z"; there are x/);
  assert.throws(() => withColumn(batch, 'x', gamma, 'x'), /column "x" already/);
  for (const x of [['1'], [true], [new Date(0)]].map((values) => arrow.vectorFromArray(values)))
    assert.throws(() => gammaOf(batchOf({ x })), /The column "x" is of/);
  assert.throws(() => gammaOf(batchOf({ x: arrow.vectorFromArray([1], new arrow.Float16()) })), /is of Float16/);
});
