/** The vector back end, as the front end sees it: it collects a kernel as instructions, branches and loops. */
import type ts from 'typescript';
import { CompileError, type InlineFunction } from '../syntax';
import { type Arm, known, numeric, type Target, type Value } from '../values';
import { Arithmetic, isInteger } from './arithmetic';
import { FALSE, instruction, literal, TRUE, UNUSED } from './builder';
import type { Block, Instruction } from './code';

/** Thrown where the source goes on in code that only the scalar path has. The lanes that get there are redone by it. */
export class Departs extends CompileError {
  constructor(node: ts.Node) {
    super(node, 'every lane leaves the vector path');
  }
}

/** A block in the making. */
interface Frame {
  readonly block: Block;
  computed: Map<string, Instruction>;
  /** The lanes that have left the vector path since its start. */
  departed: Instruction;
  /** Where all of them leave. */
  departure?: Departs;
}

/** What one turn of a loop gives. A variable without a next value is not read again. */
export interface Turn {
  again: Instruction;
  next: (Instruction | undefined)[];
  results: Instruction[];
}

/** No loop runs so long that such a variable moves this far. */
const MAX_TRAVEL = 2 ** 44;

export class VectorTarget extends Arithmetic implements Target<Instruction, Frame> {
  /** Each place where lanes may leave. */
  readonly departures = new Set<Departs>();
  private frame: Frame = { block: [], computed: this.computed, departed: FALSE };

  /** The whole code, and its result: this value, or NaN in the lanes that left. */
  finish(value: Instruction, node: ts.Node): { block: Block; result: Instruction } {
    return { block: this.frame.block, result: this.or(this.double(value, node), this.frame.departed) };
  }

  term(value: Value<Instruction>, node: ts.Node): Instruction {
    if (value.kind === 'term') return value.term;
    if (value.kind === 'known' && typeof value.value === 'number') return literal('double', value.value);
    if (value.kind === 'known' && typeof value.value === 'boolean') return value.value ? TRUE : FALSE;
    return this.opaque(node);
  }

  property(_object: Instruction, _name: string, node: ts.Node): never {
    return this.opaque(node);
  }

  keep(term: Instruction): Instruction {
    return term;
  }

  /** The depth of this recursion is not known at build time. */
  call(_callee: InlineFunction, _args: Value<Instruction>[], node: ts.Node): never {
    throw new Departs(node);
  }

  intrinsic(callee: InlineFunction, args: Value<Instruction>[], node: ts.Node): Value<Instruction> {
    const argument = (): Instruction => this.term(args[0], node);
    const double = (): Instruction => this.double(argument(), node);
    switch (callee.name.text) {
      case 'highWord':
        return numeric(this.emit('highWord', 'integer', [double()]));
      case 'twoTo': {
        const k = isInteger(argument()) ? this.word(argument(), node) : this.nearestWord(double());
        const biased = this.onWords('addIntegers', k, literal('integer', 1023));
        return numeric(this.emit('toExponent', 'double', [biased]));
      }
      case 'signOf':
        return numeric(this.signOf(double()));
      case 'truncate':
        return numeric(this.truncatedWord(double()));
      // A memo never holds anything here. What depends on the constants of a call alone is worked out once in any case.
      case 'holds':
        return known(false);
      case 'remember':
        return args.at(-1)!;
      default:
        throw new CompileError(node, 'this intrinsic has no vector form');
    }
  }

  block(body: () => void): Frame {
    const frame: Frame = { block: [], computed: new Map(this.computed), departed: FALSE };
    try {
      this.within(frame, body);
    } catch (error) {
      if (!(error instanceof Departs)) throw error;
      this.departures.add((frame.departure = error));
    }
    return frame;
  }

  merge(
    test: Instruction,
    whenTrue: Arm<Instruction, Frame>,
    whenFalse: Arm<Instruction, Frame>,
    node: ts.Node,
  ): Instruction[] {
    if (test.type !== 'mask') throw new CompileError(node, 'a condition in a vector kernel must be a comparison');
    const [first, second] = [whenTrue.block, whenFalse.block];
    if (first.departure && second.departure) throw first.departure;
    if (first.departure) return this.goOn(test, whenFalse);
    if (second.departure) return this.goOn(this.not(test), whenTrue);
    const merged = whenTrue.results.map((a, i) => this.merged(test, [first, second], [a, whenFalse.results[i]], node));
    const departs = first.departed !== FALSE || second.departed !== FALSE;
    const departed = departs ? [instruction('merged', 'mask', [test, first.departed, second.departed])] : [];
    this.frame.block.push({ op: 'branch', test, arms: [first.block, second.block], merged: [...merged, ...departed] });
    departed.forEach((mask) => this.depart(mask));
    return merged;
  }

