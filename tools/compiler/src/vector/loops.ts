/** A pass with a loop in it takes one vector at a time, so long code around a loop gets passes of its own. */
import type { Instruction } from './code';
import type { Pass, Schedule, Step } from './passes';

/** Fewer statements than this do not repay the columns between two passes. */
const OWN_PASS_FROM = 24;

const OPENERS = ['none', 'loop'];

/** Each statement by itself, but a guard or a loop with all that is in it. */
export function groupsOf(statements: Instruction[]): Instruction[][] {
  const groups: Instruction[][] = [];
  let depth = 0;
  for (const statement of statements) {
    if (depth === 0) groups.push([]);
    groups.at(-1)!.push(statement);
    // Both kinds have one `none`, for the test of whether any lane needs them.
    if (OPENERS.includes(statement.op)) depth++;
    if (statement.op === 'end' || statement.op === 'continueIfNone') depth--;
    if (statement.op === 'repeatIfAny') depth -= 2;
  }
  return groups;
}

/**
 * The vectors of one iteration. The instructions of two hide each other's latency. But the variables of a loop fill the
 * registers, and its lanes wait for the slowest, so there that pays only beside the latency of square roots.
 */
export function vectorsFor(statements: Instruction[]): number {
  const positionOf = (wanted: string): number => statements.findIndex(({ op }) => op === wanted);
  const loop = statements.slice(positionOf('loop'), positionOf('repeatIfAny'));
  return loop.length === 0 || loop.some(({ op }) => op === 'sqrt') ? 2 : 1;
}

function cutAtLoops(pass: Pass): Pass[] {
  const variables = new Set(pass.statements.flatMap(({ op, operands }) => (op === 'assign' ? operands[1] : [])));
  const parts: Instruction[][] = [];
  const waiting: Instruction[] = [];
  let straight: Instruction[] = [];
  const endStraight = (isLast: boolean): void => {
    if (straight.length >= OWN_PASS_FROM) parts.push(straight, ...(isLast ? [] : [[]]));
    else if (parts.length > 0) parts.at(-1)!.push(...straight);
    else parts.push(straight);
    straight = [];
  };
  for (const group of groupsOf(pass.statements)) {
    const [first] = group;
    // A variable stays with the guard or loop that assigns it, and so does the copy of its last value.
    if (variables.has(first)) waiting.push(first);
    else if (first.op === 'copy' && straight.length === 0 && parts.length > 0) parts.at(-1)!.push(first);
    else if (group.length === 1) straight.push(first);
    else if (vectorsFor(group) > 1) straight.push(...waiting.splice(0), ...group);
    else {
      endStraight(false);
      parts.at(-1)!.push(...waiting.splice(0), ...group);
    }
  }
  straight.push(...waiting);
  endStraight(true);
  return parts.map((statements) => ({ ...pass, statements }));
}

export const withLoopsApart = (schedule: Schedule): Schedule => ({
  ...schedule,
  steps: schedule.steps.flatMap((step): Step[] => (step.op === 'pass' ? cutAtLoops(step) : [step])),
});
