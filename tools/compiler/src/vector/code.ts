/** The form of a kernel between the front end and the passes: instructions in SSA, inside branches and loops. */
import type { TopLevel } from '../syntax';
import type { Template } from './templates';

export type LaneType = 'double' | 'integer' | 'mask';

export interface Table {
  readonly items: number[];
  readonly declaration?: TopLevel;
}

export interface Instruction {
  readonly id: number;
  /**
   * A template, or else: a number known at build time; an element of an argument; a constant of the call; an element of
   * a table, from a byte offset; a value that no lane will read; one that comes out of a branch, from [test, whenTrue, whenFalse]; a variable of a loop, from
   * [initial, next]; and a value from each lane's last turn of a loop, from [value, again].
   */
  readonly op: Template | 'number' | 'argument' | 'constant' | 'element' | 'unused' | 'merged' | 'variable' | 'final';
  readonly type: LaneType;
  readonly operands: Instruction[];
  /** A shift, a position, or an offset in the table. */
  readonly immediate?: number;
  readonly table?: Table;
  /** The value in both lanes, if it is known. A true mask is -1. */
  readonly number?: number;
}

export interface Branch {
  readonly op: 'branch';
  readonly test: Instruction;
  readonly arms: [whenTrue: Block, whenFalse: Block];
  readonly merged: Instruction[];
  /** Whether it is known that the first arm is nearly always skipped. */
  readonly isRare?: boolean;
}

/** Runs its body once, and then as long as `again` holds. */
export interface Loop {
  readonly op: 'repeat';
  readonly variables: Instruction[];
  readonly body: Block;
  readonly again: Instruction;
  readonly finals: Instruction[];
}

/** From here to the end of the block, these lanes hold nothing of use, and must not keep a loop going. */
export interface Departure {
  readonly op: 'departure';
  readonly mask: Instruction;
}

export type Item = Instruction | Branch | Loop | Departure;
export type Block = Item[];

/** The instructions that a result depends on. */
export function reachedFrom(result: Instruction): Set<Instruction> {
  const reached = new Set([result]);
  for (const instruction of reached) for (const operand of instruction.operands) reached.add(operand);
  return reached;
}

/** The block without what is not live. */
export function pruned(block: Block, live: Set<Instruction>): Block {
  const keep = (instructions: Instruction[]): Instruction[] => instructions.filter((one) => live.has(one));
  return block.flatMap((item): Block => {
    if (item.op === 'departure') return live.has(item.mask) ? [item] : [];
    if (item.op === 'branch') {
      const [merged, [whenTrue, whenFalse]] = [keep(item.merged), item.arms];
      return merged.length > 0 ? [{ ...item, merged, arms: [pruned(whenTrue, live), pruned(whenFalse, live)] }] : [];
    }
    if (item.op !== 'repeat') return keep([item]);
    const [variables, finals] = [keep(item.variables), keep(item.finals)];
    return finals.length > 0 ? [{ ...item, variables, finals, body: pruned(item.body, live) }] : [];
  });
}

/** What may differ from one turn of a loop to the next. */
export function varyingIn({ variables, body }: Loop): Set<Item> {
  const varying = new Set<Item>(variables);
  for (const item of body) {
    const results = item.op === 'branch' ? item.merged : item.op === 'repeat' ? item.finals : [];
    if (!('operands' in item) || item.operands.some((operand) => varying.has(operand)))
      for (const value of [item, ...results]) varying.add(value);
  }
  return varying;
}

/** Whether the end of a loop depends only on variables that change by a fixed step. */
export function counts({ variables, again }: Loop, varying: Set<Item>): boolean {
  const reached = reachedFrom(again);
  const isCounter = (variable: Instruction): boolean => {
    const { op, operands } = variable.operands[1];
    return /^(add|sub)/.test(op) && operands[0] === variable && !varying.has(operands[1]);
  };
  return variables.every((variable) => !reached.has(variable) || isCounter(variable));
}
