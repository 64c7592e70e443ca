/**
 * The WebAssembly back end. A term is an instruction on a vector of two elements. Doubles fill their 64-bit lane,
 * integers its low half, and a comparison gives a mask.
 */
import type ts from 'typescript';
import { CompileError, type InlineFunction } from '../syntax';
import type { Arm, Target, Value } from '../values';
import { type Layout, MAX_OFFSET } from './layout';

type LaneType = 'double' | 'integer' | 'mask';

export interface Instruction {
  id: number | string;
  type: LaneType;
  /** WebAssembly text, in which `%0`, `%1`, … stand for the operands. */
  template: string;
  operands: Instruction[];
  /** The value in both lanes, for a constant. */
  constant?: number;
  /** The integer `base + offset` that this instruction computes, if it has that form. */
  sum?: { base: Instruction; offset: number };
  /** The largest size of an integer, where that is not simply 2^31. */
  bound?: number;
  /** For an integer that may have wrapped round, and so is right only as the operand of a bit operation: its true value. */
  unwrapped?: () => Instruction;
}

/** Work that is skipped when no lane of the mask is set. */
export interface Guarded {
  mask: Instruction;
  body: Block;
}

export type Block = (Instruction | Guarded)[];

/** A side of a conditional with more instructions than this is worth a test and a jump. */
const GUARD_FROM = 16;

/** Adding this moves an integer below 2^51 into the low bits of the lane. */
const INTEGER_SHIFTER = 6755399441055744;
const SHIFTS_BELOW = 2 ** 51;
const WORD = 2 ** 32;

const ARITHMETIC: Record<string, string> = { '+': 'add', '-': 'sub', '*': 'mul', '/': 'div' };
const COMPARISON: Record<string, string> = { '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge', '===': 'eq', '!==': 'ne' };
const BITWISE: Record<string, string> = { '&': 'and', '|': 'or', '^': 'xor' };
const SHIFT: Record<string, string> = { '<<': 'shl', '>>': 'shr_s' };

const lanes = (...starts: number[]): string =>
  starts.flatMap((start) => Array.from({ length: 16 / starts.length }, (_, i) => start + i)).join(' ');

const isInteger = ({ type, constant }: Instruction): boolean =>
  type === 'integer' || (constant !== undefined && Object.is(constant | 0, constant));

const boundOf = ({ constant, bound = WORD / 2 }: Instruction): number => Math.abs(constant ?? bound);

export class VectorTarget implements Target<Instruction, Guarded> {
  readonly expands = ['inline', 'kernel'];
  readonly body: Block = [];
  private current = this.body;
  private mask: Instruction | undefined;
  /** The instructions in reach, by their text, so that none is computed twice. */
  private computed = new Map<string, Instruction>();
  private count = 0;

  constructor(private readonly layout: Layout) {}

  /** The next two elements of an argument. */
  input(position: number): Instruction {
    return this.emit('double', `%input${position}`);
  }

  term(value: Value<Instruction>, node: ts.Node): Instruction {
    if (value.kind === 'term') return value.term;
    if (value.kind === 'known' && typeof value.value === 'number') return this.constant('double', value.value);
    if (value.kind === 'known' && typeof value.value === 'boolean') return this.constant('mask', value.value ? -1 : 0);
    return this.opaque(node);
  }

  unary(operator: string, operand: Instruction, node: ts.Node): Instruction {
    if (operator === '-') return this.emit('double', '(f64x2.neg %0)', this.double(operand, node));
    return operator === '!' && operand.type === 'mask' ? this.not(operand) : this.opaque(node);
  }

  binary(operator: string, left: Instruction, right: Instruction, node: ts.Node): Instruction {
    if (operator === '|' && right.constant === 0) return this.integer(left, node);
    if (operator in BITWISE) {
      const [a, b] = [this.integer(left, node), this.integer(right, node)];
      const bound = operator === '&' ? [a.constant, b.constant].find((mask) => mask! >= 0) : undefined;
      return { ...this.emit('integer', `(v128.${BITWISE[operator]} %0 %1)`, a, b), bound };
    }
    if (operator in SHIFT) {
      if (right.constant === undefined) throw new CompileError(node, 'a vector kernel shifts only by a constant');
      const count = right.constant & 31;
      const shifted = this.emit(
        'integer',
        `(i32x4.${SHIFT[operator]} %0 (i32.const ${count}))`,
        this.integer(left, node),
      );
      return operator === '>>' ? { ...shifted, bound: 2 ** (31 - count) } : shifted;
    }
    // A product may be -0, which an integer cannot hold, unless a factor is positive.
    const staysInteger =
      operator === '+' || operator === '-' || (operator === '*' && (left.constant ?? right.constant ?? 0) > 0);
    if (staysInteger && isInteger(left) && isInteger(right)) {
      const bound = operator === '*' ? boundOf(left) * boundOf(right) : boundOf(left) + boundOf(right);
      const unwrapped = (): Instruction => this.onDoubles(operator, left, right, node);
      // Beyond this the source's own arithmetic rounds.
      if (bound <= Number.MAX_SAFE_INTEGER) {
        const result = this.integerArithmetic(operator, left, right, node);
        return { ...result, bound, unwrapped: bound < WORD / 2 ? undefined : unwrapped };
      }
    }
    return this.onDoubles(operator, left, right, node);
  }

