/** Finds the maximum of a likelihood: by the law's own formula, or inside the ranges and on each of their closed ends. */
import { leastInteger } from '../discrete/search';
import { inside } from './coordinates';
import type { Fixed, Range, Solver, Values } from './estimator';
import type { Family } from './family';
import { irregularMaximum } from './irregular';
import { likelihoodOf } from './likelihood';
import type { Observations } from './observations';
import { byNewton, bySimplex, exceeds, type Maximum, type Surface } from './search';

/** A start whose support misses some of the data has its scales widened by this factor, at most this often. */
const WIDENING = 4;
const MOST_WIDENINGS = 100;

/** An end of a range is checked from this part of the way back to the start. */
const BESIDE_END = 0.01;

/** No whole number is sought beyond this multiple of its least value, where rounding would hide the maximum. */
const INTEGER_REACH = 1e6;

/** The starts of a family, with its fixed parameters, and with each free one strictly inside its range. */
export function startsOf({ estimator, start }: Family, data: Observations, fixed: Fixed): Values[] {
  const ranges = estimator.ranges(data, fixed);
  const own = [estimator.start(data, fixed)].flat();
  return (start ? [{ ...own[0], ...start }, ...own] : own).map((values) => {
    const each = Object.entries(ranges).map(([name, range]) => [
      name,
      fixed[name] ?? inside(range, values[name] as number),
    ]);
    return Object.fromEntries(each);
  });
}

/** The same start, or one with wider scales if that makes `isFeasible` true. */
export function widened(
  surface: Omit<Surface, 'count' | 'logLikelihood'>,
  start: Values,
  isFeasible: (values: Values) => boolean,
): Values {
  const scales = surface.free.filter((name) => surface.ranges[name].unit === 'scale');
  const values = { ...start };
  for (let count = 0; scales.length > 0 && count < MOST_WIDENINGS; count++) {
    if (isFeasible(values)) return values;
    for (const name of scales) values[name] *= WIDENING;
  }
  return start;
}

export class Maximizer implements Solver {
  readonly logLikelihood: (values: Values) => number;
  readonly make: Family['make'];
  private readonly count: number;

  constructor(
    private readonly family: Family,
    private readonly data: Observations,
  ) {
    this.logLikelihood = likelihoodOf(family, data);
    this.make = family.make;
    this.count = data.count + data.censored.length;
  }

  estimate(fixed: Fixed): Maximum {
    const { family, data, logLikelihood, count } = this;
    const ranges = family.estimator.ranges(data, fixed);
    const free = family.names.filter((name) => fixed[name] === undefined);
    const surface = { logLikelihood, ranges, free, count };
    if (free.length === 0) return byNewton(surface, fixed as Values);
    const whole = free.find((name) => ranges[name].isInteger);
    if (whole) return this.overIntegers(fixed, whole, ranges[whole]);
    const solved = family.estimator.solve?.(data, fixed, this);
    if (!solved) return this.search(surface, fixed);
    const values = { ...solved.values, ...fixed } as Values;
    return { converged: true, ...solved, values, logLikelihood: solved.logLikelihood ?? logLikelihood(values) };
  }

  /** The higher of two. Where rounding cannot tell, it is one that has converged, and the first if both have. */
  private better(first: Maximum, second: Maximum): Maximum {
    const [kept, other] = second.converged && !first.converged ? [second, first] : [first, second];
    return exceeds(other.logLikelihood, kept.logLikelihood, this.count) ? other : kept;
  }

  private search(surface: Surface, fixed: Fixed): Maximum {
    const { family, data, logLikelihood } = this;
    const starts = startsOf(family, data, fixed).map((start) =>
      widened(surface, start, (values) => logLikelihood(values) > -Infinity),
    );
    let best = starts.map((start) => byNewton(surface, start)).reduce((a, b) => this.better(a, b));
    for (const name of surface.free) {
      for (const end of surface.ranges[name].ends ?? []) {
        const onEnd = this.estimate({ ...fixed, [name]: end });
        if (onEnd.logLikelihood === -Infinity || this.better(onEnd, best) === best) continue;
        // The end is the maximum only if nothing beside it is higher.
        const from = starts[0][name];
        const beside = {
          ...onEnd.values,
          [name]: end === Infinity ? from / BESIDE_END : end + BESIDE_END * (from - end),
        };
        best = this.better(onEnd, byNewton(surface, beside));
      }
    }
    if (best.converged || best.logLikelihood === -Infinity) return best;

    const values = bySimplex(surface, best.values);
    best = this.better(byNewton(surface, values), best);
    if (best.converged || !family.estimator.isIrregular) return best;
    return this.better(irregularMaximum(surface, values, data.values), best);
  }

  /** By the profile likelihood of a whole number, which is taken to have one peak. */
  private overIntegers(fixed: Fixed, name: string, { lower, upper }: Range): Maximum {
    const known = new Map<number, Maximum>();
    const at = (k: number): Maximum =>
      known.get(k) ?? (known.set(k, this.estimate({ ...fixed, [name]: k })).get(k) as Maximum);
    const height = (k: number): number => at(k).logLikelihood;
    const most = Math.min(upper, INTEGER_REACH * (lower + 1));
    const isPast = (k: number): boolean => k >= most || (height(k) > -Infinity && height(k + 1) <= height(k));
    const k = leastInteger(isPast, { x: startsOf(this.family, this.data, fixed)[0][name], step: 1 }, lower, most);
    const top = at(k);
    if (upper === Infinity && !exceeds(height(k), height(4 * k + 1), this.count)) return { ...top, converged: false };
    if (k === lower || k === upper) return top;

    const step = Math.ceil(Math.min(k - lower, upper - k) / 64);
    const error = step / Math.sqrt(2 * height(k) - height(k - step) - height(k + step));
    // The other parameters move with this one, which adds to their errors.
    const errors = Object.entries(top.errors).map(([other, own = NaN]) => {
      const carried = (error * (at(k + step).values[other] - at(k - step).values[other])) / (2 * step);
      return [other, Math.sqrt(own * own + carried * carried)];
    });
    return { ...top, errors: { ...Object.fromEntries(errors), [name]: error } };
  }
}
