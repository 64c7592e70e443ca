/** Kronrod's extension of a Gauss-Legendre rule. Its new nodes are the zeros of the Stieltjes polynomial Eₙ₊₁. */
import { add, div, type DoubleDouble, mul, pair, sub } from '@sf/core/internal';
import { legendreNodes } from './classical';
import { Rule } from './rule';

/** The order of the Gauss rule, which must be even. */
const N = 10;

const NEWTON_STEPS = 8;

/** (2k - 1)!!/k!, which is exact in doubles for the k needed. */
function adams(k: number): number {
  let product = 1;
  for (let i = 1; i <= k; i++) product = (product * (2 * i - 1)) / i;
  return product;
}

/** Half the integral of PᵢPⱼPₖ, by Adams's formula, where i + j + k is even. @compact */
function tripleProduct(i: number, j: number, k: number): DoubleDouble {
  const s = (i + j + k) / 2;
  return div(mul(mul(adams(s - i), adams(s - j)), adams(s - k)), mul(adams(s), 2 * s + 1));
}

/** Eₙ₊₁ as a series of Legendre polynomials: PₙEₙ₊₁ is orthogonal to every Pₖ up to k = n. @compact */
function stieltjesSeries(): DoubleDouble[] {
  const series: DoubleDouble[] = [];
  for (let j = 0; j <= N + 1; j++) series.push(pair(j === N + 1 ? 1 : 0));
  for (let k = 1; k < N; k += 2) {
    let sum = pair(0);
    for (let j = N - k + 2; j <= N + 1; j += 2) sum = sub(sum, mul(series[j], tripleProduct(N, j, k)));
    series[N - k] = div(sum, tripleProduct(N, N - k, k));
  }
  return series;
}

/** Eₙ₊₁, Pₙ and their derivatives at x. @compact */
function evaluate(series: DoubleDouble[], x: DoubleDouble): Record<'e' | 'ePrime' | 'p' | 'pPrime', DoubleDouble> {
  const values = [pair(1), x];
  const derivatives = [pair(0), pair(1)];
  let e = mul(series[1], x);
  let ePrime = series[1];
  for (let k = 1; k <= N; k++) {
    values.push(div(sub(mul(mul(x, 2 * k + 1), values[k]), mul(values[k - 1], k)), k + 1));
    derivatives.push(add(derivatives[k - 1], mul(values[k], 2 * k + 1)));
    e = add(e, mul(series[k + 1], values[k + 1]));
    ePrime = add(ePrime, mul(series[k + 1], derivatives[k + 1]));
  }
  return { e, ePrime, p: values[N], pPrime: derivatives[N] };
}

/** @compact */
function generate(): Rule {
  const series = stieltjesSeries();
  const gauss = legendreNodes(N);
  const nodes = [];
  for (let i = 0; i <= gauss.length; i++) {
    // A new node lies in each gap between the old ones.
    let x = pair(i === 0 ? 0 : (gauss[i - 1].x.hi + (i < gauss.length ? gauss[i].x.hi : 1.02)) / 2);
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const at = evaluate(series, x);
      x = sub(x, div(at.e, at.ePrime));
    }
    const atNew = evaluate(series, x);
    const weight = div(2, mul(mul(atNew.p, atNew.ePrime), N + 1)).hi;
    nodes.push({ x: x.hi, weight, nullWeight: weight });
    if (i === gauss.length) break;
    const atOld = evaluate(series, gauss[i].x);
    const change = div(2, mul(mul(atOld.pPrime, atOld.e), N + 1));
    nodes.push({ x: gauss[i].x.hi, weight: add(gauss[i].weight, change).hi, nullWeight: change.hi });
  }
  return new Rule(nodes);
}

/** The weights that give the value at 1 of the polynomial through the nodes. */
function extrapolation(xs: Float64Array): Float64Array {
  return xs.map((x) =>
    xs.reduce((product, other) => (other === x ? product : (product * (1 - other)) / (x - other)), 1),
  );
}

let cached: { rule: Rule; toEdge: Float64Array } | undefined;

/** The 21-point rule, whose null weights are its difference from the 10-point Gauss rule. */
export function kronrodRule(): { rule: Rule; toEdge: Float64Array } {
  if (cached) return cached;
  const rule = generate();
  return (cached = { rule, toEdge: extrapolation(rule.xs) });
}
