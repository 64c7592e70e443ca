/** Seeded random arguments: the same for every contestant and in every run. */
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Turns a uniform number of [0, 1) into one argument. */
export interface Sampler {
  (u: number): number;
  /** The value, if it is always the same. */
  readonly fixed?: number;
}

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

const KINDS = { '': uniform, 'log ': logUniform, 'int ': integer };

/** Reads a list such as `2.5, 0..1, log 1..1e6, int 0..30`: fixed, uniform, log-uniform, and uniform integer. */
export function parseRanges(text: string): Sampler[] {
  return text.split(', ').map((range) => {
    const [, kind, from, to] = /^(log |int |)(\S+?)(?:\.\.(\S+))?$/.exec(range) ?? [];
    if (to === undefined && kind === '' && Number.isFinite(+from)) return Object.assign(() => +from, { fixed: +from });
    if (!(+from < +to)) throw new Error(`"${range}" is neither a number nor a range such as 0..1`);
    return KINDS[kind as keyof typeof KINDS](+from, +to);
  });
}

export function draw(samplers: readonly Sampler[], count: number): Columns {
  const generator = xoroshiro128plus(SEED);
  // The first outputs still show the small seed.
  generator.jump();
  return samplers.map((sampler) =>
    new Float64Array(count).map(() => sampler.fixed ?? sampler(uniformFloat64(generator))),
  );
}
