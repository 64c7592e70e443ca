/** The laws whose tails are elementary functions or the error function. */
import { CENTRAL_LAWS } from '../../mp/laws/central';
import { type LawDraws, lawReferences } from '../../sweep/law';
import {
  anyRatio,
  anyShape,
  anySize,
  apex,
  decay,
  exp,
  ifPositive,
  intervalDraws,
  log,
  score,
} from '../../sweep/lawDraws';
import type { Random } from '../../sweep/random';

function locatedDraws(z: (random: Random) => number): LawDraws {
  const at = (location: number, scale: number, random: Random): number[] => [
    location,
    scale,
    location + scale * z(random),
  ];
  return {
    usual: (r) => at(r.uniform(-100, 100), r.log(1e-3, 1e3), r),
    'any size': (r) => {
      const scale = anySize(r);
      return at(r.pick([0, r.sign() * scale * r.log(1e-5, 1e14)]), scale, r);
    },
    'next to 0'(r) {
      const scale = r.log(1e-3, 1e3);
      return [-scale * z(r), scale, r.sign() * scale * r.log(1e-6, 3)];
    },
    apart: (r) => [r.sign() * anySize(r), anySize(r), r.sign() * anySize(r)],
  };
}

/** The logarithm of a cumulative hazard. */
const logDecay = (r: Random): number => r.pick([r.uniform(-4, 2), r.uniform(2, 6.7), r.uniform(-800, 12)]);

function inverseGaussian(r: Random, mean: number, ratio: number): number[] | false {
  const k = Math.abs(score(r)) / (2 * Math.sqrt(ratio));
  const stretch = k + Math.sqrt(1 + k * k);
  return ifPositive([mean, mean * ratio, r.pick([mean * stretch * stretch, mean / stretch / stretch])]);
}

function weibull(r: Random, shape: number, scale: number): number[] | false {
  return ifPositive([shape, scale, scale * exp(logDecay(r) / shape)]);
}

function pareto(r: Random, scale: number, shape: number): number[] | false {
  const x = scale * exp(decay(r) / shape);
  return x > scale && [scale, shape, x];
}

/** The point is kept some doubles away from the end of the support. */
function extremeValue(r: Random, location: number, scale: number, shape: number): number[] | false {
  const u = -logDecay(r);
  const x = location + scale * (Math.abs(shape * u) < 1e-5 ? u : (exp(shape * u) - 1) / shape);
  const margin = 1e-15 * (1 + Math.abs((shape * location) / scale));
  return Number.isFinite(x) && 1 + shape * ((x - location) / scale) > margin && [location, scale, shape, x];
}

const logNormal = (r: Random, mu: number, sigma: number): number[] | false => {
  const x = exp(mu + sigma * score(r));
  return x > 0 && [mu, sigma, x];
};

/** A scale and a shape that have nothing to do with each other, and a point at the scale or anywhere. */
function apart(r: Random, row: (scale: number, shape: number, x: number) => number[] | false): number[] | false {
  const scale = anySize(r);
  const x = scale * r.pick([1, r.near(1), anyRatio(r, 1)]);
  return x > 0 && row(scale, anyShape(r), x);
}

/** The shapes at which the skewness or the excess kurtosis is 0. */
const WEIBULL_ZEROS = [2.2520007004425575, 3.602349425718976, 5.772781214228821];

