/** Writes a schedule as the functions of a vector program: the first calls the others, one for each pass. */
import { FALSE, instruction, TRUE } from './builder';
import type { Instruction, Table } from './code';
import { assignColumns, RESULT_COLUMN, sharedValues } from './columns';
import { RESULT, TABLE_MARGIN } from './format';
import { groupsOf, vectorsFor } from './loops';
import { inRunningOrder } from './order';
import type { Pass, Queue, Schedule } from './passes';
import { FIRST_QUEUE_LOCAL, type Template, TEMPLATES } from './templates';

/** Where the values of a program are, other than in variables. */
class Places {
  readonly literals: number[] = [];
  /** The literals come first. */
  readonly tables: Table[] = [{ items: this.literals }];
  /** Those of the call's constants and of the prologue's values that some pass reads. */
  readonly slots: Instruction[];

  constructor(
    readonly columns: Map<Instruction, number>,
    readonly shared: Set<Instruction>,
    constants: Instruction[],
  ) {
    this.slots = [...constants];
  }

  slotAddress(value: Instruction): number {
    return 8 * positionIn(this.slots, value, Object.is);
  }

  tablePosition(table: Table): number {
    return positionIn(this.tables, table, (a, b) => a.items === b.items);
  }

  literalPosition({ type, number }: Instruction): number {
    const double = type === 'integer' ? new Float64Array(Int32Array.of(number!, 0).buffer)[0] : number!;
    return positionIn(this.literals, double, Object.is);
  }
}

/** Adds the item if it is new. */
function positionIn<T>(list: T[], item: T, isSame: (a: T, b: T) => boolean): number {
  const position = list.findIndex((other) => isSame(other, item));
  return position < 0 ? list.push(item) - 1 : position;
}

class FunctionWriter {
  readonly code: number[];
  /** The number of each variable in reach. */
  protected variables = new Map<Instruction, number>();
  private count = 0;

  constructor(
    protected readonly places: Places,
    protected readonly vectors = 1,
  ) {
    this.code = [vectors];
  }

  write(template: Template, holes: (Instruction | number)[] = [], result?: Instruction): void {
    for (const hole of holes) if (typeof hole !== 'number' && !this.variables.has(hole)) this.fetch(hole);
    const { number, tokens } = TEMPLATES.get(template)!;
    const numbers = holes.map((hole) => (typeof hole === 'number' ? hole : this.count - this.variables.get(hole)!));
    this.code.push(number, ...numbers);
    if (tokens.includes(RESULT)) this.variables.set(result!, this.count++);
  }

  statement(statement: Instruction): void {
    const { op, operands, immediate, table } = statement;
    if (this.vectors === 1 && op === 'none') return;
    if (this.vectors === 1 && op === 'include') return this.write('only', operands);
    const numbers = [
      ...(table ? [this.places.tablePosition(table)] : []),
      ...(immediate === undefined ? [] : [immediate]),
    ];
    this.write(op as Template, [...operands, ...(op === 'toDouble' ? operands : []), ...numbers], statement);
  }

  protected fetch(value: Instruction): void {
    if (value === TRUE) this.write('ones', [], value);
    else if (Object.is(value.number, 0)) this.write('zero', [], value);
    else if (value.op !== 'number') this.write('loadConstant', [this.places.slotAddress(value)], value);
    else this.write('literal', [0, TABLE_MARGIN + this.places.literalPosition(value)], value);
  }
}

class PassWriter extends FunctionWriter {
  /** The byte offsets of this iteration's elements, in a pass over a queue. */
  private offsets: Instruction | undefined;

