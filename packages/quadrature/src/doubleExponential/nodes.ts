/** The nodes that tanh-sinh, exp-sinh and sinh-sinh share. Each is a rational function of exp(π/2·sinh t). */
import { exp, HALF_PI, twoTo } from '@sf/core/internal';

/** Here u reaches 1e307. */
const LAST_T = 6.8;

/** The nodes t > 0 that a level adds: the whole numbers at level 0, then the odd multiples of 2^-level. */
export interface Level {
  /** u = exp(π/2·sinh t). */
  readonly u: Float64Array;
  /** Its logarithmic derivative, π/2·cosh t. */
  readonly logDerivative: Float64Array;
}

const cache: Level[] = [];

/** The multiple of the step at which a level has its i-th node. */
export function indexOfNode(level: number, i: number): number {
  return level === 0 ? i + 1 : 2 * i + 1;
}

function compute(level: number): Level {
  const steps = LAST_T * twoTo(level);
  const count = Math.floor(level === 0 ? steps : (steps + 1) / 2);
  const u = new Float64Array(count);
  const logDerivative = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    const power = exp(indexOfNode(level, i) / twoTo(level));
    u[i] = exp((HALF_PI * (power - 1 / power)) / 2);
    logDerivative[i] = (HALF_PI * (power + 1 / power)) / 2;
  }
  return { u, logDerivative };
}

export function nodesOf(level: number): Level {
  return (cache[level] ??= compute(level));
}
