/** How each branch and loop is best run, from an estimate of the instructions in it. */
import type { Block, Branch, Instruction, Item, Loop } from './code';

/**
 * How an arm of a branch is run: for every lane; only if some lane of the iteration needs it; or over a queue of the
 * elements that need it.
 */
export type Way = 'always' | 'guarded' | 'queued';

/** An arm with more instructions than these repays a test and a jump, or a queue. */
const GUARD_FROM = 16;
const QUEUE_FROM = 90;
const SHORT_WAY_TO = 130;

/** Up to this cost, an arm that is expected to be taken runs with no test. */
const USUAL_ARM_TO = 200;

/** A loop with more instructions than this in one turn drops finished elements from its queue after each. */
const QUEUED_TURN_FROM = 250;

const USUAL_TURNS = 6;

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

const invariants = new WeakMap<Instruction, boolean>();

/** Whether a value depends on the constants of the call alone. */
export function isInvariant(value: Instruction): boolean {
  if (!invariants.has(value)) {
    const varies = value.op === 'argument' || value.op === 'variable' || value.op === 'final';
    invariants.set(value, !varies && value.operands.every(isInvariant));
  }
  return invariants.get(value)!;
}

function costOfItem(item: Item): number {
  if (item.op === 'departure') return 0;
  if (item.op === 'branch') return sum(item.arms.map(costOf)) + costOf(item.merged);
  if (item.op === 'repeat') return USUAL_TURNS * (costOf(item.body) + item.finals.length);
  return isInvariant(item) ? 0 : item.op === 'element' ? 2 : 1;
}

export const costOf = (block: Block): number => sum(block.map(costOfItem));

export const isQueued = (loop: Loop): boolean => costOf(loop.body) > QUEUED_TURN_FROM;

/** What a test usually gives, where its form tells: a number is seldom NaN, and seldom equal to another. */
function expectationOf({ op, operands: [a, b, c], number }: Instruction): boolean | undefined {
  if (op === 'number') return number !== 0;
  if (op === 'eq' || op === 'ne') return (a === b || a.op === 'sub') === (op === 'eq');
  if (op === 'not') return expectationOf(a) === undefined ? undefined : !expectationOf(a);
  if (op !== 'merged') return undefined;
  const [test, whenTrue, whenFalse] = [a, b, c].map(expectationOf);
  if (test !== undefined) return test ? whenTrue : whenFalse;
  return whenTrue === whenFalse ? whenTrue : undefined;
}

export function wayOf({ test, arms, merged, isRare }: Branch, side: number, mayQueue: boolean): Way {
  const [arm, other] = [arms[side], arms[1 - side]];
  if (isRare) return side === 0 ? 'guarded' : 'always';
  const [cost, otherCost] = [costOf(arm), costOf(other)];
  if (cost <= GUARD_FROM) return 'always';
  // A test of whether a method covers the argument at all nearly always passes.
  const isCoverage = otherCost === 0 && merged.some(({ operands }) => Number.isNaN(operands[2 - side].number));
  const expected = expectationOf(test);
  if (expected === undefined ? isCoverage : expected === (side === 0) && (isCoverage || cost < USUAL_ARM_TO))
    return 'always';
  // So does the test before the first turn of a loop.
  const loop = arm.find((item) => item.op === 'repeat');
  if (loop && other.length === 0 && cost - costOfItem(loop) < GUARD_FROM / 2)
    return isQueued(loop) ? 'always' : 'guarded';
  // The short way of a function is its usual one, and a queue would cost it more than an idle lane now and then.
  const isShortWay = cost < SHORT_WAY_TO && (otherCost > 1.25 * cost || otherCost === 0);
  return mayQueue && cost > QUEUE_FROM && !isShortWay ? 'queued' : 'guarded';
}
