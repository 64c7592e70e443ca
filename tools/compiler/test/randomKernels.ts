/** Seeded random kernels in the compiler's subset, as the text of a module. */
import fc from 'fast-check';

const PRELUDE = `
import { add, mul, sub } from './arithmetic';
import { highWord, twoTo } from './bits';
import { type DoubleDouble, twoProduct, twoSum } from './exact';
import { vectorize } from './vector';

export { unitOf } from './vector';

/** Counts the calls that the vector path does not follow. */
export const departures = { count: 0 };

/** @scalar */
function scalarOnly(x: number): number {
  departures.count++;
  return x;
}

const TABLE = Float64Array.of(1.5, -0.1, 3e-300, 0, 7, -2147483648, 1e300, 0.25, 5, 6, -7, 0.5);
const LIST = [3, -0.5, 1e10, 2];

/** The sign and payload of a NaN are not specified. @inline */
function wordOf(x: number): number {
  return x === x ? highWord(x) : 0;
}

/** @inline */
function horner(x: number, from = 0): number {
  return from === LIST.length - 1 ? LIST[from] : LIST[from] + x * horner(x, from + 1);
}

/** @kernel */
function ordered(a: number, b: number): DoubleDouble {
  if (a < b) return { hi: b, lo: a };
  return { hi: a, lo: b };
}

/** Long enough for a queue. @kernel */
function heavy(x: number): number {
  const square = mul(twoSum(x, 0.1), twoSum(x, 0.3));
  return add(mul(mul(square, square), sub(square, 3)), mul(square, 0.7)).hi + TABLE[(x & 3) + 1];
}
`;

const WHOLES = [0, 1, 2, 3, -1, -7, 255, 1023, 65535, 100000, 2147483647, -2147483648];
const OTHERS = ['-0', 0.5, -1.75, 0.1, 1e-310, 4294967296, 2147483648, 1e300, 'Infinity', 'NaN'];

const literal = (values) => fc.constantFrom(...values.map((value) => `(${value})`));

/** Fills the holes of one of some templates, in order. */
const form = (templates, ...parts) =>
  fc
    .tuple(fc.constantFrom(...templates), ...parts)
    .map(([template, ...texts]) => `(${texts.reduce((text, part) => text.replace('#', part), template)})`);

const infix = (operators) => operators.split(' ').map((operator) => `# ${operator} #`);
const calls = (names, holes) => names.split(' ').map((name) => `${name}(${holes})`);

/** Expressions in these variables, of each type. Integers are a type of their own, so that chains of them are common. */
function expressions(names, depth) {
  const variable = fc.constantFrom(...names);
  if (depth === 0) {
    return {
      number: fc.oneof(variable, variable, literal([...WHOLES, ...OTHERS])),
      integer: fc.oneof(form(['# | 0', 'wordOf(#)'], variable), literal(WHOLES)),
      test: form(infix('< <= > >='), variable, literal(WHOLES)),
      pair: form(calls('twoSum ordered', '#, #'), variable, variable),
    };
  }
  const { number, integer, test, pair } = expressions(names, depth - 1);
  const either = fc.oneof(number, integer);
  return {
    number: fc.oneof(
      either,
      form([...infix('+ - * /'), ...calls('Math.min Math.max', '#, #')], number, either),
      form(
        [
          '-#',
          'horner(#)',
          'heavy(#)',
          ...calls('Math.abs Math.sqrt Math.floor Math.ceil Math.trunc Math.fround', '#'),
        ],
        either,
      ),
      form(['# ? # : #'], test, either, number),
      form(['TABLE[# & 7]', 'TABLE[(# & 7) + 3]', 'TABLE[(# & 3) * 2 + 1]', 'LIST[# & 3]'], either),
      form(['twoTo((# & 1023) - 500)'], integer),
      form(['#.hi', '#.lo'], pair),
    ),
    integer: fc.oneof(
      form(['# | 0', 'wordOf(#)', '~#'], either),
      form(infix('+ - *'), integer, integer),
      form(infix('+ - *'), integer, literal(WHOLES)),
      form(infix('& | ^'), either, integer),
      form(infix('<< >>'), either, literal([0, 1, 5, 20, 31, 33])),
      form(['# ? # : #'], test, integer, integer),
    ),
    test: fc.oneof(
      // TypeScript may take `< (` for the start of type arguments.
      form([...infix('<= > >= === !=='), '# < -#'], either, either),
      form(infix('&& ||'), test, test),
      form(['!#'], test),
      form(calls('Number.isFinite Number.isInteger', '#'), either),
    ),
    pair: fc.oneof(
      form(calls('twoSum twoProduct ordered', '#, #'), either, either),
      form(calls('add sub mul', '#, #'), pair, fc.oneof(pair, number)),
      form(['# ? # : #'], test, pair, pair),
    ),
  };
}

