/**
 * A complex function is measured one part at a time. The arguments of a row are which part, 0 or 1; then any real
 * argument; and then the two parts of each complex one.
 */
import { complex, type Complex, halfTurns as unitAt } from '../mp/complex';
import { type Real, scoped, withPrecision } from '../mp/real';
import type { Random } from './random';
import type { Reference } from './reference';

export const RE = 0;
export const IM = 1;

export type Draw = (random: Random) => number[];

export interface ComplexReference extends Pick<Reference, 'name' | 'ulps' | 'rows' | 'sweep'> {
  exact(...args: never[]): Complex;
  /** Whether a part is held to its own digits at these arguments. Otherwise its error counts against the modulus. */
  keepsDigits?(part: number, ...args: number[]): boolean;
  /** Draws of the arguments after the part. */
  regions: Record<string, Draw>;
  /** Arguments after the part, which every table and sweep includes with both parts. */
  points?: number[][];
}

function argumentsOf(numbers: Real[]): never[] {
  const reals = numbers.slice(0, numbers.length % 2);
  const parts = numbers.slice(reals.length);
  return [...reals, ...parts.flatMap((re, i) => (i % 2 ? [] : complex(re, parts[i + 1])))] as never[];
}

/** Beyond this, a small move of an argument takes a result out of the range of MPFR, or its series out of reach. */
const CLIMB_TO = 1500;

export function complexReference({ name, exact, keepsDigits, regions, points, ...rest }: ComplexReference): Reference {
  return {
    ...rest,
    name: `complex.${name}`,
    rows: rest.rows ?? 12,
    exact(part, ...numbers) {
      const whole = exact(...argumentsOf(numbers));
      const value = part.compare(RE) === 0 ? whole.re : whole.im;
      const keeps = keepsDigits?.(part.toNumber(), ...numbers.map((x) => x.toNumber()));
      return keeps ? value : { value, modulus: whole.abs() };
    },
    regions: Object.fromEntries(
      Object.entries(regions).map(([region, draw]) => [region, (random) => [random.pick([RE, IM]), ...draw(random)]]),
    ),
    points: points?.flatMap((args) => [RE, IM].map((part) => [part, ...args])),
    reaches: (args) => args.every((x) => Math.abs(x) < CLIMB_TO),
  };
}

/** The point of this modulus at an angle in half turns, by default at any. */
export function polar(random: Random, modulus: number, halfTurns = random.uniform(-1, 1)): number[] {
  return scoped(() => {
    const { re, im } = unitAt(halfTurns).mul(modulus);
    return [re.toNumber(), im.toNumber()];
  });
}

export const square =
  (reach: number): Draw =>
  (r) => [r.uniform(-reach, reach), r.uniform(-reach, reach)];
export const ring =
  (from: number, to: number): Draw =>
  (r) =>
    polar(r, r.log(from, to));
/** On either side of a circle where two methods meet. */
export const circle =
  (...radii: number[]): Draw =>
  (r) =>
    polar(r, r.near(r.pick(radii)));

/** A height of either sign, from the subnormals up. */
export const small = (r: Random): number => r.sign() * (r.unit() < 0.2 ? r.log(5e-324, 1e-20) : r.log(1e-20, 0.1));
export const nearRealAxis =
  (from: number, to: number): Draw =>
  (r) => [r.uniform(from, to), small(r)];
export const nearImaginaryAxis =
  (reach: number): Draw =>
  (r) => [r.pick([0, 1, 1]) * small(r), r.uniform(-reach, reach)];
/** Both sides of the negative axis. */
export const onCut =
  (from: number, to: number): Draw =>
  (r) => [-r.log(from, to), r.sign() * 0];

/** Next to a zero of f, which the secant method finds from a start. If it finds none, the point is near the start. */
export function nearZero(random: Random, f: (z: Complex) => Complex, [x, y]: number[]): number[] {
  const zero = withPrecision(80, () => {
    let [before, z] = [complex(x + 0.01, y), complex(x, y)];
    let last = f(before);
    for (let i = 0; i < 12 && z.sub(complex(x, y)).size() < 4; i++) {
      const value = f(z);
      [before, z, last] = [z, z.sub(value.mul(z.sub(before)).div(value.sub(last))), value];
      if (z.sub(before).size() < 1e-11) return [z.re.toNumber(), z.im.toNumber()];
    }
    return [x, y];
  });
  return polar(random, random.log(1e-8, 0.1)).map((offset, i) => zero[i] + offset);
}
