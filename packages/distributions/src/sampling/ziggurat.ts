/**
 * Marsaglia and Tsang's ziggurat (2000): a falling density is covered by layers of equal area, and most points of a layer
 * lie under the layer above. The leading bits of one uniform number pick the layer, and the rest the point in it.
 */
import { logSafe } from '@sf/core/internal';
import type { Uniforms } from './uniforms';

export const LAYERS = 256;

export interface Ziggurat {
  /** From the base up, and then 0. The base is as wide as it would be if it held the tail. */
  readonly widths: Float64Array;
  /** Of the bottom of each layer, and then 1. */
  readonly heights: Float64Array;
}

/**
 * @param edge Where the tail begins.
 * @param height The density there, which is 1 at 0.
 * @param area Of a layer. With `edge`, it is the one for which the layers end at the height 1.
 * @param inverse The x at which the density has the logarithm -y.
 */
export function buildZiggurat(edge: number, height: number, area: number, inverse: (y: number) => number): Ziggurat {
  const [widths, heights] = [new Float64Array(LAYERS + 1), new Float64Array(LAYERS + 1).fill(1)];
  widths.set([area / height, edge]);
  heights.set([0, height]);
  for (let i = 2; i < LAYERS; i++) {
    heights[i] = heights[i - 1] + area / widths[i - 1];
    widths[i] = inverse(-logSafe(heights[i]).hi);
  }
  return { widths, heights };
}

/** -ln of a height drawn within a layer. A point is under the density if its own -ln is less. */
export function depthIn({ heights }: Ziggurat, layer: number, uniforms: Uniforms): number {
  return -logSafe(heights[layer] + uniforms.next() * (heights[layer + 1] - heights[layer])).hi;
}
