/**
 * Cuts a kernel into passes. A pass is one loop over the elements of a block, or over a queue of some of them, and
 * passes hand values on in columns. Inside a pass the lanes keep in step, and masks say which of them count.
 */
import { Builder, FALSE, instruction, literal, TRUE, UNUSED } from './builder';
import { type Block, type Branch, counts, type Instruction, type LaneType, type Loop, varyingIn } from './code';
import { costOf, isQueued, wayOf } from './costs';
import { withoutDeadCode } from './deadCode';

/** A column that is written explicitly. An instruction may have it as an operand. */
export type Column = Instruction;

export interface Queue {
  readonly column: Column;
  readonly depth: number;
}

export interface Pass {
  readonly op: 'pass';
  /** Undefined for the whole block. */
  readonly queue?: Queue;
  /** A `store` has the operands [value, column]. */
  readonly statements: Instruction[];
}

/** The elements whose masks in a column are true, or else those whose masks are false. */
interface Choice {
  readonly mask: Column;
  readonly isNegated: boolean;
}

/** A filter is skipped up to its `end` or `repeatQueue` if no element passes. */
export type Step =
  | Pass
  | ({ readonly op: 'filter'; readonly from?: Queue; readonly queue: Queue } & Choice)
  | { readonly op: 'loop' | 'end' | 'repeatQueue' };

export interface Schedule {
  /** What depends on the constants of the call alone. */
  readonly prologue: Set<Instruction>;
  readonly steps: Step[];
  /** The last pass computes it. */
  readonly result: Instruction;
}

/** The lanes that count. It is worked out only where it is needed. */
type Active = () => Instruction;

const ALL: Active = () => TRUE;

const newColumn = (type: LaneType): Column => instruction('merged', type);

class Prologue extends Builder {
  readonly statements = new Set<Instruction>();

  has(value: Instruction): boolean {
    return value.op === 'number' || value.op === 'constant' || this.statements.has(value);
  }

  protected place(made: Instruction): void {
    this.statements.add(made);
  }
}

class Scheduler extends Builder {
  private readonly prologue = new Prologue();
  private readonly steps: Step[] = [];
  private pass: Pass = { op: 'pass', statements: [] };
  /** The guards and loops that are open in this pass. */
  private depth = 0;
  private readonly lowered = new Map<Instruction, Instruction>();
  /** For a value that is only handed on by an arm, the column that it is bound for. */
  private readonly destinations = new Map<Instruction, Column>();

  schedule(block: Block, result: Instruction): Schedule {
    this.lower(block, ALL);
    const steps = [...this.steps, this.pass];
    return withoutDeadCode({ prologue: this.prologue.statements, steps, result: this.translated(result) });
  }

  override emit(...parts: Parameters<Builder['emit']>): Instruction {
    return parts[2].every((operand) => this.prologue.has(operand))
      ? this.prologue.emit(...parts)
      : super.emit(...parts);
  }

  protected place(made: Instruction): void {
    this.pass.statements.push(made);
  }

  private translated(value: Instruction): Instruction {
    return this.lowered.get(value) ?? value;
  }

  /** A statement that is never shared with another. */
  private state(op: Instruction['op'], ...operands: Instruction[]): Instruction {
    const made = instruction(op, operands[0]?.type ?? 'double', operands);
    this.place(made);
    return made;
  }

  private variable(initial: Instruction): Instruction {
    return this.state('copy', initial === UNUSED ? literal('double', 0) : initial);
  }

  private stateAny(op: 'ifAny' | 'continueIfNone' | 'repeatIfAny', mask: Instruction): void {
    this.state('none');
    this.state('include', mask);
    this.state(op);
  }

  private nested(body: () => void): void {
    this.depth++;
    this.scoped(body);
    this.depth--;
  }

  private store(value: Instruction, column: Column): Column {
    if (value !== UNUSED && value !== column) this.state('store', value, column);
    return column;
  }

  private choice(mask: Instruction): Choice {
    const isNegated = mask.op === 'not';
    return { mask: this.store(isNegated ? mask.operands[0] : mask, newColumn('mask')), isNegated };
  }

  /** Ends the pass, takes some steps, and starts a pass over this queue. */
  private proceed(queue: Queue | undefined, ...steps: Step[]): void {
    if (this.pass.statements.length > 0) this.steps.push(this.pass);
    this.steps.push(...steps);
    this.pass = { op: 'pass', queue, statements: [] };
    this.computed = new Map();
  }

  private newQueue(): Queue {
    return { column: newColumn('integer'), depth: (this.pass.queue?.depth ?? 0) + 1 };
  }

  private lower(block: Block, entered: Active): void {
    let active = entered;
    for (const item of block) {
      if (item.op === 'departure') active = () => this.and(entered(), this.not(this.translated(item.mask)));
      else if (item.op === 'branch') this.branch(item, active);
      else if (item.op === 'repeat' && this.depth === 0 && isQueued(item)) this.queuedLoop(item, active);
      else if (item.op === 'repeat') this.maskedLoop(item, active);
      else this.lowered.set(item, this.operation(item));
    }
  }

  private operation({ op, type, operands, immediate, table }: Instruction): Instruction {
    const values = operands.map((operand) => this.translated(operand));
    if (op === 'not') return this.not(values[0]);
    if (op === 'copy') return values[0];
    if (op !== 'element') return this.emit(op, type, values, { immediate, table });
    // Each lane loads two neighbours at once, since a kernel nearly always wants both. No column could hold them.
    const pairs = (['firstLanePair', 'secondLanePair'] as const).map((lane) =>
      this.emit(lane, type, values, { table, immediate: immediate! & ~1 }),
    );
    return this.emit(immediate! & 1 ? 'secondOfPairs' : 'firstOfPairs', type, pairs);
  }

