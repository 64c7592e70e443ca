/** Arguments for property tests. */
import fc from 'fast-check';

export const SEED = Number(process.env.SF_SEED ?? 1);

const SIZES = [0, 5e-324, 1e-310, 1e-300, 1e-20, 0.5, 1 - 2 ** -53, 1, 1 + 2 ** -52, 2, 3, 170.5, 1e5];
const HUGE_SIZES = [2 ** 31, 2 ** 53 - 1, 2 ** 53, 1e20, 1e155, 1e300, Number.MAX_VALUE, Infinity];

export const SPECIAL_DOUBLES = [...[...SIZES, ...HUGE_SIZES].flatMap((size) => [size, -size]), NaN];

const unit = fc.noBias(fc.integer({ min: 0, max: 2 ** 53 - 1 })).map((n) => n / 2 ** 53);

/** Evenly spread over an interval; fast-check's own doubles are evenly spread over bit patterns. */
export const uniform = (from: number, to: number): fc.Arbitrary<number> => unit.map((u) => from + u * (to - from));

export const logUniform = (from: number, to: number): fc.Arbitrary<number> =>
  uniform(Math.log(from), Math.log(to)).map(Math.exp);

/** Special values, random bit patterns and everyday numbers. Most are positive, as most domains are. */
export const anyDouble: fc.Arbitrary<number> = fc.oneof(
  fc.noBias(fc.constantFrom(...SPECIAL_DOUBLES)),
  fc.noBias(fc.constantFrom(...SIZES, ...HUGE_SIZES)),
  fc.noBias(fc.double()),
  logUniform(5e-324, 1e308),
  logUniform(1e-20, 1e20),
  uniform(0, 1),
  uniform(-40, 40),
  fc.noBias(fc.integer({ min: -3, max: 40 })),
);

/** The draws are seeded, so each function of an arity gets the same ones. */
const samples = new Map<string, number[][]>();

/** Every special value or pair of them, and random draws. `SF_DRAWS=100000` searches harder. */
export function hardArguments(arity: number, draws = Number(process.env.SF_DRAWS ?? 1500)): number[][] {
  const singles = SPECIAL_DOUBLES.map((x) => [x]);
  const special = [singles, singles.flatMap(([x]) => SPECIAL_DOUBLES.map((y) => [x, y]))][arity - 1] ?? [];
  const key = `${arity} ${draws}`;
  if (!samples.has(key))
    samples.set(key, fc.sample(fc.array(anyDouble, { minLength: arity, maxLength: arity }), draws));
  return [...special, ...samples.get(key)!.map((args) => [...args])];
}
