/**
 * Puts each statement of a pass as late as it can be. V8 does that to arithmetic in any case, but keeps reads of memory
 * in their given order. So in any other order they all come first, and what they read no longer fits the registers.
 */
import type { Instruction } from './code';

/** What must stay where it is, with nothing moved across it. */
const FIXED = ['none', 'include', 'ifAny', 'loop', 'repeatIfAny', 'end', 'assign', 'copy'];

function byDistanceFromEnd(run: Instruction[]): Instruction[] {
  const distances = new Map<Instruction, number>();
  const distance = (statement: Instruction): number => distances.get(statement) ?? 0;
  for (const statement of run.toReversed())
    for (const operand of statement.operands)
      distances.set(operand, Math.max(distance(operand), distance(statement) + 1));
  return run.toSorted((a, b) => distance(b) - distance(a));
}

export function asLateAsPossible(statements: Instruction[]): Instruction[] {
  const runs: Instruction[][] = [[]];
  for (const statement of statements) {
    if (FIXED.includes(statement.op)) runs.push([statement], []);
    else runs.at(-1)!.push(statement);
  }
  return runs.flatMap(byDistanceFromEnd);
}
