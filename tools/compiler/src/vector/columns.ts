/** Gives a column to each value that one pass hands to another. A column is used again once its value is dead. */
import type { Instruction } from './code';
import type { Queue, Schedule, Step } from './passes';

export const RESULT_COLUMN = 0;

function mentionedIn(step: Step): Instruction[] {
  if (step.op === 'filter') return [step.mask, step.queue.column, ...(step.from ? [step.from.column] : [])];
  if (step.op !== 'pass') return [];
  const values = step.statements.flatMap((statement) => [statement, ...statement.operands]);
  return step.queue ? [step.queue.column, ...values] : values;
}

/** The first and the last step of each loop over a queue. */
function loopsIn(steps: Step[]): [number, number][] {
  const open: number[] = [];
  return steps.flatMap(({ op }, i): [number, number][] => {
    if (op === 'loop') open.push(i);
    return op === 'repeatQueue' ? [[open.pop()!, i]] : [];
  });
}

/**
 * The values that are used over more than one queue. Their columns hold each element at its place in the block. The
 * others hold it at its place in the queue, so that they are read and written a vector at a time.
 */
export function sharedValues({ steps, result }: Schedule): Set<Instruction> {
  const queues = new Map<Instruction, Queue | undefined>();
  const shared = new Set([result]);
  for (const step of steps) {
    if (step.op !== 'pass') continue;
    for (const value of mentionedIn(step)) {
      if (!queues.has(value)) queues.set(value, step.queue);
      if (value.op === 'argument' || queues.get(value) !== step.queue) shared.add(value);
    }
  }
  return shared;
}

export function assignColumns({ prologue, steps, result }: Schedule, arity: number): Map<Instruction, number> {
  const spans = new Map<Instruction, [first: number, last: number]>();
  steps.forEach((step, i) => {
    const values = i === steps.length - 1 ? [...mentionedIn(step), result] : mentionedIn(step);
    for (const value of values) spans.set(value, [spans.get(value)?.[0] ?? i, i]);
  });
  for (const value of prologue) spans.delete(value);
  for (const [start, end] of loopsIn(steps)) {
    for (const span of spans.values()) {
      const crosses = (at: number): boolean => span[0] < at && span[1] > at;
      if (crosses(start) || crosses(end)) span.splice(0, 2, Math.min(span[0], start), Math.max(span[1], end));
    }
  }

  const columns = new Map<Instruction, number>();
  /** The last step that needs each column. */
  const busy = Array.from({ length: 1 + arity }, () => Infinity);
  for (const [value, [first, last]] of [...spans].sort(([, a], [, b]) => a[0] - b[0])) {
    if (value.op === 'argument') columns.set(value, 1 + value.immediate!);
    else if (value.op === 'merged' || (first < last && value.op !== 'number' && value.op !== 'constant')) {
      const free = busy.findIndex((until) => until < first);
      columns.set(value, free < 0 ? busy.length : free);
      busy[columns.get(value)!] = last;
    }
  }
  return columns;
}
