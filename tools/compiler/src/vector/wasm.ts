/** WebAssembly's flat text form, as far as the templates use it, with signs for the holes. */
import { COLUMN, COLUMN_VECTOR, NUMBER, OPERAND, RESULT, TABLE } from './format';

const leb = (n: number): number[] => (n < 128 ? [n] : [128 | (n & 127), ...leb(n >> 7)]);

const NO_RESULT = 0x40;
/** The hint that comes before the offset of each access to memory. It changes nothing. */
const ALIGNMENT = 0;

// prettier-ignore
const PLAIN = {
  end: 0x0b, br: 0x0c, br_if: 0x0d, call: 0x10, drop: 0x1a,
  'local.get': 0x20, 'local.set': 0x21, 'local.tee': 0x22, 'i32.const': 0x41,
  'i32.eqz': 0x45, 'i32.lt_u': 0x49, 'i32.popcnt': 0x69, 'i32.add': 0x6a, 'i32.sub': 0x6b, 'i32.and': 0x71, 'i32.xor': 0x73, 'i32.shl': 0x74, 'i32.shr_u': 0x76,
};

// prettier-ignore
const SIMD = {
  'v128.load': 0, 'v128.load32x2_u': 6, 'v128.load32_splat': 9, 'v128.load64_splat': 10, 'v128.store': 11, 'v128.const': 12,
  'i8x16.shuffle': 13, 'i8x16.swizzle': 14, 'i32x4.extract_lane': 27, 'f64x2.eq': 71, 'f64x2.ne': 72, 'f64x2.lt': 73, 'f64x2.le': 75,
  'v128.not': 77, 'v128.and': 78, 'v128.andnot': 79, 'v128.or': 80, 'v128.xor': 81, 'v128.bitselect': 82,
  'v128.any_true': 83, 'v128.load64_lane': 87, 'v128.store64_lane': 91,
  'f32x4.demote_f64x2_zero': 94, 'f64x2.promote_low_f32x4': 95, 'f64x2.ceil': 116, 'f64x2.floor': 117,
  'f64x2.trunc': 122, 'i32x4.bitmask': 164, 'i32x4.shl': 171, 'i32x4.shr_s': 172, 'i32x4.add': 174, 'i32x4.sub': 177, 'i32x4.mul': 181,
  'i32x4.min_u': 183, 'i64x2.shl': 203, 'i64x2.shr_u': 205, 'f64x2.abs': 236, 'f64x2.neg': 237, 'f64x2.sqrt': 239,
  'f64x2.add': 240, 'f64x2.sub': 241, 'f64x2.mul': 242, 'f64x2.div': 243, 'f64x2.min': 244, 'f64x2.max': 245,
  'f64x2.pmin': 246, 'f64x2.pmax': 247, 'f64x2.convert_low_i32x4_s': 254,
};

const withHint = (name: string, bytes: number[]): [string, number[]] => [
  name,
  /load|store/.test(name) ? [...bytes, ALIGNMENT] : bytes,
];

const WORDS = new Map<string, number[]>([
  ...Object.entries(PLAIN).map(([name, opcode]) => withHint(name, [opcode])),
  ...Object.entries(SIMD).map(([name, opcode]) => withHint(name, [0xfd, ...leb(opcode)])),
  ['loop', [0x03, NO_RESULT]],
  ['if', [0x04, NO_RESULT]],
  ['%', [PLAIN['local.get'], OPERAND]],
  ['=', [PLAIN['local.set'], RESULT]],
  ['=%', [PLAIN['local.set'], OPERAND]],
  ['#', [NUMBER]],
  ['@column', [COLUMN]],
  ['@vector', [COLUMN_VECTOR]],
  ['@table', [TABLE]],
]);

/** The bytes and holes of some text, in which a number is one byte, and one after `$` an address. */
export function tokensOf(text: string): number[] {
  return text
    .trim()
    .split(/\s+/)
    .flatMap((word) => {
      if (/^\d+$/.test(word)) return Number(word);
      if (word[0] === '$') return leb(Number(word.slice(1)));
      if (!WORDS.has(word)) throw new Error(`${word} is not in the table of opcodes`);
      return WORDS.get(word)!;
    });
}
