/** Makes instructions, none of them twice, and simplifies the logic of masks. */
import type { Instruction, LaneType } from './code';

type Details = Pick<Instruction, 'immediate' | 'table' | 'number'>;

let count = 0;

export function instruction(
  op: Instruction['op'],
  type: LaneType,
  operands: Instruction[] = [],
  details: Details = {},
): Instruction {
  return { id: count++, op, type, operands, ...details };
}

const numbers = new Map<string, Instruction>();

export function literal(type: LaneType, number: number): Instruction {
  const key = `${type} ${Object.is(number, -0) ? '-0' : number}`;
  if (!numbers.has(key)) numbers.set(key, instruction('number', type, [], { number }));
  return numbers.get(key)!;
}

export const TRUE = literal('mask', -1);
export const FALSE = literal('mask', 0);
export const SIGN_BIT = literal('double', -0);
export const UNUSED = instruction('unused', 'double');

const isZero = ({ number }: Instruction): boolean => Object.is(number, 0);

const isNegationOf = ({ op, operands }: Instruction, value: Instruction): boolean =>
  op === 'neg' && operands[0] === value;

const isNaN = (value: Instruction): boolean => value === TRUE || Number.isNaN(value.number);

const isNaNTestOf = ({ op, operands }: Instruction, value: Instruction): boolean =>
  op === 'ne' && operands.every((operand) => operand === value);

const tableNumbers = new WeakMap<number[], number>();

function keyOf(op: string, operands: Instruction[], { immediate, table }: Details): string {
  if (table && !tableNumbers.has(table.items)) tableNumbers.set(table.items, count++);
  let key = `${op} ${immediate} ${table && tableNumbers.get(table.items)}`;
  for (const { id } of operands) key += ` ${id}`;
  return key;
}

export abstract class Builder {
  /** The instructions in reach, by what they compute. */
  protected computed = new Map<string, Instruction>();

  /** Puts a new instruction in the code. */
  protected abstract place(made: Instruction): void;

  emit(op: Instruction['op'], type: LaneType, operands: Instruction[], details: Details = {}): Instruction {
    const key = `${type} ${keyOf(op, operands, details)}`;
    let made = this.computed.get(key);
    if (!made) {
      made = instruction(op, type, operands, details);
      this.computed.set(key, made);
      this.place(made);
    }
    return made;
  }

  not(mask: Instruction): Instruction {
    if (mask.op === 'number') return mask === TRUE ? FALSE : TRUE;
    if (mask.op === 'eq' || mask.op === 'ne') return this.emit(mask.op === 'eq' ? 'ne' : 'eq', 'mask', mask.operands);
    return mask.op === 'not' ? mask.operands[0] : this.emit('not', 'mask', [mask]);
  }

  /** The value, or zero where the mask is not set. */
  and(value: Instruction, mask: Instruction): Instruction {
    if (mask === TRUE || isZero(value) || value === mask) return value;
    if (value === TRUE || mask === FALSE) return mask;
    if (mask.op === 'not') return this.emit('andNot', value.type, [value, mask.operands[0]]);
    return value.op === 'not' ? this.and(mask, value) : this.emit('and', value.type, [value, mask]);
  }

  or(a: Instruction, b: Instruction): Instruction {
    if (a === TRUE || isZero(b) || a === b) return a;
    if (isNaNTestOf(b, a)) return a;
    return b === TRUE || isZero(a) ? b : this.emit('or', a.type, [a, b]);
  }

  select(test: Instruction, whenTrue: Instruction, whenFalse: Instruction): Instruction {
    if (whenFalse === UNUSED || whenTrue === whenFalse || test === TRUE) return whenTrue;
    if (whenTrue === UNUSED || test === FALSE) return whenFalse;
    if (test.op === 'not') return this.select(test.operands[0], whenFalse, whenTrue);
    if (isZero(whenFalse)) return this.and(whenTrue, test);
    if (isZero(whenTrue)) return this.and(whenFalse, this.not(test));
    // A true mask is a NaN too.
    if (isNaN(whenTrue)) return this.or(whenFalse, test);
    if (isNaN(whenFalse)) return this.or(whenTrue, this.not(test));
    if (isNegationOf(whenTrue, whenFalse)) return this.flipped(whenFalse, this.and(SIGN_BIT, test));
    if (isNegationOf(whenFalse, whenTrue)) return this.flipped(whenTrue, this.and(SIGN_BIT, this.not(test)));
    return this.emit('select', whenTrue.type, [whenTrue, whenFalse, test]);
  }

  /** The value with its sign changed where the sign bit of the other is set. That has no other bits. */
  flipped(value: Instruction, sign: Instruction): Instruction {
    return this.emit('xor', 'double', [value, sign]);
  }

  /** Runs `body`, and then forgets what it computed. */
  protected scoped<T>(body: () => T): T {
    const outer = this.computed;
    this.computed = new Map(outer);
    try {
      return body();
    } finally {
      this.computed = outer;
    }
  }
}
