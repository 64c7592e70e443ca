/** What Bessel's and Airy's functions share for a large argument, in double-double. An order enters as μ = 4v². */
import { add, div, type DoubleDouble, type Extended, head, mul, pair, type SinCos, sub } from '@sf/core/internal';

/** From this argument on, the least term of Hankel's expansion is below NEGLIGIBLE. */
export const HANKEL_FROM = 37;
const NEGLIGIBLE = 1e-32;

/** The even and odd terms of Σ aₖ(v)/xᵏ (DLMF 10.17.1). With a sign of -1 each series alternates. @compact */
function hankelSums(mu: Extended, x: Extended, sign: number): DoubleDouble[] {
  const sums = [pair(1), pair(0)];
  let term = pair(1);
  for (let k = 1; Math.abs(term.hi) > NEGLIGIBLE && head(x) * NEGLIGIBLE < 1; k++) {
    term = div(mul(term, sub(mu, (2 * k - 1) * (2 * k - 1))), mul(x, k % 2 === 0 ? 8 * k * sign : 8 * k));
    sums[k % 2] = add(sums[k % 2], term);
  }
  return sums;
}

/** J and Y over their amplitude √(2/πx), given the phase x - vπ/2 - π/4 (DLMF 10.17.3, 10.17.4). @compact */
export function oscillations(mu: Extended, x: Extended, { sin, cos }: SinCos): DoubleDouble[] {
  const [even, odd] = hankelSums(mu, x, -1);
  return [sub(mul(even, cos), mul(odd, sin)), add(mul(even, sin), mul(odd, cos))];
}

/** I over exp(x)/√(2πx) (DLMF 10.40.1). @compact */
export function growth(mu: Extended, x: Extended): DoubleDouble {
  const [even, odd] = hankelSums(mu, x, 1);
  return sub(even, odd);
}

/** From this argument on `decay` serves. */
export const DECAY_FROM = 6;

/**
 * K over exp(-x)·√(π/2x), by the backward recurrence of U(v + k + ½, 2v + 1, 2x) and its sum rule (Temme, J. Comput.
 * Phys. 19, 1975). The error after n levels is near exp(x - √(8nx)).
 * @compact
 */
export function decay(mu: Extended, x: Extended): DoubleDouble {
  const weight = (k: number): DoubleDouble => sub((k - 0.5) * (k - 0.5), mul(mu, 0.25));
  let [ratio, sum] = [pair(0), pair(1)];
  for (let k = Math.ceil(500 / head(x)) + 20; k > 0; k--) {
    ratio = div(1, sub(mul(add(x, k), 2), mul(weight(k + 1), ratio)));
    sum = add(1, mul(div(mul(weight(k), ratio), k), sum));
  }
  return div(1, sum);
}