  /**
   * A loop whose variables start from these values. Returns the results of each lane's last turn.
   * @param counts Whether a variable changes only by small whole steps.
   */
  loop(
    initial: Instruction[],
    counts: boolean[],
    turn: (current: Instruction[]) => Turn,
    node: ts.Node,
  ): Instruction[] {
    const carried = (value: Instruction): Instruction => (value.type === 'mask' ? value : this.double(value, node));
    const variables = initial.map(carried).map((start, i) => {
      const variable = instruction('variable', start.type, [start]);
      return counts[i] ? this.bounded(variable, this.boundOf(start) + MAX_TRAVEL) : variable;
    });
    // A counter is kept as an integer too, since it may be an index. What is not read is dropped.
    const words = variables.map((variable, i) => {
      if (this.boundOf(variable) === Infinity) return undefined;
      const word = instruction('variable', 'integer', [this.word(initial[i], node)]);
      this.note(variable, { word });
      return word;
    });
    const frame: Frame = { block: [], computed: new Map(this.computed), departed: FALSE };
    const { again, results } = this.within(frame, () => {
      const { again, next, results } = turn(variables);
      variables.forEach((variable, i) => variable.operands.push(carried(next[i] ?? variable)));
      words.forEach((word, i) => word?.operands.push(this.word(variables[i].operands[1], node)));
      return { again: this.and(again, this.not(frame.departed)), results: results.map(carried) };
    });
    const final = (value: Instruction): Instruction =>
      this.bounded(instruction('final', value.type, [value, again]), this.boundOf(value));
    const finals = results.map(final);
    const departed = frame.departed === FALSE ? [] : [final(frame.departed)];
    this.frame.block.push({
      op: 'repeat',
      variables: [...variables, ...words.filter((word) => word !== undefined)],
      body: frame.block,
      again,
      finals: [...finals, ...departed],
    });
    departed.forEach((mask) => this.depart(mask));
    return finals;
  }

  protected place(made: Instruction): void {
    this.frame.block.push(made);
  }

  protected rarely(test: Instruction, work: () => Instruction, otherwise: Instruction): Instruction {
    let value!: Instruction;
    const { block } = this.block(() => (value = work()));
    const merged = instruction('merged', value.type, [test, value, otherwise]);
    this.frame.block.push({ op: 'branch', test, arms: [block, []], merged: [merged], isRare: true });
    return merged;
  }

  private within<T>(frame: Frame, body: () => T): T {
    const [outer, computed] = [this.frame, this.computed];
    [this.frame, this.computed] = [frame, frame.computed];
    try {
      return body();
    } finally {
      [this.frame, this.computed] = [outer, computed];
    }
  }

  private depart(mask: Instruction): void {
    this.frame.departed = this.or(this.frame.departed, mask);
    this.frame.block.push({ op: 'departure', mask: this.frame.departed });
  }

  /** Where one arm leaves the vector path, the other needs no branch. */
  private goOn(leaving: Instruction, { block: frame, results }: Arm<Instruction, Frame>): Instruction[] {
    this.depart(leaving);
    for (const item of frame.block) {
      if (item.op === 'departure') this.depart(item.mask);
      else this.frame.block.push(item);
    }
    for (const [key, value] of frame.computed) if (!this.computed.has(key)) this.computed.set(key, value);
    return results as Instruction[];
  }

  private merged(test: Instruction, frames: Frame[], values: (Instruction | undefined)[], node: ts.Node): Instruction {
    const given = values.filter((value) => value !== undefined);
    const isWord = (value: Instruction): boolean => isInteger(value) && !this.wholes.get(value)?.unwrapped;
    const type = given.every(({ type }) => type === 'mask')
      ? 'mask'
      : given.every(isWord) && given.some(({ type }) => type === 'integer')
        ? 'integer'
        : 'double';
    const sides = values.map((value, i) => {
      if (!value || type === 'mask') return value ?? UNUSED;
      return this.within(frames[i], () => (type === 'integer' ? this.word(value, node) : this.double(value, node)));
    });
    const bound = Math.max(...given.map((value) => this.boundOf(value)));
    return this.bounded(instruction('merged', type, [test, ...sides]), bound);
  }
}