  private branch(branch: Branch, active: Active): void {
    const { arms, merged } = branch;
    const own = (side: number): Instruction =>
      side ? this.not(this.translated(branch.test)) : this.translated(branch.test);
    const entering = (side: number): Instruction => this.and(own(side), active());
    const results = (side: number): Instruction[] => merged.map(({ operands }) => this.translated(operands[1 + side]));
    const sides = (costOf(arms[0]) < costOf(arms[1]) ? [0, 1] : [1, 0]).map((side) => ({
      side,
      way: wayOf(branch, side, this.depth === 0),
    }));

    let values = merged.map(() => UNUSED);
    for (const { side, way } of sides.filter(({ way }) => way !== 'queued')) {
      const run = (): Instruction[] => {
        this.lower(arms[side], () => entering(side));
        return results(side).map((value, i) => this.select(own(side), value, values[i]));
      };
      values = way === 'always' ? run() : this.guarded(entering(side), values, run);
    }

    const queued = sides.filter(({ way }) => way === 'queued').map(({ side }) => side);
    if (queued.length > 0) {
      values = merged.map((value, i) => this.store(values[i], this.destinations.get(value) ?? newColumn(value.type)));
      const choices = queued.map((side) => this.choice(entering(side)));
      const from = this.pass.queue;
      queued.forEach((side, position) => {
        const queue = this.newQueue();
        this.proceed(queue, { op: 'filter', from, queue, ...choices[position] });
        merged.forEach(({ operands }, i) => this.destinations.set(operands[1 + side], values[i]));
        this.lower(arms[side], ALL);
        results(side).forEach((value, i) => this.store(value, values[i]));
        this.proceed(from, { op: 'end' });
      });
    }
    merged.forEach((value, i) => this.lowered.set(value, values[i]));
  }

  private guarded(mask: Instruction, otherwise: Instruction[], run: () => Instruction[]): Instruction[] {
    const variables = otherwise.map((value) => this.variable(value));
    this.stateAny('ifAny', mask);
    this.nested(() => run().forEach((value, i) => value !== UNUSED && this.state('assign', value, variables[i])));
    this.state('end');
    return variables.map((variable) => this.state('copy', variable));
  }

  /**
   * Every lane goes on until the last has finished, and each keeps the results of its own last turn. The lanes of a loop
   * that counts often finish together, so it looks to their results only in a turn in which one does.
   */
  private maskedLoop(loop: Loop, entered: Active): void {
    const { variables, body, again, finals } = loop;
    const varying = varyingIn(loop);
    const isCounted = counts(loop, varying);
    const [inside, before] = [true, false].map((varies) => body.filter((item) => varying.has(item) === varies));
    this.lower(before, entered);
    const current = variables.map(({ operands }) => this.variable(this.translated(operands[0])));
    const kept = finals.map(() => this.variable(FALSE));
    const active = this.variable(entered());
    variables.forEach((variable, i) => this.lowered.set(variable, current[i]));
    if (isCounted) this.stateAny('ifAny', active);
    this.state('loop');
    this.nested(() => {
      this.lower(inside, () => active);
      const held = (value: Instruction): Instruction => (current.includes(value) ? this.variable(value) : value);
      const leaving = this.and(active, this.not(this.translated(again)));
      const results = finals.map(({ operands }) => held(this.translated(operands[0])));
      const next = variables.map(({ operands }) => held(this.translated(operands[1])));
      const keep = (): void => {
        const values = results.map((value, i) => this.or(kept[i], this.and(value, leaving)));
        const staying = this.emit('xor', 'mask', [active, leaving]);
        kept.forEach((variable, i) => this.state('assign', values[i], variable));
        this.state('assign', staying, active);
      };
      if (!isCounted) keep();
      current.forEach((variable, i) => this.state('assign', next[i], variable));
      if (isCounted) {
        this.stateAny('continueIfNone', leaving);
        keep();
      }
      this.stateAny('repeatIfAny', active);
    });
    if (isCounted) this.state('end');
    finals.forEach((final, i) => this.lowered.set(final, this.state('copy', kept[i])));
  }

  private queuedLoop({ variables, body, again, finals }: Loop, entered: Active): void {
    const current = variables.map(({ type, operands }) => this.store(this.translated(operands[0]), newColumn(type)));
    const entering = this.choice(entered());
    const [from, queue] = [this.pass.queue, this.newQueue()];
    variables.forEach((variable, i) => this.lowered.set(variable, current[i]));
    this.proceed(queue, { op: 'filter', from, queue, ...entering }, { op: 'loop' });
    this.lower(body, ALL);
    const read = (value: Instruction): Instruction => this.variable(this.translated(value));
    const [results, next] = [
      finals.map(({ operands }) => read(operands[0])),
      variables.map(({ operands }) => read(operands[1])),
    ];
    const staying = this.choice(this.translated(again));
    finals.forEach((final, i) => this.lowered.set(final, this.store(results[i], newColumn(final.type))));
    // Every old value is read before any is replaced, and an element may be in the queue twice.
    this.proceed(queue);
    next.forEach((value, i) => this.store(value, current[i]));
    this.proceed(from, { op: 'filter', from: queue, queue, ...staying }, { op: 'repeatQueue' }, { op: 'end' });
  }
}

export const schedule = (block: Block, result: Instruction): Schedule => new Scheduler().schedule(block, result);
