/** Gamma variables by Marsaglia and Tsang's method (2000), and the laws that are made from them. */
import { logSafe } from '@sf/core/internal';
import { exponentialTable, standardExponential } from './exponential';
import { exponential, normalSampler, normalTable, standardNormal } from './normal';
import { MOST_TRIALS, type Sampler, type Uniforms } from './uniforms';

/** Below the first shape a draw could underflow, and above the second the test of acceptance would cancel. */
const isServed = (shape: number): boolean => shape >= 0.06 && shape <= 1e9;

/** Fills `out` with d·(1 + c·z)³ for normal z, which is nearly a gamma variable, and is accepted nearly always. */
function fillGamma(out: Float64Array, uniforms: Uniforms, shape: number): Float64Array {
  const ziggurat = normalTable();
  const d = (shape < 1 ? shape + 1 : shape) - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  for (let i = 0; i < out.length; i++) {
    out[i] = NaN;
    for (let trial = 0; trial < MOST_TRIALS; trial++) {
      const z = standardNormal(ziggurat, uniforms);
      const root = 1 + c * z;
      if (!(root > 0)) continue;
      const v = root * root * root;
      const u = uniforms.next();
      if (u > 1 - 0.0331 * z * z * z * z && logSafe(u).hi > (z * z) / 2 + d * (1 - v + logSafe(v).hi)) continue;
      out[i] = d * v;
      break;
    }
  }
  if (shape >= 1) return out;
  // A variable of the shape a + 1, times U^(1/a), has the shape a.
  const exponentials = exponentialTable();
  for (let i = 0; i < out.length; i++) out[i] *= exponential(-standardExponential(exponentials, uniforms) / shape);
  return out;
}

/** scale·G for the power 1, and scale/G for -1. */
export function gammaSampler(shape: number, scale: number, power: -1 | 1): Sampler | undefined {
  if (!isServed(shape)) return undefined;
  return (out, uniforms) => {
    fillGamma(out, uniforms, shape);
    for (let i = 0; i < out.length; i++) out[i] = power > 0 ? scale * out[i] : scale / out[i];
  };
}

/** The second variable of a pair is drawn so many at a time, which bounds the memory. */
const BLOCK = 4096;

/** Draws by `first`, and has `join` combine each block with gamma variables. */
function withGamma(first: Sampler, shape: number, join: (out: Float64Array, gammas: Float64Array) => void): Sampler {
  return (out, uniforms) => {
    const gammas = new Float64Array(Math.min(out.length, BLOCK));
    for (let from = 0; from < out.length; from += BLOCK) {
      const block = out.subarray(from, from + BLOCK);
      first(block, uniforms);
      join(block, fillGamma(gammas.subarray(0, block.length), uniforms, shape));
    }
  };
}

export function betaSampler(alpha: number, beta: number): Sampler | undefined {
  if (!isServed(alpha) || !isServed(beta)) return undefined;
  return withGamma(
    (out, uniforms) => fillGamma(out, uniforms, alpha),
    beta,
    (out, gammas) => {
      for (let i = 0; i < out.length; i++) out[i] /= out[i] + gammas[i];
    },
  );
}

export function fisherSampler(df1: number, df2: number): Sampler | undefined {
  const numerator = gammaSampler(df1 / 2, df2 / df1, 1);
  if (!numerator || !isServed(df2 / 2)) return undefined;
  return withGamma(numerator, df2 / 2, (out, gammas) => {
    for (let i = 0; i < out.length; i++) out[i] /= gammas[i];
  });
}

export function studentSampler(df: number): Sampler | undefined {
  if (!isServed(df / 2)) return undefined;
  return withGamma(normalSampler(0, Math.sqrt(df / 2)), df / 2, (out, gammas) => {
    for (let i = 0; i < out.length; i++) out[i] /= Math.sqrt(gammas[i]);
  });
}
