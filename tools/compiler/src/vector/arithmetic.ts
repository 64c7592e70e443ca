/** ECMAScript's arithmetic on lanes. Whole numbers stay integers for as long as that is known to change no result. */
import type ts from 'typescript';
import { CompileError } from '../syntax';
import type { Value } from '../values';
import { Builder, literal, SIGN_BIT } from './builder';
import type { Instruction } from './code';
import { SAFE_INDEX, TABLE_MARGIN } from './format';

/** What is known of a whole number, be it held as an integer or as a double. */
interface Whole {
  /** Its largest size. */
  bound?: number;
  /** It is `base + offset`. */
  sum?: { base: Instruction; offset: number };
  /** For an integer that may have wrapped round, and so is right only as the operand of a bit operation: its true value. */
  unwrapped?: () => Instruction;
  /** For a double: its low 32 bits, where they are at hand. */
  word?: Instruction;
}

/** Adding this moves an integer below 2^51 into the low bits of the lane. */
const INTEGER_SHIFTER = 6755399441055744;
const SHIFTS_BELOW = 2 ** 51;
const WORD = 2 ** 32;

const ON_DOUBLES = { '+': 'add', '-': 'sub', '*': 'mul', '/': 'div' } as const;
const ON_INTEGERS = { '+': 'addIntegers', '-': 'subIntegers', '*': 'mulIntegers' } as const;
const COMPARISONS = { '<': 'lt', '<=': 'le', '>': 'lt', '>=': 'le', '===': 'eq', '!==': 'ne' } as const;
const BITWISE = { '&': 'and', '|': 'or', '^': 'xor' } as const;
const SHIFTS = { '<<': 'shiftLeft', '>>': 'shiftRight' } as const;

const isIn = <T extends object>(key: string, table: T): key is string & keyof T => Object.hasOwn(table, key);

export const isInteger = ({ type, number }: Instruction): boolean =>
  type === 'integer' || (type === 'double' && number !== undefined && Object.is(number | 0, number));

/** The greatest value that a word can have in any lane, where its form tells that and that it is not negative. */
function greatest({ op, operands: [a, b], immediate }: Instruction): number {
  if (op === 'shiftLeft') return greatest(a) * 2 ** immediate!;
  if (b?.number === undefined || b.number < 0) return Infinity;
  return op === 'and' ? b.number : op === 'mulIntegers' ? greatest(a) * b.number : Infinity;
}

export abstract class Arithmetic extends Builder {
  protected readonly wholes = new Map<Instruction, Whole>();

  /** For each value that is 1 or -1, its sign bit. */
  private readonly signs = new Map<Instruction, Instruction>();

  /** The value of `work` where the mask is set, which it nearly never is, and `otherwise` elsewhere. */
  protected abstract rarely(mask: Instruction, work: () => Instruction, otherwise: Instruction): Instruction;

  opaque(node: ts.Node): never {
    throw new CompileError(node, 'this is outside the subset that runs on the vector path');
  }

  unary(operator: string, operand: Instruction, node: ts.Node): Instruction {
    if (operator === '-') return this.negated(this.double(operand, node));
    if (operator === '~') return this.emit('xor', 'integer', [this.word(operand, node), literal('integer', -1)]);
    return operator === '!' && operand.type === 'mask' ? this.not(operand) : this.opaque(node);
  }

  binary(operator: string, left: Instruction, right: Instruction, node: ts.Node): Instruction {
    if (left.type === 'mask' && right.type === 'mask' && (operator === '===' || operator === '!==')) {
      const differs = this.emit('xor', 'mask', [left, right]);
      return operator === '===' ? this.not(differs) : differs;
    }
    if (operator === '|' && right.number === 0) {
      const word = this.word(left, node);
      // What is known of the number that the word comes from need not hold of the word.
      const isAsItIs = word.op === 'number' || (word === left && !this.wholes.get(word)?.unwrapped);
      return isAsItIs ? word : this.emit('copy', 'integer', [word]);
    }
    if (isIn(operator, BITWISE)) {
      const operands = [this.word(left, node), this.word(right, node)];
      const mask = operator === '&' ? operands.find(({ number }) => number! >= 0) : undefined;
      return this.bounded(this.emit(BITWISE[operator], 'integer', operands), mask?.number ?? WORD / 2);
    }
    if (isIn(operator, SHIFTS)) {
      if (right.number === undefined) throw new CompileError(node, 'a vector kernel shifts only by a constant');
      const immediate = right.number & 31;
      const shifted = this.emit(SHIFTS[operator], 'integer', [this.word(left, node)], { immediate });
      return operator === '>>' ? this.bounded(shifted, 2 ** (31 - immediate)) : shifted;
    }
    if (!isIn(operator, ON_INTEGERS)) return this.onDoubles(operator, left, right, node);
    const bound =
      operator === '*' ? this.boundOf(left) * this.boundOf(right) : this.boundOf(left) + this.boundOf(right);
    // Beyond this the source's own arithmetic rounds.
    if (!(bound <= Number.MAX_SAFE_INTEGER)) return this.onDoubles(operator, left, right, node);
    const onDoubles = (): Instruction => this.bounded(this.onDoubles(operator, left, right, node), bound);
    // A product may be -0, which an integer cannot hold, unless a factor is positive.
    const staysInteger = operator !== '*' || (left.number ?? right.number ?? 0) > 0;
    const hasWord = (value: Instruction): boolean => isInteger(value) || !!this.wholes.get(value)?.word;
    if (!hasWord(left) || !hasWord(right)) return onDoubles();
    const [a, b] = [this.word(left, node), this.word(right, node)];
    const word = this.onWords(ON_INTEGERS[operator], a, b);
    const { base, offset } = this.wholes.get(a)?.sum ?? { base: a, offset: 0 };
    if (operator === '+' && b.number! >= 0) this.note(word, { sum: { base, offset: offset + b.number! } });
    if (!staysInteger || !isInteger(left) || !isInteger(right)) return this.note(onDoubles(), { word });
    return this.note(word, { bound, unwrapped: bound < WORD / 2 ? undefined : onDoubles });
  }

