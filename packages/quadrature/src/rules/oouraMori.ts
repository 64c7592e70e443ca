/**
 * Ooura and Mori's nodes for Fourier integrals (1999): x = M·φ(t) with M = π/h and
 * φ(t) = t / (1 - exp(-2t - α(1 - e⁻ᵗ) - β(eᵗ - 1))). They close in on 0 at one end, and on the zeros of the sine or cosine at the
 * other, both double exponentially.
 */
import { add, div, exp, expm1Extended, log, mul, neg, PI, PI_DD, sinCosExtended, sub, twoTo } from '@sf/core/internal';

const BETA = 0.25;

/** The nodes of one level for the frequency 1, in order. The weights include the sine or cosine. */
export interface FourierNodes {
  readonly xs: number[];
  readonly weights: number[];
}

/** The node at t = n·step, where n·π is a zero of the sine or cosine. @compact */
function nodeAt(n: number, step: number, alpha: number, isSine: boolean): { x: number; weight: number } {
  const t = n * step;
  if (t === 0) {
    const derivative = 2 + alpha + BETA;
    const x = PI / step / derivative;
    return { x, weight: PI * (0.5 + (alpha - BETA) / (2 * derivative * derivative)) * sinCosExtended(x).sin.hi };
  }
  const u = add(sub(2 * t, mul(expm1Extended(-t), alpha)), mul(expm1Extended(t), BETA));
  if (Math.abs(u.hi) > 700) return { x: NaN, weight: 0 };
  const uPrime = 2 + alpha * exp(-t) + BETA * exp(t);
  const denominator = neg(expm1Extended(neg(u)));
  const x = div(mul(PI_DD, n), denominator);
  const excess = div(1, expm1Extended(u));
  const derivative = div(sub(1, mul(mul(excess, t), uPrime)), denominator).hi;
  if (t < 0) {
    const oscillation = sinCosExtended(x);
    return { x: x.hi, weight: PI * derivative * (isSine ? oscillation.sin.hi : oscillation.cos.hi) };
  }
  // x is nπ·(1 + excess), so the oscillating factor is ±sin(nπ·excess), which keeps its digits as it vanishes.
  const sign = Math.ceil(n) % 2 === 0 ? 1 : -1;
  return { x: x.hi, weight: PI * derivative * sign * sinCosExtended(mul(mul(PI_DD, n), excess)).sin.hi };
}

function compute(level: number, isSine: boolean): FourierNodes {
  const step = 1 / twoTo(level);
  const m = PI / step;
  const alpha = BETA / Math.sqrt(1 + (m * log(1 + m)) / (4 * PI));
  const first = isSine ? 0 : 0.5;
  const nodes = [];
  for (let n = first - 1; ; n--) {
    const node = nodeAt(n, step, alpha, isSine);
    if (!(node.x > 0 && node.weight !== 0)) break;
    nodes.push(node);
  }
  nodes.reverse();
  for (let n = first; ; n++) {
    const node = nodeAt(n, step, alpha, isSine);
    if (n * step > 4 && Math.abs(node.weight) < 1e-30) break;
    nodes.push(node);
  }
  return { xs: nodes.map(({ x }) => x), weights: nodes.map(({ weight }) => weight) };
}

const caches: FourierNodes[][] = [[], []];

export function fourierNodes(level: number, isSine: boolean): FourierNodes {
  return (caches[isSine ? 0 : 1][level] ??= compute(level, isSine));
}