  private onDoubles(operator: string, left: Instruction, right: Instruction, node: ts.Node): Instruction {
    const [type, name] =
      operator in COMPARISON ? (['mask', COMPARISON[operator]] as const) : (['double', ARITHMETIC[operator]] as const);
    return this.emit(type, `(f64x2.${name} %0 %1)`, this.double(left, node), this.double(right, node));
  }

  math(name: string, args: Instruction[], node: ts.Node): Instruction {
    if (args.length !== (name === 'min' || name === 'max' ? 2 : 1)) return this.opaque(node);
    const slots = args.map((_, i) => `%${i}`).join(' ');
    return this.emit('double', `(f64x2.${name} ${slots})`, ...args.map((argument) => this.double(argument, node)));
  }

  /** Each lane loads two neighbours at once, since a kernel nearly always wants both. */
  element(list: Value<Instruction>, index: Instruction, node: ts.Node): Instruction {
    if (list.kind !== 'list') throw new CompileError(node, 'a vector kernel reads only constant tables');
    const whole = this.integer(index, node);
    const { base, offset } = whole.sum && whole.sum.offset <= MAX_OFFSET ? whole.sum : { base: whole, offset: 0 };
    // A lane that the kernel does not cover may hold any index. In one that it covers, base is at least -MAX_OFFSET.
    const biased = this.emit('integer', '(i32x4.add %0 %1)', base, this.constant('integer', MAX_OFFSET));
    const inside = this.emit(
      'integer',
      '(i32x4.min_u %0 %1)',
      biased,
      this.constant('integer', list.items.length + MAX_OFFSET),
    );
    const bytes = this.emit('integer', '(i32x4.shl %0 (i32.const 3))', inside);
    const address = this.layout.table(list.items) + 8 * ((offset & ~1) - MAX_OFFSET);
    const pairs = [0, 2].map((lane) =>
      this.emit('double', `(v128.load offset=${address} (i32x4.extract_lane ${lane} %0))`, bytes),
    );
    return this.emit('double', `(i8x16.shuffle ${offset & 1 ? lanes(8, 24) : lanes(0, 16)} %0 %1)`, ...pairs);
  }

  property(_object: Instruction, _name: string, node: ts.Node): never {
    return this.opaque(node);
  }

  keep(term: Instruction): Instruction {
    return term;
  }

  block(test: Instruction, when: boolean, body: () => void): Guarded {
    const own = when ? test : this.not(test);
    const mask = this.mask ? this.emit('mask', '(v128.and %0 %1)', this.mask, own) : own;
    const outer = [this.current, this.mask, this.computed] as const;
    const guarded: Guarded = { mask, body: [] };
    [this.current, this.mask, this.computed] = [guarded.body, mask, new Map(this.computed)];
    body();
    [this.current, this.mask, this.computed] = outer;
    return guarded;
  }

  merge(
    test: Instruction,
    whenTrue: Arm<Instruction, Guarded>,
    whenFalse: Arm<Instruction, Guarded>,
    node: ts.Node,
  ): Instruction[] {
    if (test.type !== 'mask') throw new CompileError(node, 'a condition in a vector kernel must be a comparison');
    // A test of whether the kernel covers the argument at all nearly always passes.
    const isCoverage = [whenTrue, whenFalse].some(({ results }) =>
      results.every(({ constant }) => Number.isNaN(constant)),
    );
    for (const { block } of [whenTrue, whenFalse]) {
      this.current.push(...(block.body.length > GUARD_FROM && !isCoverage ? [block] : block.body));
    }
    return whenTrue.results.map((a, i) => {
      const b = whenFalse.results[i];
      if (a.type === 'mask' && b.constant === 0) return this.emit('mask', '(v128.and %0 %1)', test, a);
      if (b.type === 'mask' && a.constant === -1) return this.emit('mask', '(v128.or %0 %1)', test, b);
      if (a.type === 'mask') return this.select(test, a, b);
      const onDoubles = (): Instruction => this.select(test, this.double(a, node), this.double(b, node));
      if (!isInteger(a) || !isInteger(b)) return onDoubles();
      return {
        ...this.select(test, this.integer(a, node), this.integer(b, node)),
        bound: Math.max(boundOf(a), boundOf(b)),
        unwrapped: (a.unwrapped ?? b.unwrapped) && onDoubles,
      };
    });
  }

