import { Call, checkFunction, increasingRoot, isList, nextAfter, show } from '@sf/core/internal';
import type { Distribution } from '@sf/distributions';
import { leastInteger } from '../discrete/search';
import { attempt } from './family';

/** The tail that is found may miss its aim by this part, or else must cross it within a few doubles. */
const TOLERANCE = 1e-6;

/** The value nearest to an end of the range at which there is a law. An open end, such as 0 or ∞, has none itself. */
function nearestLaw(make: (t: number) => Distribution, end: number, other: number): number {
  const next = Number.isFinite(end)
    ? end === 0
      ? Math.sign(other) * 1e-300
      : nextAfter(end, other)
    : Math.sign(end) * 1e300;
  return attempt(() => make(end)) || Math.abs(next - end) > Math.abs(other - end) ? end : next;
}

/**
 * The t in a range at which `make(t).cdf(x)` is p. Boost: `find_degrees_of_freedom`, `find_non_centrality`,
 * `find_minimum_number_of_trials`, `find_location`, `find_scale` and their kin.
 *
 * The cdf must pass p once over the range, whose ends may be infinite, and need not have a law themselves. If the law takes
 * only whole numbers, the result is the least at which the cdf has reached or passed p.
 *
 * @example
 * findParameter((df) => new ChiSquaredDistribution(df), 18.307038053275146, 0.95, [0, Infinity]).toFixed(9); // '10.000000000'
 * findParameter((trials) => new BinomialDistribution(trials, 0.01), 0, 0.05, [0, 1e6]); // 299
 */
export function findParameter(
  make: (t: number) => Distribution,
  x: number,
  p: number,
  range: readonly [lower: number, upper: number],
): number {
  checkFunction('findParameter: make', make);
  if (!isList(range) || range.length !== 2)
    throw new TypeError(`findParameter: the range must be [lower, upper], not ${show(range)}`);
  const call = new Call('findParameter', [make, x, p, range], undefined);
  if (new Call('findParameter', [x, p, ...range], undefined).hasNaN()) return NaN;
  if (!(p > 0 && p < 1)) return call.domainError('p must be between 0 and 1');
  if (!(range[0] < range[1])) return call.domainError(`the range is from ${range[0]} to ${range[1]}; it must rise`);

  const [lower, upper] = [nearestLaw(make, range[0], range[1]), nearestLaw(make, range[1], range[0])];
  // The smaller tail keeps its relative accuracy.
  const excess = (t: number): number => (p <= 0.5 ? make(t).cdf(x) - p : 1 - p - make(t).survival(x));
  const middle = upper - lower < 1e290 ? lower / 2 + upper / 2 : Math.min(Math.max(1, lower + 1), upper - 1);
  const whole = Math.floor(middle);
  const isWhole = whole + 1 <= upper && !attempt(() => make(whole + 0.5)) && !!attempt(() => make(whole + 1));
  const [from, to] = isWhole ? [Math.ceil(lower), Math.floor(upper)] : [lower, upper];
  const [first, last] = [excess(from), excess(to)];
  if (first === 0 || (last === 0 && !isWhole)) return first === 0 ? from : to;
  if (!(Math.sign(first) * last <= 0)) {
    const [atFrom, atTo] = [from, to].map((t) => make(t).cdf(x));
    return call.domainError(`the cdf goes from ${atFrom} to ${atTo} over the range, and does not pass p`);
  }
  const rising = (t: number): number => -Math.sign(first) * excess(t);
  const guess = { x: middle, step: Math.min(to / 4 - from / 4, Math.abs(middle) || 1) };
  if (isWhole) return leastInteger((t) => rising(t) >= 0, guess, from, to);
  const root = increasingRoot(rising, guess, from, to);
  if (Math.abs(excess(root)) <= TOLERANCE * Math.min(p, 1 - p) || isSteep(rising, root, from, to)) return root;
  return call.domainError(`the cdf jumps over p at ${root}`);
}

/** Whether f rises further over many doubles than over a few. At a jump it does not. */
function isSteep(f: (t: number) => number, root: number, from: number, to: number): boolean {
  const [near, far] = [4, 64].map((count) => {
    const reach = count * Number.EPSILON * Math.abs(root);
    return f(Math.min(root + reach, to)) - f(Math.max(root - reach, from));
  });
  return far > 2 * near;
}
