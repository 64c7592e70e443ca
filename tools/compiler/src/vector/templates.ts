/**
 * The statements of a vector program, as WebAssembly. `%` reads a variable, `=` defines one and `=%` assigns one; `#` is
 * a number and `@…` an address. A double fills its 64-bit lane, an integer the low half, and a comparison gives a mask.
 *
 * A queue is a column of byte offsets into the other columns. Each takes four bytes, but its size, in an integer local,
 * counts eight for each, as that of a block does. The last entry is repeated up to a multiple of four, so a pass must give
 * the same when it comes to an element twice.
 */
import { compressed } from './compress';
import { ONCE, ORDERED, PACKINGS_ADDRESS, REPEATED, WHOLE_BLOCK_ADDRESS } from './format';
import { tokensOf } from './wasm';

/** The integer locals: the parameter, which is the size in bytes of what to run over, and the place reached in it. */
const [SIZE, AT, KEPT, BITS] = [0, 1, 2, 3];
export const FIRST_QUEUE_LOCAL = 4;

const unary = (name: string): string => `% ${name} =`;
const binary = (name: string): string => `% % ${name} =`;

/** The shuffle that joins equal parts, which start at these bytes. */
const shuffle = (...starts: number[]): string =>
  `i8x16.shuffle ${starts.flatMap((start) => Array.from({ length: 16 / starts.length }, (_, i) => start + i)).join(' ')}`;

const lane = (which: number): string => `% i32x4.extract_lane ${2 * which}`;
const filled = (byte: number): string => `v128.const ${`${byte} `.repeat(16)}`;

const ARITHMETIC = {
  add: binary('f64x2.add'),
  sub: binary('f64x2.sub'),
  mul: binary('f64x2.mul'),
  div: binary('f64x2.div'),
  min: binary('f64x2.min'),
  max: binary('f64x2.max'),
  /** These two keep their first operand unless the second is strictly beyond it. */
  pmin: binary('f64x2.pmin'),
  pmax: binary('f64x2.pmax'),
  neg: unary('f64x2.neg'),
  abs: unary('f64x2.abs'),
  sqrt: unary('f64x2.sqrt'),
  floor: unary('f64x2.floor'),
  ceil: unary('f64x2.ceil'),
  trunc: unary('f64x2.trunc'),
  fround: unary('f32x4.demote_f64x2_zero f64x2.promote_low_f32x4'),
  lt: binary('f64x2.lt'),
  le: binary('f64x2.le'),
  eq: binary('f64x2.eq'),
  ne: binary('f64x2.ne'),
  not: unary('v128.not'),
  and: binary('v128.and'),
  andNot: binary('v128.andnot'),
  or: binary('v128.or'),
  xor: binary('v128.xor'),
  select: '% % % v128.bitselect =',
  addIntegers: binary('i32x4.add'),
  subIntegers: binary('i32x4.sub'),
  mulIntegers: binary('i32x4.mul'),
  minUnsigned: binary('i32x4.min_u'),
  shiftLeft: unary('i32.const # i32x4.shl'),
  shiftRight: unary('i32.const # i32x4.shr_s'),
  highWord: unary('i32.const 32 i64x2.shr_u'),
  toExponent: unary('i32.const 52 i64x2.shl'),
  toDouble: binary(`${shuffle(0, 8, 0, 8)} f64x2.convert_low_i32x4_s`),
  /** The first or the second from each of two pairs. */
  firstOfPairs: binary(shuffle(0, 16)),
  secondOfPairs: binary(shuffle(8, 24)),
};

const EACH_VECTOR = {
  /** Two neighbours in a table, at the byte offset in one lane. */
  firstLanePair: `${lane(0)} v128.load @table =`,
  secondLanePair: `${lane(1)} v128.load @table =`,
  /** Half way between the start of a queue and the place that a double would have in it. */
  offsets: `local.get ${AT} i32.const @vector i32.const @column i32.add i32.add i32.const 1 i32.shr_u v128.load32x2_u 0 =`,
  copy: '% =',
  assign: '% =%',
  load: `local.get ${AT} v128.load @vector =`,
  store: `local.get ${AT} % v128.store @vector`,
  gather: `${lane(1)} ${lane(0)} v128.load64_splat @column v128.load64_lane @column 1 =`,
  scatter: `${lane(0)} % v128.store64_lane @column 0 ${lane(1)} % v128.store64_lane @column 1`,
  /** Adds a mask to the one that `none` put on the stack. */
  include: '% v128.or',
};

