import { exp, logSafe } from '@sf/core/internal';
import { MOST_TRIALS, type Sampler, type Uniforms } from './uniforms';
import { buildZiggurat, depthIn, LAYERS, type Ziggurat } from './ziggurat';

const EDGE = 3.654152885361009;

let table: Ziggurat | undefined;

export const normalTable = (): Ziggurat =>
  (table ??= buildZiggurat(EDGE, 0.0012602859304985975, 0.004928673233974655, (y) => Math.sqrt(2 * y)));

/** A value beyond the edge, by Marsaglia's rejection from an exponential law (1964). */
function inTail(uniforms: Uniforms): number {
  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    const excess = -logSafe(uniforms.next()).hi / EDGE;
    if (excess * excess < -2 * logSafe(uniforms.next()).hi) return EDGE + excess;
  }
  return NaN;
}

/** The size of the draw that begins with a uniform number, in full. */
function sizeFrom(u: number, ziggurat: Ziggurat, uniforms: Uniforms): number {
  for (let trial = 0; trial < MOST_TRIALS; trial++, u = uniforms.next()) {
    const layer = (LAYERS * u) | 0;
    const x = (LAYERS * u - layer) * ziggurat.widths[layer];
    if (layer === 0) return x < EDGE ? x : inTail(uniforms);
    if (x * x < 2 * depthIn(ziggurat, layer, uniforms)) return x;
  }
  return NaN;
}

/** The first bit gives the sign. The usual case is apart, and short enough to be inlined. */
export function standardNormal(ziggurat: Ziggurat, uniforms: Uniforms): number {
  const twice = 2 * uniforms.next();
  const u = twice - (twice | 0);
  const layer = (LAYERS * u) | 0;
  const x = (LAYERS * u - layer) * ziggurat.widths[layer];
  return (2 * (twice | 0) - 1) * (x < ziggurat.widths[layer + 1] ? x : +sizeFrom(u, ziggurat, uniforms));
}

export const normalSampler =
  (mean: number, sd: number): Sampler =>
  (out, uniforms) => {
    const ziggurat = normalTable();
    for (let i = 0; i < out.length; i++) out[i] = mean + sd * standardNormal(ziggurat, uniforms);
  };

/** Below this part of mu, sigma would be lost in the rounding of the exponent. */
const LEAST_SIGMA = 1e-6;

/** As a kernel it boxes no number. @kernel @small */
export function exponential(y: number): number {
  return exp(y);
}

export function logNormalSampler(mu: number, sigma: number): Sampler | undefined {
  if (!(sigma > LEAST_SIGMA * Math.abs(mu))) return undefined;
  return (out, uniforms) => {
    normalSampler(mu, sigma)(out, uniforms);
    for (let i = 0; i < out.length; i++) out[i] = exponential(out[i]);
  };
}
