/**
 * The quick tier of laws on the integers. Nearly all the probability of a narrow law is on few counts, so the law keeps
 * each value that it works out there. A wide one goes straight to its kernels. A quantile walks from a guess.
 */
import { type Loop } from '@sf/core/internal';
import type { Law } from '../base/law';
import { type Hooks, type Kernel, type Kernels, type Tier, tierOf } from '../base/quickTier';
import { normalQuantileExtended } from '../normal/standard';
import { LOWER, type Side, UPPER } from '../tails/logTail';
import { isUsualProbability } from './arithmetic';

export type CountKernels<Constants> = Omit<Kernels<Constants>, 'point'>;

export type RoughMoments = readonly [mean: number, variance: number, skewness: number];

/** Values are kept within so many deviations of the mean, and so many counts more, if that makes at most so many. */
const KEPT_DEVIATIONS = 8;
const KEPT_MARGIN = 24;
const MOST_KEPT = 4096;

/** A law that is made for a few calls does not pay for a table. */
const KEPT_AFTER = 8;
const NONE = /* @__PURE__ */ new Float64Array(0);

/** The values of one method. Zero stands for one that is not known, so it is never kept. */
class Values {
  values = NONE;
  private calls = 0;

  constructor(
    readonly first: number,
    private readonly length: number,
    private readonly compute: (k: number) => number,
  ) {}

  at(k: number): number {
    const place = (k - this.first) | 0;
    const isKept = place + this.first === k && place >= 0 && place < this.values.length;
    if (isKept) return this.values[place] || (this.values[place] = this.compute(k));
    if (++this.calls === KEPT_AFTER) this.withTable();
    return this.compute(k);
  }

  withTable(): this {
    if (this.values === NONE) this.values = new Float64Array(this.length);
    return this;
  }
}

interface Counts {
  readonly least: number;
  readonly greatest: number;
  readonly mean: number;
  readonly deviation: number;
  readonly skewness: number;
  readonly masses: Values;
  readonly logMasses: Values;
  readonly lower: Values;
  readonly upper: Values;
}

const tails = (law: Counts, side: Side): Values => (side === LOWER ? law.lower : law.upper);

/** Two terms of the Cornish-Fisher expansion. @kernel */
function guessCount(p: number, side: number, mean: number, deviation: number, skewness: number): number {
  const z = normalQuantileExtended(Math.min(p, 1 - p), p > 0.5 ? -side : side).hi;
  return Math.floor(mean + deviation * (z + (Math.max(Math.min(skewness, 1), -1) * (z * z - 1)) / 6) + 0.5);
}

/** A guess that is further off than this is left to a search. */
const MOST_STEPS = 12;

function countPoint(p: number, law: Counts, side: Side): number {
  if (!isUsualProbability(p)) return NaN;
  const { least, greatest } = law;
  const tail = tails(law, side);
  let k = Math.max(Math.min(guessCount(p, side, law.mean, law.deviation, law.skewness), greatest - 1), least);
  if (!(k < 1e15)) return NaN;
  let margin = side * (p - tail.at(k));
  const isReached = margin >= 0;
  for (let steps = 0; steps < MOST_STEPS && margin === margin; steps++) {
    k += isReached ? -1 : 1;
    if (k < least || k === greatest) return Math.max(k, least);
    margin = side * (p - tail.at(k));
    if (isReached ? margin < 0 : margin >= 0) return isReached ? k + 1 : k;
  }
  return NaN;
}

/** Reads what is known, and has the other loop work out the rest. */
function lookUpLoop(known: Values, otherwise: Loop): Loop {
  const { first, values } = known.withTable();
  return (blocks, out, start, from, to) => {
    const block = blocks[0];
    for (let i = from; i < to; i++) {
      const place = (block[i] - first) | 0;
      const y = place + first === block[i] && place >= 0 && place < values.length ? values[place] : 0;
      if (Math.abs(y) > 0) out[start + i] = y;
      else otherwise(blocks, out, start, i, i + 1);
    }
  };
}

const NARROW: Kernels<Counts> = {
  density: { at: (k, law) => law.masses.at(k), loop: (law, _, otherwise) => lookUpLoop(law.masses, otherwise) },
  logDensity: {
    at: (k, law) => law.logMasses.at(k),
    loop: (law, _, otherwise) => lookUpLoop(law.logMasses, otherwise),
  },
  tail: {
    at: (x, law, side) => tails(law, side).at(Math.floor(x)),
    loop: (law, side, otherwise) => lookUpLoop(tails(law, side), otherwise),
  },
  point: { at: countPoint },
};

/** @param quick The kernels of the law, if it has any for these parameters. */
export function countTier<Constants>(
  owner: Law,
  [mean, variance, skewness]: RoughMoments,
  quick?: readonly [CountKernels<Constants>, Constants],
): Tier {
  const law = owner as unknown as Hooks;
  const { least, greatest } = law;
  const deviation = Math.sqrt(variance);
  const reach = KEPT_DEVIATIONS * deviation + KEPT_MARGIN;
  const first = Math.max(Math.floor(mean - reach), least);
  const length = Math.min(Math.ceil(mean + reach), greatest) - first + 1;
  const isNarrow = length > 0 && length <= MOST_KEPT && mean < 1e15;

  const valuesOf = (method: keyof CountKernels<Constants>, side: Side): Values => {
    const kernel: Kernel<Constants> | undefined = quick?.[0][method];
    return new Values(first, isNarrow ? length : 0, (k) => {
      if (!(Number.isInteger(k) && k >= least && k <= greatest) || (method === 'tail' && k === greatest)) return NaN;
      const y = kernel?.at(k, quick![1], side) || law[method](k, side);
      return y !== 0 && Number.isFinite(y) ? y : NaN;
    });
  };
  const [masses, logMasses] = [valuesOf('density', LOWER), valuesOf('logDensity', LOWER)];
  const [lower, upper] = [valuesOf('tail', LOWER), valuesOf('tail', UPPER)];
  const counts = { least, greatest, mean, deviation, skewness, masses, logMasses, lower, upper };
  if (isNarrow || !quick) return tierOf(NARROW, counts);
  return tierOf({ ...quick[0], point: { at: (p, _, side) => countPoint(p, counts, side) } }, quick[1]);
}
