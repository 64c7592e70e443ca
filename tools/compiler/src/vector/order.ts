/**
 * Orders the statements of a pass, by list scheduling from its end (Goodman and Hsu, 1988). While there are registers to
 * spare, chains of statements advance side by side, to hide each other's latency. When there are none, one is finished first.
 */
import type { Instruction } from './code';

/** What must stay where it is, with nothing moved across it. */
const FIXED = ['none', 'include', 'ifAny', 'loop', 'continueIfNone', 'repeatIfAny', 'end', 'assign', 'copy'];

/** Those that V8 has on x64, less a few for constants. */
const REGISTERS = 12;

function ordered(run: Instruction[], registers: number): Instruction[] {
  const positions = new Map(run.map((statement, i) => [statement, i]));
  const inputs = run.map(({ operands }) => [...new Set(operands.flatMap((operand) => positions.get(operand) ?? []))]);
  const usersLeft = run.map(() => 0);
  const distanceFromEnd = run.map(() => 0);
  for (let i = run.length - 1; i >= 0; i--) {
    for (const input of inputs[i]) {
      usersLeft[input]++;
      distanceFromEnd[input] = Math.max(distanceFromEnd[input], distanceFromEnd[i] + 1);
    }
  }

  const ready = new Set([...run.keys()].filter((i) => usersLeft[i] === 0));
  const live = new Set<number>();
  const growth = (i: number): number => inputs[i].filter((input) => !live.has(input)).length - Number(live.has(i));
  const order: Instruction[] = [];
  while (ready.size > 0) {
    const cost = live.size < registers ? (i: number): number => distanceFromEnd[i] : growth;
    const best = [...ready].reduce((a, b) => ((cost(a) - cost(b) || b - a) < 0 ? a : b));
    ready.delete(best);
    live.delete(best);
    order.push(run[best]);
    for (const input of inputs[best]) {
      live.add(input);
      if (--usersLeft[input] === 0) ready.add(input);
    }
  }
  return order.reverse();
}

export function inRunningOrder(statements: Instruction[], vectors: number): Instruction[] {
  const runs: Instruction[][] = [[]];
  for (const statement of statements) {
    if (FIXED.includes(statement.op)) runs.push([statement], []);
    else runs.at(-1)!.push(statement);
  }
  return runs.flatMap((run) => ordered(run, REGISTERS / vectors));
}
