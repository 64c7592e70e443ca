/** Laws whose parameters set the ends of their support. */
import { nextAfter, PI } from '@sf/core/internal';
import { brentMinimize } from '@sf/optimize/internal';
import {
  closed,
  type Estimate,
  type Estimator,
  type Fixed,
  NON_NEGATIVE,
  type Range,
  REAL,
  type Solver,
  type Values,
} from '../estimator';
import { errorAtKink } from '../irregular';
import type { Observations } from '../observations';
import type { Maximum } from '../search';
import { mean, quantiles, variance } from '../statistics';

const place = (lower: number, upper: number): Range => ({ ...closed(lower, upper), unit: 'location' });

/** The ranges of the two ends, which must hold the data and any other `points`. */
function rangesOfEnds(data: Observations, points: number[] = []): [Range, Range] {
  const greatest = data.censored.reduce((a, b) => Math.max(a, b), data.greatest);
  return [place(-Infinity, Math.min(data.least, ...points)), place(Math.max(greatest, ...points), Infinity)];
}

/** Ends beyond the data and the other `points`, by the part `gap` of their width. */
function startOfEnds(data: Observations, gap: number, points: number[] = []): [number, number] {
  const [{ upper: from }, { lower: to }] = rangesOfEnds(data, points);
  const margin = gap * (to - from || Math.abs(from) || 1);
  return [from - margin, to + margin];
}

/** The modes that are ranked are so many on each side of the best, at strides that grow by the ratio. */
const NEIGHBOURS = 64;
const STRIDE_RATIO = 16;

/** The part of the gap between two values at which the likelihood shows whether it rises into that gap. */
const FIRST_STEP = 1e-6;

/** The ends are fitted anew for so many of the modes that rank first. They move less as the data grows. */
const refits = (count: number): number => (count <= 50 ? count : count <= 5000 ? 24 : 4);

/**
 * Between two values of the data, the log-likelihood of a triangular law is convex in the mode. So the best mode is one of
 * the values (Oliver, 1972), and each has a local maximum. Censored values alone can put it between two.
 */
function fitTriangular(data: Observations, fixed: Fixed, solver: Solver): Estimate {
  const { lower = -Infinity, upper = Infinity } = fixed;
  const places = [...data.values, ...data.censored, ...[lower, upper].filter(Number.isFinite)];
  const modes = Float64Array.from(new Set(places.filter((x) => x >= lower))).sort();
  const tried = new Map<number, Maximum>();
  const at = (mode: number): Maximum =>
    tried.get(mode) ?? (tried.set(mode, solver.estimate({ ...fixed, mode })).get(mode) as Maximum);
  const bestOf = (some: number[]): number => some.reduce((a, b) => (at(b).logLikelihood > at(a).logLikelihood ? b : a));

  let [mode, last] = [modes[modes.length >> 1], NaN];
  while (mode !== last) {
    const [centre, { values }] = [modes.indexOf((last = mode)), at(mode)];
    const heights = new Map<number, number>();
    for (let stride = 1; stride === 1 || (stride * NEIGHBOURS) / STRIDE_RATIO < modes.length; stride *= STRIDE_RATIO) {
      for (let k = -NEIGHBOURS; k <= NEIGHBOURS; k++) {
        const other = modes[centre + k * stride];
        if (other !== undefined)
          heights.set(other, Math.max(solver.logLikelihood({ ...values, mode: other }), -Number.MAX_VALUE));
      }
    }
    const ranked = [...heights].sort((a, b) => b[1] - a[1]).slice(0, refits(modes.length));
    mode = bestOf([mode, modes[0], modes[modes.length - 1], ...ranked.map(([other]) => other)]);
  }
  if (data.censored.length > 0) {
    const index = modes.indexOf(mode);
    const between = [modes[index - 1], modes[index + 1] ?? 2 * mode - modes[0]].flatMap((other) => {
      if (other === undefined || other > upper) return [];
      // The search takes the likelihood to have one peak in the gap, so there is none if it falls from the start.
      if (at(mode + FIRST_STEP * (other - mode)).logLikelihood < at(mode).logLikelihood) return [];
      return brentMinimize((t) => -at(t).logLikelihood, Math.min(other, mode), Math.max(other, mode)).x;
    });
    mode = bestOf([mode, ...between]);
  }
  const top = at(mode);
  const isAtEnd = mode === top.values.lower || mode === top.values.upper;
  return isAtEnd
    ? top
    : { ...top, errors: { ...top.errors, mode: errorAtKink(solver.logLikelihood, top.values, 'mode') } };
}

const named = <T>([lower, upper]: [T, T]): Record<string, T> => ({ lower, upper });

const WITH_MODE: Estimator = {
  ranges(data, { lower = -Infinity, mode, upper = Infinity }) {
    const [below, above] = rangesOfEnds(data, mode === undefined ? [] : [mode]);
    return { lower: below, mode: place(lower, upper), upper: above };
  },
  support: ({ lower = -Infinity, upper = Infinity }) => closed(lower, upper),
  start(data, { mode = quantiles(data, [0.5])[0] }) {
    return { ...named(startOfEnds(data, 0.5 / Math.sqrt(data.values.length), [mode])), mode };
  },
};

export const BOUNDED: Record<string, Estimator> = {
  Uniform: {
    ranges: (data) => named(rangesOfEnds(data)),
    support: ({ lower = -Infinity, upper = Infinity }) => closed(lower, upper),
    start: (data) => named(startOfEnds(data, 1 / data.values.length)),
    solve(data, fixed, solver) {
      if (data.censored.length === 0) return { values: { lower: data.least, upper: data.greatest }, errors: {} };
      return fixed.lower === undefined ? solver.estimate({ ...fixed, lower: data.least }) : undefined;
    },
  },

  Arcsine: {
    ranges(data) {
      const [min, max] = rangesOfEnds(data);
      return { min, max };
    },
    support: ({ min = -Infinity, max = Infinity }) => ({ lower: min, upper: max }),
    start(data): Values {
      const [min, max] = startOfEnds(data, 1 / data.values.length);
      return { min, max };
    },
    // The density has a pole at each end, so the likelihood grows without bound as one nears a value.
    solve(data, fixed) {
      if (fixed.min !== undefined && data.censored.some((x) => x >= data.greatest)) return undefined;
      const [min, max] = startOfEnds(data, Math.max(1 / data.values.length / data.values.length, 1e-12));
      return { values: { min, max }, errors: {}, converged: false };
    },
  },

  Triangular: {
    ...WITH_MODE,
    solve: (data, fixed, solver) => (fixed.mode === undefined ? fitTriangular(data, fixed, solver) : undefined),
  },

  Pert: { ...WITH_MODE, isIrregular: true },

  VonMises: {
    // The support must hold the data, whichever way the location is rounded.
    ranges: ({ least, greatest }) => ({
      location: closed(nextAfter(greatest - PI, Infinity), nextAfter(least + PI, -Infinity)),
      kappa: NON_NEGATIVE,
    }),
    support: ({ location }) => (location === undefined ? REAL : closed(location - PI, location + PI)),
    start: (data) => ({ location: mean(data), kappa: 1 / variance(data) }),
  },
};
