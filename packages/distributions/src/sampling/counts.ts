/**
 * Poisson and binomial counts. A small mean is inverted by a walk up from 0. A larger one takes Hörmann's transformed
 * rejection, PTRS (Insurance: Mathematics and Economics 12, 1993) or BTRS (J. Stat. Comput. Simul. 46, 1993).
 */
import type { SearchHooks } from '../base/defaults';
import type { Tier } from '../base/quickTier';
import { LOWER } from '../tails/logTail';
import { MOST_TRIALS, type Sampler } from './uniforms';

/** Hörmann's constants hold from the first mean on. Up to the second, rounding moves no count's boundary by 1e-5. */
const REJECTION_FROM = 10;
const REJECTION_TO = 1e10;

/** Beyond this count the tail of a mean below 10 is less than any uniform number. */
const LONGEST_WALK = 64;

type Mass = (k: number) => number;

/** The masses of a law, with no say for its policy: a trial far in a tail is no underflow of the caller's. */
export function quietMass(law: object): Mass {
  const hooks = law as SearchHooks;
  const { kernels, constants } = hooks.lazyTier.of(law) as Tier;
  return (k) =>
    k >= 0 && k <= hooks.greatest && k < Infinity ? kernels.density.at(k, constants, LOWER) || hooks.density(k) : 0;
}

function byWalk(mass: Mass): Sampler {
  return (out, uniforms) => {
    const cdf = new Float64Array(LONGEST_WALK + 1).fill(Infinity);
    for (let i = 0, known = 0, total = 0; i < out.length; i++) {
      const u = uniforms.next();
      for (; total < u && known < LONGEST_WALK; known++) cdf[known] = total += mass(known);
      let k = 0;
      while (cdf[k] < u) k++;
      out[i] = k < LONGEST_WALK ? k : NaN;
    }
  };
}

/** With u from -½ to ½ and w = ½ - |u|, the count is ⌊centre + (2a/w + b)·u⌋, under a hat of height/(a/w² + b). */
interface Hat {
  readonly a: number;
  readonly b: number;
  readonly centre: number;
  readonly height: number;
  /** The part of the hat that is under the law wherever w is at least 0.07. */
  readonly squeeze: number;
}

function byRejection(mass: Mass, { a, b, centre, height, squeeze }: Hat): Sampler {
  return (out, uniforms) => {
    for (let i = 0; i < out.length; i++) {
      out[i] = NaN;
      for (let trial = 0; trial < MOST_TRIALS; trial++) {
        const u = uniforms.next() - 0.5;
        const v = uniforms.next();
        const w = 0.5 - Math.abs(u);
        const k = Math.floor(centre + ((2 * a) / w + b) * u);
        if ((w < 0.07 || v > squeeze) && !((v * height) / (a / (w * w) + b) < mass(k))) continue;
        out[i] = k;
        break;
      }
    }
  };
}

export function poissonSampler(mass: Mass, mean: number): Sampler | undefined {
  if (mean < REJECTION_FROM) return byWalk(mass);
  if (mean > REJECTION_TO) return undefined;
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const [height, squeeze] = [1.1239 + 1.1328 / (b - 3.4), 0.9277 - 3.6224 / (b - 2)];
  return byRejection(mass, { a: -0.059 + 0.02483 * b, b, centre: mean + 0.43, height, squeeze });
}

export function binomialSampler(mass: Mass, trials: number, p: number): Sampler | undefined {
  if (p > 0.5) {
    const failures = trials < 2e15 ? binomialSampler((k) => mass(trials - k), trials, 1 - p) : undefined;
    if (!failures) return undefined;
    return (out, uniforms) => {
      failures(out, uniforms);
      for (let i = 0; i < out.length; i++) out[i] = trials - out[i];
    };
  }
  const mean = trials * p;
  if (mean < REJECTION_FROM) return byWalk(mass);
  if (mean > REJECTION_TO) return undefined;
  const deviation = Math.sqrt(mean * (1 - p));
  const b = 1.15 + 2.53 * deviation;
  const height = (2.83 + 5.1 / b) * deviation * mass(Math.floor(mean + p));
  return byRejection(mass, {
    a: -0.0873 + 0.0248 * b + 0.01 * p,
    b,
    centre: mean + 0.5,
    height,
    squeeze: 0.92 - 4.2 / b,
  });
}