const [first, second, third] = [
  ['x', 'y'],
  ['x', 'y', 'a'],
  ['x', 'y', 'a', 'b'],
].map((names) => expressions(names, 3));
const result = fc.oneof(third.number, third.integer);

const body = fc
  .tuple(fc.oneof(first.number, first.integer), second.number, third.test, result, result)
  .map(([a, b, test, early, late]) => `const a = ${a}; const b = ${b}; if (${test}) return ${early}; return ${late};`);

export const randomBodies = (count) => fc.sample(body, count);

const VARIABLES = ['x', 'y', 'a', 'b', 'p.hi', 'p.lo', 'c.hi', 'c.lo'];

/** Statements that change a, b and p. Each loop has a counter of its own, and at most seven turns. */
function statements(depth, counters = []) {
  const names = [...VARIABLES, ...counters];
  const { number, test, pair } = expressions(names, 1);
  const variable = fc.constantFrom(...names);
  const split = fc.oneof(test, form(['# > #', '(# * 7 & 1) === 0 && # > 0'], variable, variable));
  const fill = (templates, ...parts) => form(templates, ...parts).map((text) => text.slice(1, -1));
  const simple = fc.oneof(
    fill(['a = #;', 'b = # + y;', 'a += #;', 'b -= #;', 'a = heavy(#);', 'b = heavy(# + x);'], number),
    fill(['p = #;', 'p = add(p, #);'], pair),
    fc.constantFrom('a++;', '{ const t = a; a = b; b = t; }', 'b += TABLE[(x & 3) + 2];'),
    fill(['if (#) return #;', 'if (# && x > y) a = scalarOnly(#);'], split, number),
    ...(counters.length > 0 ? [fill(['if (#) break;'], split)] : []),
  );
  const list = (statement) => fc.array(statement, { minLength: 1, maxLength: 3 }).map((all) => all.join(' '));
  if (depth === 0) return list(simple);
  const [inner, i] = [statements(depth - 1, counters), `i${depth}`];
  const loops = [
    `for (let ${i} = # & 7; ${i} > 0; ${i}--) { # a += TABLE[${i} + 1]; }`,
    `for (let ${i} = # | 0, end = ${i} + 9; ${i} < end; ${i} += 2) { # b += (${i} + 1) & 255; }`,
    `{ let ${i} = 0; while (${i} < 5 && !(# < ${i})) { ${i}++; # } }`,
    `{ let ${i} = # & 3; do { # ${i} += 1.5; } while (${i} < 5); }`,
    `for (let ${i} = # & 3; ; ${i}++) { # if (${i} > 4) break; }`,
  ];
  return list(
    fc.oneof(
      simple,
      fill(['if (#) { # } else { # }', 'if (#) { # } #'], split, inner, inner),
      fill(loops, variable, statements(depth - 1, [...counters, i])),
    ),
  );
}

const program = statements(3).map(
  (text) => `let [a, b] = [x, 1]; let p = twoSum(y, c.hi * 3); ${text} return a + 3 * b + (p.hi - p.lo);`,
);

/** Bodies with variables, loops and early exits. */
export const randomPrograms = (count) => fc.sample(program, count);

/** A module that exports `kernelN`, a caller `callerN` in which it is expanded, and its vector program `codeN`. */
export function moduleOf(bodies) {
  const kernels = bodies.map(
    (text, i) => `
/** @${i % 2 && !text.startsWith('let') ? 'inline' : 'kernel'} */
export function kernel${i}(x: number, y: number, c: DoubleDouble): number { ${text} }
export function caller${i}(x: number, y: number, c: DoubleDouble): number { return kernel${i}(x, y, c); }
export const code${i} = vectorize(kernel${i});`,
  );
  return PRELUDE + kernels.join('\n');
}
