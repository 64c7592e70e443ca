/**
 * What the build and the run time agree on about a vector program. WebAssembly is five times the size of the program
 * that it comes from, so a package ships the program, and `assemble.ts` expands it on first use.
 */

/** A number is written lowest digit first, in the characters from '#' on. The first so many end it, and 12 more do not. */
export const FIRST_CHARACTER = 35;
export const LAST_DIGITS = 80;
export const OTHER_DIGITS = 12;

/** This number is followed by a distance back and a length, and repeats those numbers. Each other stands for one less. */
export const COPY = 0;

/** Both texts are lists of lists of numbers, with a length before each list. */
export interface VectorProgram {
  /** For each kind of statement: how it is repeated, then bytes of WebAssembly and holes. */
  readonly templates: string;
  /** For each function: the vectors of one iteration, then statements. A statement is a template and what fills its holes. */
  readonly code: string;
  readonly tables: () => ArrayLike<number>[];
  /** The elements that one run takes. */
  readonly blockLength: number;
  /** The numbers that the code reads from the constants of a call. */
  readonly constants?: (constants: unknown[]) => number[];
}

/** A statement stands once, or for each vector. One of the last kind also keeps its place among the others of that kind. */
export const ONCE = 0;
export const REPEATED = 1;
export const ORDERED = 2;

/** The first templates are bytes alone: what a module has before its list of functions, and after it; an idle shuffle. */
export const PREAMBLE = 0;
export const EXPORTS = 1;
export const IDLE_SHUFFLE = 2;

/** The holes of a template. The variable that this statement defines; */
export const RESULT = 256;
/** one that was defined so many before; */
export const OPERAND = 257;
/** a number; */
export const NUMBER = 258;
/** the address of a column, and the same plus the place of this vector; */
export const COLUMN = 259;
export const COLUMN_VECTOR = 260;
/** and the address of an element of a table, counted from TABLE_MARGIN before its first. */
export const TABLE = 261;

export const TABLE_MARGIN = 64;

export const MAX_ARGUMENTS = 5;

/** Each function has one parameter and then this many integers, before its vectors. */
export const INTEGER_LOCALS = 63;

/** Memory starts with the constants of the call, and what is derived from them alone. */
export const MAX_CONSTANTS = 512;

export const LONGEST_BLOCK = 1024;

/** An iteration takes up to this many elements, so a column has that many to spare. */
export const MAX_LANES = 4;

/** Then come columns of one block each: the results, the arguments, and the program's own. */
export const columnAddress = (column: number, blockLength: number): number =>
  8 * (MAX_CONSTANTS + column * (blockLength + MAX_LANES));

/** Then the queue of all the elements of a block; for each four mask bits, the shuffle that packs those lanes; and tables. */
export const WHOLE_BLOCK_ADDRESS = 262144;
export const PACKINGS_ADDRESS = WHOLE_BLOCK_ADDRESS + 4 * LONGEST_BLOCK;
export const TABLES_ADDRESS = PACKINGS_ADDRESS + 256;

/** Memory goes on so many doubles beyond the tables. So an index below this needs no check in a lane that is not in use. */
export const SAFE_INDEX = 65536;
