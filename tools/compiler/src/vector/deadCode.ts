/** Drops the arithmetic that simplification has left without a use, which would otherwise be shipped, and given columns. */
import type { Instruction } from './code';
import type { Schedule } from './passes';
import { isArithmetic } from './templates';

export function withoutDeadCode({ prologue, steps, result }: Schedule): Schedule {
  const statements = steps.flatMap((step) => (step.op === 'pass' ? step.statements : []));
  const live = new Set([result, ...statements.filter(({ op }) => !isArithmetic(op))]);
  for (const statement of live) for (const operand of statement.operands) live.add(operand);
  const isLive = (statement: Instruction): boolean => live.has(statement);
  return {
    prologue: new Set([...prologue].filter(isLive)),
    steps: steps.map((step) => (step.op === 'pass' ? { ...step, statements: step.statements.filter(isLive) } : step)),
    result,
  };
}
