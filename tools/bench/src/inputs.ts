/** Seeded random arguments: the same for every contestant and in every run. */
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Turns a uniform number of [0, 1) into one argument. */
export type Sampler = (u: number) => number;

/** One array for each argument of a function. */
export type Columns = readonly Float64Array[];

const SEED = 748;

export function uniform(from: number, to: number): Sampler {
  return (u) => from + (to - from) * u;
}

export function logUniform(from: number, to: number): Sampler {
  return (u) => from * (to / from) ** u;
}

/** Both ends included. */
export function integer(from: number, to: number): Sampler {
  return (u) => from + Math.floor((to - from + 1) * u);
}

export function draw(samplers: readonly Sampler[], count: number): Columns {
  const generator = xoroshiro128plus(SEED);
  // The first outputs still show the small seed.
  generator.jump();
  return samplers.map((sampler) => Float64Array.from({ length: count }, () => sampler(uniformFloat64(generator))));
}
