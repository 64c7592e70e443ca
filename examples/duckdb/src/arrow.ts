/** Batch functions on the columns of Arrow's record batches. */
import {
  type Data,
  DataType,
  Field,
  Float64,
  makeData,
  Precision,
  RecordBatch,
  Schema,
  Struct,
  util,
} from 'apache-arrow';
import { applyToRows, type ColumnFunction } from './rows';

function columnOf({ schema, data }: RecordBatch, name: string): Data {
  const names = schema.fields.map((field) => field.name);
  if (!names.includes(name)) throw new RangeError(`There is no column "${name}"; there are ${names.join(', ')}.`);
  return data.children[names.indexOf(name)];
}

/** A column of doubles is not copied. */
function doublesOf({ type, values, length }: Data, name: string): Float64Array {
  // Halves, decimals, dates and dictionaries are stored as integers that are not their values.
  const isPlain = DataType.isInt(type) || (DataType.isFloat(type) && type.precision !== Precision.HALF);
  if (!isPlain) throw new TypeError(`The column "${name}" is of ${type}, not of integers, Float32 or Float64.`);
  const stored = values.subarray(0, length);
  return stored instanceof Float64Array ? stored : Float64Array.from(stored, Number);
}

/** The batch with one more column, `f` of the named ones. It is null where any of those is. */
export function withColumn(batch: RecordBatch, name: string, f: ColumnFunction, ...names: string[]): RecordBatch {
  const { numRows: length, schema } = batch;
  if (schema.fields.some((field) => field.name === name)) throw new RangeError(`There is a column "${name}" already.`);
  const inputs = names.map((input) => columnOf(batch, input));
  const columns = inputs.map((input, i) => doublesOf(input, names[i]));

  // What is stored under a null is arbitrary, and could be outside the domain of f.
  const isValid = Array.from({ length }, (_, row) => inputs.every((input) => input.getValid(row)));
  const rows = [...isValid.keys()].filter((row) => isValid[row]);
  const results = new Float64Array(length);
  applyToRows(f, columns, rows, results);

  const nulls = { nullCount: length - rows.length, nullBitmap: util.packBools(isValid) };
  const field = new Field(name, new Float64(), true);
  const fields = [...schema.fields, field];
  const children = [...batch.data.children, makeData({ type: field.type, length, data: results, ...nulls })];
  return new RecordBatch(new Schema(fields, schema.metadata), makeData({ type: new Struct(fields), length, children }));
}