const advance = (bytes: string): string => `local.get ${AT} i32.const ${bytes} i32.add local.tee ${AT}`;

/** The size of so many bytes of entries, in whole iterations. 112 is -16 in LEB128. */
const SIZE_OF_ENTRIES = 'i32.const 12 i32.add i32.const 112 i32.and i32.const 1 i32.shl';

/**
 * Packs those entries of a queue whose masks are true, four at a time, or false if it is given 15 to flip their bits. It
 * opens a block that is skipped if there are none.
 */
const filter = (from: string): string => `
  i32.const 0 local.tee ${AT} local.set ${KEPT}
  loop
    local.get ${KEPT} local.get ${AT} i32.const 1 i32.shr_u v128.load ${from}
    local.get ${AT} v128.load @column local.get ${AT} i32.const 16 i32.add v128.load @column ${shuffle(0, 8, 16, 24)}
    i32x4.bitmask i32.const # i32.xor local.tee ${BITS} i32.const 4 i32.shl v128.load $${PACKINGS_ADDRESS}
    i8x16.swizzle v128.store @column
    local.get ${BITS} i32.popcnt i32.const 2 i32.shl local.get ${KEPT} i32.add local.set ${KEPT}
    ${advance('32')} local.get # i32.lt_u br_if 0
  end
  local.get ${KEPT} ${SIZE_OF_ENTRIES} local.tee #
  if local.get ${KEPT} local.get ${KEPT} i32.const 4 i32.sub v128.load32_splat @column v128.store @column`;

const SINGLE = {
  zero: `${filled(0)} =`,
  ones: `${filled(255)} =`,
  literal: 'i32.const 0 v128.load64_splat @table =',
  loadConstant: 'i32.const 0 v128.load64_splat # =',
  storeConstant: 'i32.const 0 % v128.store64_lane # 0',
  none: filled(0),
  /** In place of those two, where there is one vector. */
  only: '%',
  ifAny: 'v128.any_true if',
  loop: 'loop',
  continueIfNone: 'v128.any_true i32.eqz br_if 0',
  repeatIfAny: 'v128.any_true br_if 0 end',
  end: 'end',
  repeatToSize: `${advance('#')} local.get ${SIZE} i32.lt_u br_if 0 end`,
  returnAny: 'v128.any_true end',

  // The first function calls the others.
  start: `local.get ${SIZE} i32.const 2 i32.shl ${SIZE_OF_ENTRIES} local.set ${SIZE}`,
  call: 'local.get # call # drop',
  returnCall: 'local.get # call # end',
  filterBlock: filter(`$${WHOLE_BLOCK_ADDRESS}`),
  filterQueue: filter('@column'),
  /** Closes the block that a filter opened by going round again, and then the loop around it. */
  repeatQueue: 'br 1 end end',
};

export type Template = keyof typeof ARITHMETIC | keyof typeof EACH_VECTOR | keyof typeof SINGLE;

export const isArithmetic = (op: string): boolean => Object.hasOwn(ARITHMETIC, op);

const ofKind = (kind: number, texts: Record<string, string>): [string, number[]][] =>
  Object.entries(texts).map(([name, text]) => [name, [kind, ...tokensOf(text)]]);

const MAGIC = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const NAME = [1, 0x6d];
const I32 = 0x7f;
const sectionOf = (id: number, ...item: number[]): number[] => [id, 1 + item.length, 1, ...item];

/** A module has one type, from an integer to an integer. It imports the memory m.m, and exports its first function as m. */
const BYTES: [string, number[]][] = [
  ['preamble', [...MAGIC, ...sectionOf(1, 0x60, 1, I32, 1, I32), ...sectionOf(2, ...NAME, ...NAME, 2, 0, 0)]],
  ['exports', sectionOf(7, ...NAME, 0, 0)],
  ['idleShuffle', tokensOf(shuffle(0))],
];

const ALL = [...BYTES, ...ofKind(ORDERED, ARITHMETIC), ...ofKind(REPEATED, EACH_VECTOR), ...ofKind(ONCE, SINGLE)];

export const TEMPLATES = new Map(ALL.map(([name, tokens], number) => [name as Template, { number, tokens }]));

/** The module that holds the templates. A package has one copy. */
export const TEMPLATES_MODULE = '\0templates';
export const TEMPLATES_SOURCE = `export const templates$ = ${compressed(ALL.map(([, tokens]) => tokens))};`;
export const TEMPLATES_IMPORT = `import { templates$ } from ${JSON.stringify(TEMPLATES_MODULE)};`;
