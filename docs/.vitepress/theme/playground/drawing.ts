/** The curve of a real function or a law's method, in a bounded time. */
import { plotSvg } from '@sf/testkit';
import type { State } from './address';
import { along, between, isDiscrete, orElse, type Range, readNumber, subjectOf, TooSlow } from './model';

const INTERVALS = 512;

export function rangeOf({ fields }: State): Range {
  const [from, to] = [fields.from, fields.to].map(readNumber);
  if (from < to && Number.isFinite(to - from)) return [from, to];
  throw new RangeError(`the range must go up by a finite amount, but is from ${from} to ${to}`);
}

/** Points of the curve in order. They are taken from coarse to fine, so that all the range has some when time is up. */
function sample(f: (x: number) => number, range: Range, place: (x: number) => number, deadline: number): number[][] {
  const points = new Map<number, number>();
  for (let stride = INTERVALS; stride >= 1; stride /= 2) {
    for (let i = 0; i <= INTERVALS && performance.now() < deadline; i += stride) {
      const x = place(between(range, i / INTERVALS));
      if (points.has(x) || x < range[0] || x > range[1]) continue;
      const y = orElse(() => f(x), NaN);
      points.set(x, y);
    }
  }
  return [...points].sort(([a], [b]) => a - b);
}

/** An SVG document of the given width. */
export function drawing(state: State, axis: number, xLabel: string, width: number): string {
  const range = rangeOf(state);
  const [from, to] = range;
  const name = state.entry.kind === 'law' ? state.fields.method : state.entry.name;
  const options = { from, to, xLabel, width, height: Math.min(400, 0.8 * width) };
  const isWhole = isDiscrete(subjectOf(state), axis, range);
  if (!isWhole) {
    try {
      return plotSvg({ [name]: along(subjectOf(state), axis) }, { ...options, samples: INTERVALS + 1 });
    } catch (error) {
      // To follow each pole and jump takes many calls, so a slow function gets plain samples.
      if (!(error instanceof TooSlow)) throw error;
    }
  }
  const subject = subjectOf(state);
  const points = sample(along(subject, axis), range, isWhole ? Math.round : Number, subject.deadline);
  const label = performance.now() < subject.deadline ? name : `${name}: too slow for more than ${points.length} points`;
  if (!isWhole) return plotSvg({ [label]: points }, options);
  // A stem for each whole number; a NaN lifts the pen between them.
  const stems = points.flatMap(([k, y]) => (Number.isNaN(y) ? [] : [0, y, NaN].map((height) => [k, height])));
  return plotSvg({ [label]: stems }, { ...options, from: from - 0.5, to: to + 0.5 });
}
