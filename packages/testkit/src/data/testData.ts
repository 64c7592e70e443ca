import { DomainError } from '@sf/core';
import { show, showCall } from '@sf/core/internal';
import { type ComplexReference, isComplex } from '../accuracy/complex';
import type { Reference } from '../accuracy/reference';
import { type Cell, compareRows, toCell } from './cell';
import { requirePointCount } from './limits';
import { type Param, toParam } from './params';
import { product } from './product';
import { codeLines, csvLines } from './write';

/** A function to tabulate. It gives one value or several. A complex value takes two columns. */
export type Tabulated = (...args: number[]) => Value | readonly Value[];

type Value = Reference | ComplexReference;

const cellsOf = (value: Value): Cell[] => (isComplex(value) ? [toCell(value.re), toCell(value.im)] : [toCell(value)]);

/** The cells for each value of f at a point, or none where the point is outside its domain. */
function valuesAt(f: Tabulated, point: number[]): Cell[][] | undefined {
  let result: ReturnType<Tabulated>;
  try {
    result = f(...point);
  } catch (error) {
    if (error instanceof DomainError || (error as Error | null)?.name === 'DomainError') return undefined;
    throw error;
  }
  try {
    const isList = Array.isArray(result) || ArrayBuffer.isView(result);
    return isList ? Array.from(result as Value[], cellsOf) : [cellsOf(result)];
  } catch (cause) {
    const reason = result instanceof Promise ? 'a promise is not a value' : (cause as Error).message;
    throw new TypeError(`${showCall(show(f), point)} gave no number: ${reason}`, { cause });
  }
}

/**
 * A table of a function's values, sorted and without repeats. Boost: `test_data`.
 *
 * @example
 * new TestData().insert((x) => x * x, periodicParam(1, 3, 2)).toCsv(); // '1,1\n2,4\n'
 */
export class TestData implements Iterable<readonly Cell[]> {
  #columns: readonly string[];
  #rows: (readonly Cell[])[] = [];

  constructor({ columns = [] }: { columns?: readonly string[] } = {}) {
    if (!Array.isArray(columns) || !columns.every((name) => typeof name === 'string')) {
      throw new TypeError('TestData: columns must be an array of names');
    }
    this.#columns = [...columns];
  }

  /**
   * The names for the header: the arguments that are not dummies, then the values. May be empty. One name `z` that
   * was given for a complex value becomes `z.re` and `z.im` with the first row.
   */
  get columns(): readonly string[] {
    return this.#columns;
  }

  /** The rows in order: the arguments, then the values. */
  get rows(): readonly (readonly Cell[])[] {
    return this.#rows;
  }

  get size(): number {
    return this.#rows.length;
  }

  [Symbol.iterator](): Iterator<readonly Cell[]> {
    return this.#rows[Symbol.iterator]();
  }

  /**
   * Adds a row for each combination of the parameters, but for those where `f` throws a `DomainError`. Any other
   * error leaves the table as it was. The table may hold up to 1e7 rows.
   */
  insert(f: Tabulated, ...ranges: (Param | readonly number[])[]): this {
    if (typeof f !== 'function' || ranges.length === 0) {
      throw new TypeError('TestData.insert: give a function, then a range for each of its arguments');
    }
    const params = ranges.map(toParam);
    const count = params.reduce((total, param) => total * param.count, 1);
    requirePointCount('TestData.insert', this.size + count, 0);
    if (count === 0) return this;

    const rows = [...this.#rows];
    let columns = this.#columns;
    const axes = params.map((param) => [...param]);
    for (const point of product(axes, count)) {
      const values = valuesAt(f, point);
      if (!values) continue;
      const args: Cell[] = point.filter((_, i) => !params[i].dummy);
      const row = args.concat(...values);
      if (rows.length === 0 && columns.length === args.length + values.length) {
        columns = columns.flatMap((name, i) =>
          values[i - args.length]?.length === 2 ? [`${name}.re`, `${name}.im`] : name,
        );
      }
      const width = columns.length || (rows[0] ?? row).length;
      if (row.length !== width) {
        throw new RangeError(`${showCall(show(f), point)} makes a row of ${row.length} in a table of ${width} columns`);
      }
      rows.push(row);
    }
    this.#columns = columns;
    this.#rows = rows.sort(compareRows).filter((row, i) => i === 0 || compareRows(rows[i - 1], row) !== 0);
    return this;
  }

  clear(): this {
    this.#rows = [];
    return this;
  }

  /** -1, 0 or 1, as this table comes before, equals or comes after the other, row by row. Names do not count. */
  compare(other: TestData): number {
    for (let i = 0; i < this.size && i < other.size; i++) {
      const order = compareRows(this.rows[i], other.rows[i]);
      if (order !== 0) return Math.sign(order);
    }
    return Math.sign(this.size - other.size);
  }

  equals(other: TestData): boolean {
    return this.compare(other) === 0;
  }

  /** The table as text that `readTable` takes back unchanged, with a header if the columns have names. */
  toCsv(separator = ','): string {
    return [...csvLines(this.columns, this.#rows, separator)].join('');
  }

  /** A TypeScript module that exports the rows as `name`. High-precision values are strings. */
  toCode(name: string): string {
    return [...codeLines(this.columns, this.#rows, name)].join('');
  }
}
