import { logSafe } from '@sf/core/internal';
import { MOST_TRIALS, type Uniforms } from './uniforms';
import { buildZiggurat, depthIn, LAYERS, type Ziggurat } from './ziggurat';

const EDGE = 7.69711747013105;

let table: Ziggurat | undefined;

export const exponentialTable = (): Ziggurat =>
  (table ??= buildZiggurat(EDGE, 0.0004541343538414966, 0.003949659822581557, (y) => y));

/** The draw that begins with a uniform number, in full. */
function drawFrom(u: number, ziggurat: Ziggurat, uniforms: Uniforms): number {
  for (let trial = 0; trial < MOST_TRIALS; trial++, u = uniforms.next()) {
    const layer = (LAYERS * u) | 0;
    const x = (LAYERS * u - layer) * ziggurat.widths[layer];
    // Beyond the edge the law is itself again.
    if (layer === 0) return x < EDGE ? x : EDGE - logSafe(uniforms.next()).hi;
    if (x < depthIn(ziggurat, layer, uniforms)) return x;
  }
  return NaN;
}

/** The usual case is apart, and short enough to be inlined. */
export function standardExponential(ziggurat: Ziggurat, uniforms: Uniforms): number {
  const u = uniforms.next();
  const layer = (LAYERS * u) | 0;
  const x = (LAYERS * u - layer) * ziggurat.widths[layer];
  return x < ziggurat.widths[layer + 1] ? x : +drawFrom(u, ziggurat, uniforms);
}