  math(name: string, args: Instruction[], node: ts.Node): Instruction {
    const operands = args.map((argument) => this.double(argument, node));
    if (name !== 'min' && name !== 'max') {
      return args.length === 1 ? this.emit(name as 'abs', 'double', operands) : this.opaque(node);
    }
    return operands.reduce((a, b) => {
      // Beside a number other than zero and NaN, one instruction has the meaning of the eight that it takes in general.
      if (a.number || b.number) return this.emit(`p${name}`, 'double', b.number ? [a, b] : [b, a]);
      return this.emit(name, 'double', [a, b]);
    });
  }

  element(table: Value<Instruction>, index: Instruction, node: ts.Node): Instruction {
    if (table.kind !== 'list') throw new CompileError(node, 'a vector kernel reads only constant tables');
    const word = this.word(index, node);
    const { sum } = this.wholes.get(word) ?? {};
    const { base, offset } = sum && sum.offset <= TABLE_MARGIN ? sum : { base: word, offset: 0 };
    if (greatest(base) < SAFE_INDEX)
      return this.emit('element', 'double', [this.shifted(base, 3)], { table, immediate: TABLE_MARGIN + offset });
    // A lane that is not in use may hold any index. In one that is, base is at least -TABLE_MARGIN.
    const biased = this.emit('addIntegers', 'integer', [base, literal('integer', TABLE_MARGIN)]);
    const inside = this.emit('minUnsigned', 'integer', [biased, literal('integer', table.items.length + TABLE_MARGIN)]);
    const bytes = this.emit('shiftLeft', 'integer', [inside], { immediate: 3 });
    return this.emit('element', 'double', [bytes], { table, immediate: offset });
  }

  double(value: Instruction, node: ts.Node): Instruction {
    if (value.type === 'mask') throw new CompileError(node, 'a comparison is not a number');
    if (value.type === 'double') return value;
    if (value.number !== undefined) return literal('double', value.number);
    const { unwrapped } = this.wholes.get(value) ?? {};
    return unwrapped?.() ?? this.bounded(this.emit('toDouble', 'double', [value]), this.boundOf(value));
  }

  /** The low 32 bits of ECMAScript's ToInt32. */
  protected word(value: Instruction, node: ts.Node): Instruction {
    if (value.type === 'integer') return value;
    const x = this.double(value, node);
    if (x.number !== undefined) return literal('integer', x.number | 0);
    if (this.boundOf(x) < SHIFTS_BELOW) return this.wholes.get(x)?.word ?? this.nearestWord(x);
    const key = `ToInt32 ${x.id}`;
    if (!this.computed.has(key)) this.computed.set(key, this.truncatedWord(this.withinWord(x)));
    return this.computed.get(key)!;
  }

  /** For |x| < 2^51. */
  protected nearestWord(x: Instruction): Instruction {
    return this.emit('add', 'integer', [x, literal('double', INTEGER_SHIFTER)]);
  }

  /** For |x| < 2^51. */
  protected truncatedWord(x: Instruction): Instruction {
    const shifts = (value: Instruction, op: string): boolean =>
      value.op === op && value.operands[1].number === INTEGER_SHIFTER;
    const isRounded = shifts(x, 'sub') && shifts(x.operands[0], 'add');
    return this.nearestWord(isRounded ? x.operands[0].operands[0] : this.emit('trunc', 'double', [x]));
  }

