/** What holds for every function of a package. The list comes from the exports, so none can be forgotten. */
import { ieee, MathError } from '@sf/core';
import { built, type Exports, uncompiled, withoutWebAssembly } from './built';
import { hardArguments } from './doubles';
import { describeTables, readReference, referenceNames } from './tables';

export interface FamilyOptions {
  /** Functions of numbers that return an object of numbers, and so have no batch form, with their arities. */
  compound?: Record<string, number>;
  /** Exports that are not functions of numbers, and have tests of their own. */
  others?: string[];
  /** The least and the greatest result of a function. */
  ranges?: Record<string, [number, number]>;
  /** For a family that is slow on hard arguments: one in so many is tried, and fewer in the batch forms. */
  stride?: number;
}

const numbersIn = (result: unknown): number[] =>
  typeof result === 'number' ? [result] : Object.values(result as object).flatMap(numbersIn);

export const thinned = <T>(list: T[], stride: number): T[] => list.filter((_, i) => i % stride === 0);

/** Hard arguments, and those of the function's table, which reach every region. */
function argumentsFor(packageName: string, name: string, arity: number, stride: number): number[][] {
  const rows = referenceNames(packageName).includes(name) ? readReference(packageName, name).rows : [];
  return [...thinned(rows, stride).map(({ args }) => args), ...thinned(hardArguments(arity), stride ** 3)];
}

function faultAt(f: Exports[string], args: number[], [least, greatest]: [number, number]): string | undefined {
  const results = numbersIn(f(...args, ieee));
  if (results.some((y) => y < least || y > greatest)) return `${results} is out of range`;
  if (args.includes(NaN)) return numbersIn(f(...args)).every(Number.isNaN) ? undefined : 'NaN is not passed on';
  try {
    return numbersIn(f(...args)).includes(NaN) ? 'a silent NaN' : undefined;
  } catch (error) {
    if (!(error instanceof MathError)) throw error;
    return /did not converge/.test(error.message) ? error.message : undefined;
  }
}

/** For a search that provokes errors by the thousand. Their stacks would cost more than the calls. */
export function withoutStacks(search: () => void): void {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  try {
    search();
  } finally {
    Error.stackTraceLimit = limit;
  }
}

/** The first few calls on which `fault` has something to say. */
export function faults(points: number[][], fault: (args: number[], i: number) => string | undefined): string[] {
  const found: string[] = [];
  points.forEach((args, i) => {
    const text = fault(args, i);
    if (text !== undefined) found.push(`(${args}): ${text}`);
  });
  return found.slice(0, 8);
}

function testBatch(packageName: string, name: string, arity: number, stride: number): void {
  const points = argumentsFor(packageName, name, arity, stride);
  const expected = points.map((args) => built(packageName)[name](...args, ieee));
  const expectSame = (actual: ArrayLike<number>): void =>
    expect(
      faults(points, (_, i) => (Object.is(actual[i], expected[i]) ? undefined : `${actual[i]}, not ${expected[i]}`)),
    ).toEqual([]);
  const columns = Array.from({ length: arity }, (_, j) => Float64Array.from(points, (args) => args[j]));
  expect(built('core', 'batch').batchEngine()).toBe('simd');
  expectSame(built(packageName, 'batch')[name](...columns, ieee));
  withoutWebAssembly(packageName, (batch) => expectSame(batch[name](...columns, { ...ieee, out: columns[0] })));

  // With `out` one element ahead of the first input, and handlers that make the same call again.
  const f = built(packageName, 'batch')[name];
  const inputs = Array.from({ length: arity }, (_, j) => Float64Array.from([...points, points[0]], (args) => args[j]));
  const again = inputs.map((input) => input.slice(0, 9));
  const handler = ({ args }: MathError): number => f(...again, ieee) && built(packageName)[name](...args, ieee);
  const handlers = Object.fromEntries(Object.keys(ieee).map((key) => [key, handler]));
  expectSame(f(...inputs.map((input) => input.subarray(0, -1)), { ...handlers, out: inputs[0].subarray(1) }));

  const source = uncompiled(packageName)[name];
  expectSame(points.map((args, i) => (i % 4 === 0 ? source(...args, ieee) : expected[i])));
}

/** Promotion changes the last bits of a result and nothing else. The tables hold it to its bound. */
function testPromotion(packageName: string, name: string): void {
  const f = built(packageName)[name];
  const points = hardArguments(1, 300);
  const outcome = (x: number, policy: object): number | string => {
    try {
      return f(x, { underflowError: 'throw', ...policy });
    } catch (error) {
      return (error as Error).message;
    }
  };
  const difference = ([x]: number[]): string | undefined => {
    const [plain, promoted] = [outcome(x, {}), outcome(x, { promoteDouble: true })];
    const isClose =
      typeof plain === 'number' &&
      plain !== 0 &&
      Math.abs((promoted as number) - plain) <= 1e-13 * Math.abs(plain) + 5e-324;
    return isClose || Object.is(plain, promoted) ? undefined : `${promoted}, not ${plain}`;
  };
  expect(faults(points, difference)).toEqual([]);
  const policy = { ...ieee, promoteDouble: true };
  expect([...built(packageName, 'batch')[name](points.flat(), policy)]).toEqual(points.map(([x]) => f(x, policy)));
}

export function describeFamily(
  packageName: string,
  { compound, others = [], ranges, stride = 1 }: FamilyOptions = {},
): void {
  const scalar = built(packageName);
  const names = Object.keys(scalar).filter((name) => /^[a-z]/.test(name) && typeof scalar[name] === 'function');
  const numeric = names.filter((name) => !others.includes(name));
  const arityOf = (name: string): number => compound?.[name] ?? built(packageName, 'batch')[name].length;

  describeTables(packageName);

  describe('batch with WebAssembly, batch without it, batch on overlapping views, scalar and uncompiled source give the same bits', () => {
    test.each(numeric.filter((name) => !compound?.[name]))('%s', (name) =>
      withoutStacks(() => testBatch(packageName, name, arityOf(name), stride)),
    );
  });

  describe('promoteDouble keeps errors, limits and the sign of zero, and batch calls have its bits', () => {
    for (const name of numeric) if (arityOf(name) === 1) test(name, () => testPromotion(packageName, name));
  });

  describe('any double gives a result in range or a clear error', () => {
    test.each(numeric)('%s', (name) => {
      const range = ranges?.[name] ?? [-Infinity, Infinity];
      const points = thinned(hardArguments(arityOf(name)), stride);
      withoutStacks(() => expect(faults(points, (args) => faultAt(scalar[name], args, range))).toEqual([]));
    });
  });

  describe('what is not a number is a TypeError under every policy', () => {
    test.each(numeric)('%s', (name) => {
      const ones = Array<unknown>(arityOf(name)).fill(1);
      for (const wrong of [undefined, null, '1', 1n, [1]]) {
        for (const position of ones.keys()) {
          expect(() => scalar[name](...ones.map((one, i) => (i === position ? wrong : one)), ieee)).toThrow(/argument/);
        }
      }
    });
  });
}
