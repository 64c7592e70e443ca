/** The suites that every `/complex` entry runs. They take their lists from its exports, and its tables from `describeTables`. */
import { ieee, MathError } from '@sf/core';
import { built, uncompiled } from './built';
import { complexArguments } from './complexRows';
import { hardArguments, SPECIAL_DOUBLES } from './doubles';
import { faults, thinned, withoutStacks } from './family';
import { readReference, referenceNames } from './tables';

type Complex = { re: number; im: number };

export interface ComplexFamilyOptions {
  /** Exports that are exact or real, and so have tests of their own in place of a table. */
  untabulated?: string[];
  /** For a function whose own mirror image it is not: f(conj z) as the conjugate of another call. */
  mirrors?: Record<string, (...args: never[]) => Complex>;
  /** The real form of each function, where that has another name. It is `undefined` where there is none. */
  realForms?: Record<string, ((...args: unknown[]) => number) | undefined>;
  /** One in so many hard arguments is tried. */
  stride?: number;
}

const numbersIn = (value: number | Complex): number[] => (typeof value === 'number' ? [value] : [value.re, value.im]);
const conjugate = <T>(z: T): T =>
  typeof z === 'number' ? z : ({ re: (z as Complex).re, im: -(z as Complex).im } as T);
const size = ({ re, im }: Complex): number => Math.hypot(re, im);

/** That some complex terms sum to zero, within so many ulps of the largest. */
export function expectComplexSum(terms: Complex[], ulps: number): void {
  const sum = terms.reduce((a, b) => ({ re: a.re + b.re, im: a.im + b.im }));
  expect(size(sum) / (Number.EPSILON * Math.max(...terms.map(size)))).toBeLessThanOrEqual(ulps);
}

function differences(points: number[][], actual: number[][], expected: number[][]): string[] {
  return faults(points, (_, i) =>
    expected[i].every((part, j) => Object.is(part, actual[i][j])) ? undefined : `${actual[i]}, not ${expected[i]}`,
  );
}