  /** Infinite for what may not be a whole number. */
  protected boundOf(value: Instruction): number {
    if (value.number !== undefined) return Number.isInteger(value.number) ? Math.abs(value.number) : Infinity;
    return this.wholes.get(value)?.bound ?? (value.type === 'integer' ? WORD / 2 : Infinity);
  }

  protected bounded(value: Instruction, bound: number): Instruction {
    return bound < this.boundOf(value) ? this.note(value, { bound }) : value;
  }

  protected note(value: Instruction, facts: Whole): Instruction {
    this.wholes.set(value, { ...this.wholes.get(value), ...facts });
    return value;
  }

  /** 1 or -1, by the sign bit. */
  protected signOf(x: Instruction): Instruction {
    const bit = this.emit('and', 'double', [x, SIGN_BIT]);
    const sign = this.flipped(literal('double', 1), bit);
    this.signs.set(sign, bit);
    return this.bounded(sign, 1);
  }

  /** An operation on 32 bits, with the constants of successive sums joined. */
  protected onWords(op: (typeof ON_INTEGERS)[keyof typeof ON_INTEGERS], a: Instruction, b: Instruction): Instruction {
    const joined = (constant: Instruction): Instruction => literal('integer', (constant.number! + b.number!) | 0);
    if (op === 'addIntegers' && b.op === 'number' && a.op === 'subIntegers' && a.operands[0].op === 'number')
      return this.emit(a.op, 'integer', [joined(a.operands[0]), a.operands[1]]);
    return this.emit(op, 'integer', [a, b]);
  }

  /** The word times 2^bits, by changing the constants that made it where that can be done. */
  private shifted(word: Instruction, bits: number): Instruction {
    const [a, b] = word.operands;
    const times = (constant: Instruction): Instruction => literal('integer', constant.number! << bits);
    if (word.op === 'shiftLeft' && word.immediate! + bits < 32) return this.shifted(a, word.immediate! + bits);
    if (word.op === 'mulIntegers' && b.op === 'number') return this.emit(word.op, 'integer', [a, times(b)]);
    if (word.op === 'and' && b.op === 'number' && a.op === 'mulIntegers')
      return this.emit('and', 'integer', [this.shifted(a, bits), times(b)]);
    return this.emit('shiftLeft', 'integer', [word], { immediate: bits });
  }

  private negated(x: Instruction): Instruction {
    if (x.op === 'number') return literal('double', -x.number!);
    return x.op === 'neg' ? x.operands[0] : this.emit('neg', 'double', [x]);
  }

  private onDoubles(operator: string, left: Instruction, right: Instruction, node: ts.Node): Instruction {
    const operands = [this.double(left, node), this.double(right, node)];
    if (isIn(operator, COMPARISONS))
      return this.emit(COMPARISONS[operator], 'mask', operator[0] === '>' ? operands.reverse() : operands);
    if (!isIn(operator, ON_DOUBLES)) return this.opaque(node);
    const [a, b] = operands;
    if ((operator === '+' || operator === '-') && b.op === 'neg')
      return this.onDoubles(operator === '+' ? '-' : '+', a, b.operands[0], node);
    if (operator === '+' && a.op === 'neg') return this.onDoubles('-', b, a.operands[0], node);
    if (operator === '*' && (this.signs.has(a) || this.signs.has(b)))
      return this.signs.has(a) ? this.flipped(b, this.signs.get(a)!) : this.flipped(a, this.signs.get(b)!);
    if (
      operator === '*' &&
      (a.op === 'neg' || b.op === 'neg') &&
      [a, b].every(({ op }) => op === 'neg' || op === 'number')
    )
      return this.onDoubles('*', this.negated(a), this.negated(b), node);
    if (operator === '*' && a.number === 1) return b;
    if (operator === '-' ? Object.is(b.number, 0) : operator !== '+' && b.number === 1) return a;
    // The reciprocal of a power of two is exact.
    const isExact =
      operator === '/' && Math.abs(Math.log2(b.number!)) < 1000 && 2 ** Math.round(Math.log2(b.number!)) === b.number;
    if (isExact) return this.emit('mul', 'double', [a, literal('double', 1 / b.number!)]);
    return this.emit(ON_DOUBLES[operator], 'double', operands);
  }

  /** x, but a huge x less a multiple of 2^32, and zero for one that is not finite. */
  private withinWord(x: Instruction): Instruction {
    const size = this.emit('abs', 'double', [x]);
    const isHuge = this.not(this.emit('lt', 'mask', [size, literal('double', SHIFTS_BELOW)]));
    const reduced = (): Instruction => {
      const words = this.emit('trunc', 'double', [this.emit('mul', 'double', [x, literal('double', 1 / WORD)])]);
      const rest = this.emit('sub', 'double', [x, this.emit('mul', 'double', [words, literal('double', WORD)])]);
      return this.and(rest, this.emit('eq', 'mask', [rest, rest]));
    };
    return this.rarely(isHuge, reduced, x);
  }
}