  intrinsic(callee: InlineFunction, args: Value<Instruction>[], node: ts.Node): Instruction {
    const argument = this.term(args[0], node);
    switch (callee.name.text) {
      case 'highWord':
        return this.emit('integer', '(i64x2.shr_u %0 (i32.const 32))', this.double(argument, node));
      case 'twoTo': {
        const biased = this.integerArithmetic('+', argument, this.constant('integer', 1023), node);
        return this.emit('double', '(i64x2.shl %0 (i32.const 52))', biased);
      }
      default:
        throw new CompileError(node, 'this intrinsic has no vector form');
    }
  }

  call(_callee: InlineFunction, _args: Value<Instruction>[], node: ts.Node): never {
    throw new CompileError(node, 'the depth of a recursion in a vector kernel must be known at build time');
  }

  opaque(node: ts.Node): never {
    throw new CompileError(node, 'this is outside the subset that runs on the vector path');
  }

  double(value: Instruction, node: ts.Node): Instruction {
    if (value.type === 'mask') throw new CompileError(node, 'a comparison is not a number');
    if (value.type === 'double') return value;
    if (value.constant !== undefined) return this.constant('double', value.constant);
    if (value.unwrapped) return value.unwrapped();
    return this.emit('double', `(f64x2.convert_low_i32x4_s (i8x16.shuffle ${lanes(0, 8, 0, 8)} %0 %0))`, value);
  }

  /** ECMAScript's ToInt32. */
  private integer(value: Instruction, node: ts.Node): Instruction {
    if (value.type === 'integer') return value.unwrapped ? { ...value, bound: undefined, unwrapped: undefined } : value;
    if (value.constant !== undefined) return this.constant('integer', value.constant | 0);
    const x = this.double(value, node);
    const key = `ToInt32 ${x.id}`;
    if (!this.computed.has(key)) {
      const whole = this.emit('double', '(f64x2.trunc %0)', this.withinWord(x));
      this.computed.set(
        key,
        this.emit('integer', '(f64x2.add %0 %1)', whole, this.constant('double', INTEGER_SHIFTER)),
      );
    }
    return this.computed.get(key)!;
  }

  /** x, but a huge x less a multiple of 2^32, and zero for one that is not finite. That work is nearly always skipped. */
  private withinWord(x: Instruction): Instruction {
    const isSmall = this.emit('mask', '(f64x2.lt (f64x2.abs %0) %1)', x, this.constant('double', SHIFTS_BELOW));
    let reduced!: Instruction;
    const guarded = this.block(isSmall, false, () => {
      const template = '(f64x2.sub %0 (f64x2.mul (f64x2.trunc (f64x2.div %0 %1)) %1))';
      const rest = this.emit('double', template, x, this.constant('double', WORD));
      reduced = this.emit('double', '(v128.and %0 (f64x2.eq %0 %0))', rest);
    });
    this.current.push(guarded);
    return this.select(isSmall, x, reduced);
  }

  /** The result modulo 2^32. */
  private integerArithmetic(operator: string, left: Instruction, right: Instruction, node: ts.Node): Instruction {
    const [a, b] = [this.integer(left, node), this.integer(right, node)];
    const result = this.emit('integer', `(i32x4.${ARITHMETIC[operator]} %0 %1)`, a, b);
    if (operator !== '+' || b.constant === undefined || b.constant < 0) return result;
    const { base, offset } = a.sum ?? { base: a, offset: 0 };
    return { ...result, sum: { base, offset: offset + b.constant } };
  }

  private select(test: Instruction, whenTrue: Instruction, whenFalse: Instruction): Instruction {
    return this.emit(whenTrue.type, '(v128.bitselect %0 %1 %2)', whenTrue, whenFalse, test);
  }

  private not(mask: Instruction): Instruction {
    return this.emit('mask', '(v128.not %0)', mask);
  }

  private constant(type: LaneType, value: number): Instruction {
    const { buffer } = type === 'double' ? new Float64Array(2).fill(value) : new Int32Array(4).fill(value);
    const template = `(v128.const i32x4 ${new Int32Array(buffer).join(' ')})`;
    return { id: template, type, template, operands: [], constant: value };
  }

  private emit(type: LaneType, template: string, ...operands: Instruction[]): Instruction {
    const key = `${template} ${operands.map(({ id }) => id).join()}`;
    let instruction = this.computed.get(key);
    if (!instruction) {
      instruction = { id: this.count++, type, template, operands };
      this.computed.set(key, instruction);
      this.current.push(instruction);
    }
    return instruction;
  }
}
