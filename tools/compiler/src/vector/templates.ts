/**
 * The statements of a vector program, as WebAssembly. `%` reads a variable, `=` defines one and `=%` assigns one; `#` is
 * a number and `@…` an address. A double fills its 64-bit lane, an integer the low half, and a comparison gives a mask.
 *
 * A queue is a column of byte offsets into the other columns. Its size in bytes is in an integer local.
 */
import { compressed } from './compress';
import { MAX_LANES } from './format';
import { tokensOf } from './wasm';

/** The integer locals: the parameter, which is the size in bytes of what to run over, and the place reached in it. */
const [SIZE, AT, KEPT, OFFSET] = [0, 1, 2, 3];
export const FIRST_QUEUE_LOCAL = 4;

const unary = (name: string): string => `% ${name} =`;
const binary = (name: string): string => `% % ${name} =`;

/** The shuffle that joins equal parts, which start at these bytes. */
const shuffle = (...starts: number[]): string =>
  `i8x16.shuffle ${starts.flatMap((start) => Array.from({ length: 16 / starts.length }, (_, i) => start + i)).join(' ')}`;

const lane = (which: number): string => `% i32x4.extract_lane ${2 * which}`;
const filled = (byte: number): string => `v128.const ${`${byte} `.repeat(16)}`;

const EACH_VECTOR = {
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
  /** Two neighbours in a table, at the byte offset in one lane; and the first or the second from each of two such. */
  firstLanePair: `${lane(0)} v128.load @table =`,
  secondLanePair: `${lane(1)} v128.load @table =`,
  firstOfPairs: binary(shuffle(0, 16)),
  secondOfPairs: binary(shuffle(8, 24)),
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

/** Lists the offsets at which a column holds a true mask, and repeats the last to fill an iteration. */
const filter = (offset: string): string => `
  i32.const 0 local.tee ${AT} local.set ${KEPT}
  loop
    local.get ${KEPT} ${offset} local.tee ${OFFSET} i32.store @column
    local.get ${OFFSET} i32.load @column i32.const 8 i32.and local.get ${KEPT} i32.add local.set ${KEPT}
    ${advance('8')} local.get # i32.lt_u br_if 0
  end
  local.get ${KEPT} local.tee #`;

const ONCE = {
  zero: `${filled(0)} =`,
  ones: `${filled(255)} =`,
  literal: 'i32.const 0 v128.load64_splat @table =',
  loadConstant: 'i32.const 0 v128.load64_splat # =',
  storeConstant: 'i32.const 0 % v128.store64_lane # 0',
  none: filled(0),
  ifAny: 'v128.any_true if',
  loop: 'loop',
  repeatIfAny: 'v128.any_true br_if 0 end',
  end: 'end',
  repeatToSize: `${advance('#')} local.get ${SIZE} i32.lt_u br_if 0 end`,
  returnAny: 'v128.any_true end',

  // The first function calls the others.
  start: `local.get ${SIZE} i32.const 3 i32.shl local.set ${SIZE}`,
  call: 'local.get # call # drop',
  returnCall: 'local.get # call # end',
  /** Each opens a block that is skipped if the queue comes out empty. */
  filterBlock: `${filter(`local.get ${AT}`)} if`,
  filterQueue: `${filter(`local.get ${AT} i32.load @column`)} if`,
  pad: Array.from(
    { length: MAX_LANES / 2 },
    (_, i) => `local.get ${KEPT} i32.const ${16 * i} i32.add
      local.get ${KEPT} i32.const 8 i32.sub v128.load64_splat @column v128.store @column`,
  ).join(' '),
  /** Closes the block that a filter opened by going round again, and then the loop around it. */
  repeatQueue: 'br 1 end end',
};

export type Template = keyof typeof EACH_VECTOR | keyof typeof ONCE;

const ALL = [
  ...Object.entries(EACH_VECTOR).map(([name, text]) => [name, [1, ...tokensOf(text)]] as const),
  ...Object.entries(ONCE).map(([name, text]) => [name, [0, ...tokensOf(text)]] as const),
];

export const TEMPLATES = new Map(ALL.map(([name, tokens], number) => [name as Template, { number, tokens }]));

/** The module that holds the templates. A package has one copy. */
export const TEMPLATES_MODULE = '\0templates';
export const TEMPLATES_SOURCE = `export const templates$ = ${compressed(ALL.map(([, tokens]) => tokens))};`;
export const TEMPLATES_IMPORT = `import { templates$ } from ${JSON.stringify(TEMPLATES_MODULE)};`;