  /** @param result Is stored, and tested for NaN. */
  pass({ queue, statements }: Pass, prologue: Set<Instruction>, result?: Instruction): number[] {
    const isInvariant = (value: Instruction): boolean =>
      value.op === 'number' || value.op === 'constant' || prologue.has(value);
    const anyNaN = instruction('copy', 'mask');
    if (result) this.write('copy', [FALSE], anyNaN);
    for (const operand of statements.flatMap(({ operands }) => operands))
      if (isInvariant(operand) && !this.variables.has(operand)) this.fetch(operand);
    this.write('loop');
    const column = queue && this.columnOf(queue.column);
    if (column) this.write('offsets', [column, column], (this.offsets = instruction('offsets', 'integer')));
    for (const group of groupsOf(inRunningOrder(statements, this.vectors))) this.group(group);
    if (result) {
      const [isNaN, either] = [instruction('ne', 'mask'), instruction('or', 'mask')];
      this.write('store', [result, RESULT_COLUMN]);
      this.write('ne', [result, result], isNaN);
      this.write('or', [anyNaN, isNaN], either);
      this.write('assign', [either, anyNaN]);
    }
    this.write('repeatToSize', [16 * this.vectors]);
    this.write('none');
    if (result) this.write('include', [anyNaN]);
    this.write('returnAny');
    return this.code;
  }

  protected override fetch(value: Instruction): void {
    if (!this.places.columns.has(value)) return super.fetch(value);
    const [{ offsets }, column] = [this, this.columnOf(value)];
    if (offsets && this.places.shared.has(value)) this.write('gather', [offsets, offsets, column, column], value);
    else this.write('load', [column], value);
  }

  private columnOf(value: Instruction): number {
    return this.places.columns.get(value)!;
  }

  private store(value: Instruction, destination: Instruction): void {
    const [{ offsets }, column] = [this, this.columnOf(destination)];
    if (offsets && this.places.shared.has(destination))
      this.write('scatter', [offsets, value, column, offsets, value, column]);
    else this.write('store', [value, column]);
  }

  /** Columns are read before a guard or a loop starts. What is fetched inside one is out of reach after it. */
  private group(statements: Instruction[]): void {
    const [first] = statements;
    if (first.op === 'store') return this.store(first.operands[0], first.operands[1]);
    for (const operand of statements.flatMap(({ operands }) => operands))
      if (this.places.columns.has(operand) && !this.variables.has(operand)) this.fetch(operand);
    const outer: Map<Instruction, number>[] = [];
    for (const statement of statements) {
      if (statement.op === 'ifAny' || statement.op === 'loop') outer.push(new Map(this.variables));
      this.statement(statement);
      if (statement.op === 'end' || statement.op === 'repeatIfAny') this.variables = outer.pop()!;
    }
    if (this.places.columns.has(first)) this.store(first, first);
  }
}

export interface Encoded {
  functions: number[][];
  tables: Table[];
  slots: number;
  columns: number;
}

export function encodeSchedule(schedule: Schedule, arity: number, constants: Instruction[]): Encoded {
  const { prologue, steps, result } = schedule;
  const places = new Places(assignColumns(schedule, arity), sharedValues(schedule), constants);
  const columnOf = (column: Instruction): number => places.columns.get(column)!;
  const sizeLocal = (queue?: Queue): number => (queue ? FIRST_QUEUE_LOCAL + queue.depth : 0);

  const [main, first] = [new FunctionWriter(places), new FunctionWriter(places)];
  const functions = [main.code, first.code];
  main.write('start');
  main.write('call', [0, 1]);
  for (const step of steps) {
    if (step.op === 'pass') {
      const isLast = step === steps.at(-1);
      main.write(isLast ? 'returnCall' : 'call', [sizeLocal(step.queue), functions.length]);
      functions.push(
        new PassWriter(places, vectorsFor(step.statements)).pass(step, prologue, isLast ? result : undefined),
      );
    } else if (step.op === 'filter') {
      const { from, isNegated } = step;
      const [mask, queue] = [step.mask, step.queue.column].map(columnOf);
      const holes = [mask, mask, isNegated ? 15 : 0, queue, sizeLocal(from), sizeLocal(step.queue), queue, queue];
      main.write(from ? 'filterQueue' : 'filterBlock', from ? [columnOf(from.column), ...holes] : holes);
    } else main.write(step.op);
  }

  const read = new Set(places.slots);
  for (const statement of prologue) {
    first.statement(statement);
    if (read.has(statement)) first.write('storeConstant', [statement, places.slotAddress(statement)]);
  }
  first.write('none');
  first.write('returnAny');
  const columns = 1 + Math.max(arity, ...places.columns.values());
  return { functions, tables: places.tables, slots: places.slots.length, columns };
}
