/** Draws that the references of several laws share. */
import { real, withPrecision } from '../mp/real';
import type { LawDraws } from './law';
import type { Random } from './random';

/** A number of deviations: in the bulk, out to where a tail underflows, or beyond. */
export function score(random: Random): number {
  return random.sign() * random.pick([random.uniform(0, 3), random.uniform(0, 38), random.log(1e-3, 300)]);
}

/** These two are the same on every engine. */
export const exp = (y: number): number => withPrecision(64, () => real(y).exp().toNumber());

export const log = (x: number): number => withPrecision(64, () => real(x).log().toNumber());

export const anySize = (random: Random): number => random.log(1e-320, 1e308);
export const ifPositive = (args: number[]): number[] | false => args.every((arg) => arg > 0) && args;

export const usualShape = (random: Random): number => random.pick([random.integer(1, 40), random.log(0.05, 500)]);

/** From 1e-300 to 1e300, and often where a law becomes narrower than the gaps between doubles. */
export const anyShape = (random: Random): number =>
  random.pick([random.log(1e-300, 1e300), random.log(1e-300, 1e300), random.log(1e14, 1e38), random.log(1e-25, 1e14)]);

/** Another shape, which may be of the same size. */
export const shapeBeside = (random: Random, shape: number): number =>
  random.pick([anyShape(random), anyShape(random), usualShape(random), shape * random.log(1e-3, 1e3)]);

/** A gamma variable of this shape over its mean, some deviations from 1. */
export function nearOne(random: Random, shape: number): number {
  const z = score(random) / Math.sqrt(Math.max(shape, 0.3));
  return z > 0 ? 1 + z + (z * z) / 3 : exp(z - (z * z) / 6);
}

/** The same, or else a ratio that is far from 1 in deviations or in size. */
export function anyRatio(random: Random, shape: number): number {
  const near = nearOne(random, shape);
  return random.pick([near, near, near, random.near(1, 0.9), random.log(1e-300, 1e300)]);
}

/** A cumulative hazard: in the bulk, out to where the upper tail underflows, or of any size. */
export const decay = (r: Random): number => r.pick([r.uniform(0, 5), r.uniform(0, 745), r.log(1e-300, 1e6)]);

export function intervalDraws(complete: (r: Random, a: number, b: number) => number[]): LawDraws {
  const within = (r: Random, a: number, b: number): number[] | false => {
    const step = (b / 2 - a / 2) * r.pick([r.uniform(0, 1), r.log(1e-17, 1), r.log(1e-320, 1)]);
    const x = r.pick([a + step, b - step]);
    return x > a && x < b && [...complete(r, a, b), x];
  };
  return {
    usual: (r) => within(r, r.uniform(-10, 10), r.uniform(-10, 10)),
    'any size': (r) => within(r, r.pick([0, -anySize(r), -1.7e308]), r.pick([0, anySize(r), 1.7e308])),
  };
}

export const apex = (r: Random, a: number, b: number): number => {
  const step = (b / 2 - a / 2) * r.pick([0, 1, r.uniform(0, 1), r.log(1e-20, 1)]);
  return r.pick([a + step, b - step]);
};
