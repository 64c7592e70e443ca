/** A range as a few finite spans. An infinite tail becomes one by the reciprocal of x. */
import { type Integration, type Sequence, WIDEST_ZERO } from '../integration';
import { type Edge, edgeAt, type Integrand, openEdge, type Panel } from './panel';
import { cutsBetween } from './partition';

export type MappedPanel = Panel & { readonly integrand: Integrand };

export type Span = [integrand: Integrand, lower: Edge, upper: Edge];

/** f(x)·|dx/du| for x = scale/u, which takes u in (0, 1) to the range from `scale` outwards. */
function reciprocal(integration: Integration, scale: number): Integrand {
  const xAt = (u: number): number => Math.sign(scale) * Math.min(Math.abs(scale / u), Number.MAX_VALUE);
  const integrand: Integrand = {
    re: 0,
    im: 0,
    nonFiniteAt: (u: number) => integration.nonFiniteAt(xAt(u)),
    findNonZero({ origin, first, ratio, step, count }: Sequence): number | undefined {
      for (let i = 0, d = first; i < count; i++, d = ratio * d + step) {
        if (edgeAt(integrand, origin + d).size > 0) return origin + d;
      }
      return undefined;
    },
    evaluate(u: number): boolean {
      const x = xAt(u);
      const isFinite = integration.evaluate(x);
      integrand.re = (integration.re * Math.abs(x)) / u;
      integrand.im = (integration.im * Math.abs(x)) / u;
      return isFinite;
    },
  };
  return integrand;
}

/** A wide range is cut at the origin. */
export function finiteSpans(
  integration: Integration,
  a: number,
  b: number,
  breakpoints: readonly number[] = [],
): Span[] {
  const [first, last] = [1, -2].map((place) => cutsBetween(a, b, breakpoints).at(place)!);
  const from = a > -Infinity ? a : Math.max(Math.min(-1, 2 * first), -Number.MAX_VALUE);
  const to = b < Infinity ? b : Math.min(Math.max(1, 2 * last), Number.MAX_VALUE);
  const cuts = cutsBetween(from, to, b - a > WIDEST_ZERO ? [0, ...breakpoints] : breakpoints);
  const spans = cuts.slice(1).map((x, i): Span => [integration, openEdge(cuts[i]), openEdge(x)]);
  if (from !== a) spans.push([reciprocal(integration, from), openEdge(0), openEdge(1)]);
  if (to !== b) spans.push([reciprocal(integration, to), openEdge(0), openEdge(1)]);
  return spans;
}