const DRAWS = {
  Arcsine: intervalDraws((_, a, b) => [a, b]),
  Uniform: intervalDraws((_, a, b) => [a, b]),
  Triangular: intervalDraws((r, a, b) => [a, apex(r, a, b), b]),
  Cauchy: locatedDraws((r) => r.sign() * r.pick([r.log(1e-3, 1e3), r.log(1e-30, 1e300)])),
  Gumbel: locatedDraws((r) => -logDecay(r)),
  GeneralizedExtremeValue: {
    usual: (r) => extremeValue(r, r.uniform(-100, 100), r.log(1e-3, 1e3), r.uniform(-1.2, 1.2)),
    'next to Gumbel': (r) =>
      extremeValue(r, r.uniform(-3, 3), r.log(0.1, 10), r.sign() * r.pick([0, r.log(1e-40, 1e-4), r.log(1e-4, 0.05)])),
    'any size': (r) => {
      const scale = anySize(r);
      return extremeValue(r, r.pick([0, r.sign() * scale * r.log(1e-5, 1e9)]), scale, r.sign() * r.log(1e-3, 300));
    },
  },
  Laplace: locatedDraws((r) => r.sign() * decay(r)),
  Logistic: locatedDraws((r) => r.sign() * decay(r)),
  Normal: locatedDraws(score),
  Exponential: {
    usual: (r) => [r.log(0.1, 10), decay(r)],
    'any size': (r) => {
      const rate = anySize(r);
      return ifPositive([rate, Math.min(decay(r) / rate, r.pick([Infinity, anySize(r)]))]);
    },
  },
  Rayleigh: {
    usual: (r) => [r.log(0.1, 10), Math.abs(score(r))],
    'any size': (r) => {
      const sigma = anySize(r);
      return ifPositive([sigma, Math.min(Math.abs(score(r)) * sigma, r.pick([Infinity, anySize(r)]))]);
    },
  },
  InverseGaussian: {
    usual: (r) => inverseGaussian(r, r.log(0.01, 100), r.log(0.01, 100)),
    'any size': (r) => inverseGaussian(r, r.log(1e-200, 1e200), r.pick([r.log(1e-100, 1), r.log(1, 1e8)])),
    series: (r) => [1, r.log(1e-3, 30), r.log(0.1, 1e4)],
    apart: (r) => apart(r, (mean, shape, x) => [mean, shape, x]),
  },
  LogNormal: {
    usual: (r) => logNormal(r, r.uniform(-10, 10), r.log(0.01, 10)),
    'any size': (r) => logNormal(r, r.uniform(-700, 700), r.log(1e-12, 1e3)),
    wide(r) {
      const sigma = r.log(1, 1e6);
      return [sigma * score(r), sigma, anySize(r)];
    },
    narrow(r) {
      const x = r.pick([r.log(0.01, 100), r.near(1), anySize(r)]);
      const mu = log(x);
      return mu !== 0 && [mu, Math.abs(mu) * r.log(1e-19, 1e-7), x];
    },
    apart: (r) => [r.sign() * anyShape(r), anyShape(r), r.pick([1, r.near(1), anySize(r)])],
  },
  Pareto: {
    usual: (r) => pareto(r, r.log(0.01, 100), r.log(0.1, 100)),
    'any size': (r) => pareto(r, anySize(r), r.log(1e-20, 1e15)),
    apart: (r) => apart(r, (scale, shape, x) => x > scale && [scale, shape, x]),
  },
  Weibull: {
    usual: (r) => weibull(r, r.log(0.1, 30), r.log(0.01, 100)),
    'any size': (r) => weibull(r, r.log(1e-5, 1e14), r.log(1e-300, 1e300)),
    apart: (r) => apart(r, (scale, shape, x) => [shape, scale, x]),
    'zeros of moments': (r) => weibull(r, r.pick(WEIBULL_ZEROS) + r.sign() * r.log(1e-16, 1e-4), r.log(0.01, 100)),
  },
} satisfies Record<string, LawDraws>;

/** Where a moment changes sign, or a quotient in it is subnormal. */
const POINTS: Record<string, number[][]> = {
  Weibull: WEIBULL_ZEROS.map((shape) => [shape, 1, 1]),
  InverseGaussian: [[3.916895065683e-311, 0.15713663846561593, 3.916895065683e-311]],
};

export default Object.entries(DRAWS).flatMap(([name, draws]) =>
  lawReferences(name, CENTRAL_LAWS[name as keyof typeof DRAWS], { draws, points: POINTS[name] }),
);