function faultAt(f: (...args: unknown[]) => Complex, numbers: number[]): string | undefined {
  try {
    const parts = numbersIn(f(...complexArguments(numbers)));
    if (numbers.includes(NaN)) return parts.every(Number.isNaN) ? undefined : 'NaN is not passed on';
    if (parts.includes(NaN)) return 'a silent NaN';
    return numbers.every(Number.isFinite) && !parts.every(Number.isFinite) ? 'a silent infinity' : undefined;
  } catch (error) {
    if (!(error instanceof MathError)) throw error;
    return /did not converge/.test(error.message) || !/\{ re: /.test(error.message) ? error.message : undefined;
  }
}

export function describeComplexFamily(packageName: string, options: ComplexFamilyOptions = {}): void {
  const { untabulated = [], mirrors = {}, realForms = {}, stride = 5 } = options;
  const [scalar, batch] = ['complex', 'complexBatch'].map((entry) => built(packageName, entry));
  const names = Object.keys(scalar);
  const rowsOf = (name: string): number[][] =>
    untabulated.includes(name)
      ? []
      : readReference(packageName, `complex.${name}`).rows.map(({ args }) => args.slice(1));
  const arityOf = (name: string): number => rowsOf(name)[0]?.length ?? 2 * batch[name].length;

  /** Every pair of special values as the last argument, after a few first ones, and random draws. */
  function hardRows(name: string): number[][] {
    const firsts = [
      [[]],
      [[0], [-1], [2.5], [-1000.25], [1e6]],
      [
        [2, 0],
        [-0.5, 3],
        [Infinity, 0],
        [0, 0],
      ],
    ][arityOf(name) - 2];
    const pairs = SPECIAL_DOUBLES.flatMap((x) => SPECIAL_DOUBLES.map((y) => [x, y]));
    const special = pairs.map((z, i) => [...firsts[Math.floor(i / stride) % firsts.length], ...z]);
    return thinned([...special, ...hardArguments(arityOf(name)).slice(-1500)], stride);
  }
  const pointsOf = (name: string): number[][] => [...rowsOf(name), ...thinned(hardRows(name), 3)];
  const results = (f: (...args: unknown[]) => Complex, points: number[][]): number[][] =>
    points.map((args) => numbersIn(f(...complexArguments(args), ieee)));

  test('every complex function has a batch form and a table', () => {
    expect(Object.keys(batch).sort()).toEqual([...names].sort());
    const tabulated = referenceNames(packageName).flatMap((name) => /^complex\.(.*)/.exec(name)?.[1] ?? []);
    expect([...tabulated, ...untabulated].sort()).toEqual([...names].sort());
  });

  describe('batch, batch in place, scalar and uncompiled source give the same bits', () => {
    test.each(names)('%s', (name) => {
      const points = pointsOf(name);
      const expected = results(scalar[name], points);
      const calls = points.map(complexArguments);
      const columns = calls[0].map((_, i) => Float64Array.from(calls.flatMap((args) => numbersIn(args[i]))));
      const width = expected[0].length;
      const split = (out: Float64Array): number[][] =>
        points.map((_, i) => [...out.subarray(width * i, width * (i + 1))]);
      expect(differences(points, split(batch[name](...columns, ieee)), expected)).toEqual([]);
      const out = columns.at(-1)!.subarray(0, width * points.length);
      expect(differences(points, split(batch[name](...columns, { ...ieee, out })), expected)).toEqual([]);
      const source = uncompiled(packageName, 'complex')[name];
      expect(differences(thinned(points, 6), results(source, thinned(points, 6)), thinned(expected, 6))).toEqual([]);
    });
  });

  describe('any doubles give a result or a clear error', () => {
    test.each(names)('%s', (name) =>
      withoutStacks(() => expect(faults(hardRows(name), (args) => faultAt(scalar[name], args))).toEqual([])),
    );
  });

  describe('f(conj z) is conj f(z)', () => {
    test.each(names.filter((name) => !untabulated.includes(name)))('%s', (name) => {
      const mirror = (mirrors[name] ?? scalar[name]) as (...args: unknown[]) => Complex;
      const differs = (numbers: number[]): string | undefined => {
        const args = complexArguments(numbers);
        const [a, b] = [scalar[name](...args.map(conjugate), ieee), conjugate(mirror(...args, ieee))].map(numbersIn);
        return a.every((part, i) => part === b[i] || Object.is(part, b[i])) ? undefined : `${a}, not ${b}`;
      };
      expect(faults(pointsOf(name), differs)).toEqual([]);
    });
  });

  describe('on the real axis it has the bits of the real function', () => {
    const realOf = (name: string): ((...args: unknown[]) => number) | undefined =>
      name in realForms ? realForms[name] : built(packageName)[name];
    test.each(names.filter(realOf))('%s', (name) => {
      const reals = hardArguments(batch[name].length, 200).slice(-300);
      const differs = (numbers: number[], i: number): string | undefined => {
        const expected = realOf(name)!(...numbers, ieee);
        const args = numbers.map((re, j) => (j < arityOf(name) % 2 ? re : { re, im: i % 2 ? 0 : -0 }));
        const { re, im } = scalar[name](...args, ieee);
        return Number.isNaN(expected) || (Object.is(re, expected) && (im === 0 || !Number.isFinite(re)))
          ? undefined
          : `${re}, ${im}, not ${expected}`;
      };
      expect(faults(reals, differs)).toEqual([]);
    });
  });

  describe('any object with numeric re and im is accepted, and all else is a TypeError under every policy', () => {
    class Foreign {
      get re(): number {
        return 1;
      }
      get im(): number {
        return 1;
      }
    }
    test.each(names)('%s', (name) => {
      const ones = complexArguments(Array(arityOf(name)).fill(1));
      expect(scalar[name](...ones.slice(0, -1), new Foreign(), 7)).toEqual(scalar[name](...ones));
      for (const [position, one] of ones.entries()) {
        const other = typeof one === 'number' ? { re: 1, im: 0 } : 1;
        for (const wrong of [
          undefined,
          null,
          '1',
          1n,
          [1, 1],
          { re: 1 },
          { re: '1', im: 1 },
          { re: 1, im: 1n },
          other,
        ]) {
          const args = ones.map((right, i) => (i === position ? wrong : right));
          expect(() => scalar[name](...args, ieee)).toThrow(`argument ${position + 1}`);
        }
      }
    });
  });
}
