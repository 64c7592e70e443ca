import { built, lawArguments } from '@sf/tools-testing';

export const sf = built('distributions');

/** From the exports, so that no law can be forgotten. */
export const NAMES = Object.keys(sf).flatMap((name) => /^(\w+)Distribution$/.exec(name)?.[1] ?? []);

/** From a row of numbers, which a policy may follow. */
export function construct(Law, name, args) {
  const count = args.at(-1)?.constructor === Object ? args.length - 1 : args.length;
  return new Law(...lawArguments(`${name}Distribution`, args.slice(0, count)), ...args.slice(count));
}

export const make = (name, ...args) => construct(sf[`${name}Distribution`], name, args);

/** The numbers in the usual row of a law. */
export const arityOf = (name) => Object.keys(CASES[name].named).length;

/** The laws that take a long sum or an integral for a value, and so get fewer draws. */
export const isSlow = (name) => name.startsWith('Noncentral') || name === 'StudentizedRange';

export const POINT_METHODS = [
  ...['pdf', 'logPdf', 'cdf', 'logCdf', 'survival', 'logSurvival'],
  ...['quantile', 'inverseSurvival', 'hazard', 'cumulativeHazard'],
];
export const FIGURES = [
  ...['mean', 'variance', 'standardDeviation', 'skewness', 'kurtosis', 'kurtosisExcess'],
  ...['mode', 'median', 'entropy'],
];

const LINE = [-Infinity, Infinity];
const HALF_LINE = [0, Infinity];

/** For each law: parameters by name, their support, other good parameters, and bad ones. */
// prettier-ignore
export const CASES = {
  Arcsine: { named: { min: -1, max: 3 }, support: [-1, 3], others: [[0, 1e-100]], bad: [[1, 1], [0, Infinity]] },
  Bernoulli: { named: { p: 0.3 }, support: [0, 1], discrete: true, others: [[0.99]], bad: [[-0.1], [1.5]] },
  Beta: { named: { alpha: 2.5, beta: 4 }, support: [0, 1], others: [[0.3, 2], [1e6, 3e7]], bad: [[0, 1], [1, Infinity]] },
  BetaBinomial: { named: { trials: 20, alpha: 2.5, beta: 4 }, support: [0, 20], discrete: true, others: [[30, 0.3, 0.6], [1e9, 2.5, 4e3]], bad: [[2.5, 1, 1], [1e16, 1, 1], [3, 0, 1], [3, 1, Infinity]] },
  Binomial: { named: { trials: 20, p: 0.3 }, support: [0, 20], discrete: true, others: [[1e12, 0.7], [1e18, 1e-17]], bad: [[2.5, 0.5], [-1, 0.5], [3, 2]] },
  Cauchy: { named: { location: 1, scale: 2 }, support: LINE, others: [[0, 1e-200]], bad: [[0, 0], [Infinity, 1]] },
  ChiSquared: { named: { df: 5 }, support: HALF_LINE, others: [[0.5], [1e9]], bad: [[0], [Infinity]] },
  DiscreteUniform: { named: { lower: -2, upper: 9 }, support: [-2, 9], discrete: true, others: [[1, 1e12], [-1e15, 1e15]], bad: [[2, 1], [0.5, 3], [0, 1e16]] },
  Exponential: { named: { rate: 1.5 }, support: HALF_LINE, others: [[1e200]], bad: [[0], [Infinity]] },
  FisherF: { named: { df1: 5, df2: 14 }, support: HALF_LINE, others: [[0.7, 1], [1e8, 1e9], [4, Infinity]], bad: [[0, 1], [1, -1]] },
  Gamma: { named: { shape: 2.5, scale: 3 }, support: HALF_LINE, others: [[0.2, 1e100], [1e10, 1e-200]], bad: [[0, 1], [1, 0]] },
  GeneralizedExtremeValue: { named: { location: 1, scale: 2, shape: 0.125 }, support: [-15, Infinity], others: [[0, 1, -0.3], [0, 1e-100, 0], [0, 1, 1e-9], [0, 1, 1.5]], bad: [[0, 0, 0], [0, 1, Infinity]] },
  GeneralizedPareto: { named: { location: 1, scale: 2, shape: 0.125 }, support: [1, Infinity], others: [[0, 1, -0.3], [0, 1e-100, 0], [0, 1, 1e-9], [0, 1, 1.5]], bad: [[0, 0, 0], [0, 1, Infinity]] },
  Geometric: { named: { p: 0.3 }, support: HALF_LINE, discrete: true, others: [[1e-11]], bad: [[0], [1.1]] },
  Gumbel: { named: { location: 1, scale: 2 }, support: LINE, others: [[0, 1e200]], bad: [[0, -1], [-Infinity, 1]] },
  Holtsmark: { named: { location: 1, scale: 2 }, support: LINE, others: [[0, 1e-200]], bad: [[0, 0], [Infinity, 1]] },
  Hyperexponential: { named: { probability1: 0.25, probability2: 0.75, rate1: 0.5, rate2: 4 }, support: HALF_LINE, others: [[1, 2, 3, 4, 5, 1e-3, 1, 30, 7, 1e4], [1, 1e-9, 1e100, 1e90]], bad: [[1, -1, 1, 1], [0, 0, 1, 1], [1, 1, 1, 0]] },
  Hypergeometric: { named: { population: 60, successes: 25, draws: 45 }, support: [10, 25], discrete: true, others: [[1e5, 3e4, 4e3], [1e15, 3e14, 4e14]], bad: [[10, 11, 3], [10, 3, 11], [10.5, 3, 3]] },
  InverseChiSquared: { named: { df: 13, scale: 0.3 }, support: HALF_LINE, others: [[0.8, 1], [1e8, 1e100]], bad: [[0, 1], [1, 0]] },
  InverseGamma: { named: { shape: 6.5, scale: 2 }, support: HALF_LINE, others: [[0.4, 1], [1e8, 1]], bad: [[0, 1], [1, 0]] },
  InverseGaussian: { named: { mean: 2, shape: 3 }, support: HALF_LINE, others: [[1, 1e-4], [1e-9, 1]], bad: [[0, 1], [1, 0]] },
  KolmogorovSmirnov: { named: { n: 10 }, support: HALF_LINE, others: [[1e200]], bad: [[0], [Infinity]] },
  Kumaraswamy: { named: { a: 2.5, b: 4 }, support: [0, 1], others: [[0.3, 2], [1e5, 3e7]], bad: [[0, 1], [1, Infinity]] },
  Landau: { named: { location: 1, scale: 2 }, support: LINE, others: [[0, 1e-200]], bad: [[0, 0], [Infinity, 1]] },
  Laplace: { named: { location: 1, scale: 2 }, support: LINE, others: [[0, 1e-200]], bad: [[0, 0], [Infinity, 1]] },
  Logistic: { named: { location: 1, scale: 2 }, support: LINE, others: [[0, 1e200]], bad: [[0, 0], [Infinity, 1]] },
  LogNormal: { named: { mu: 0.5, sigma: 0.75 }, support: HALF_LINE, others: [[300, 1e-4], [0, 9]], bad: [[0, 0], [Infinity, 1]] },
  MapAiry: { named: { location: 1, scale: 2 }, support: LINE, others: [[0, 1e-200]], bad: [[0, 0], [Infinity, 1]] },
  NegativeBinomial: { named: { successes: 3.5, p: 0.4 }, support: HALF_LINE, discrete: true, others: [[0.2, 1e-6], [1e11, 0.9]], bad: [[0, 0.5], [1, 0]] },
  NoncentralBeta: { named: { alpha: 2.5, beta: 4, lambda: 7 }, support: [0, 1], others: [[0.5, 2, 0], [300, 1e6, 1e6]], bad: [[0, 1, 1], [1, 1, -1]] },
  NoncentralChiSquared: { named: { df: 3, lambda: 7 }, support: HALF_LINE, others: [[0.5, 1], [2.2, 1e10]], bad: [[0, 1], [1, -1]] },
  NoncentralF: { named: { df1: 5, df2: 14, lambda: 7 }, support: HALF_LINE, others: [[1, 2, 1e9], [3, Infinity, 2]], bad: [[0, 1, 1], [1, 1, Infinity]] },
  NoncentralT: { named: { df: 7, delta: 1.5 }, support: LINE, others: [[0.8, -2], [1e4, 1e4], [Infinity, 3]], bad: [[0, 1], [1, Infinity]] },
  Normal: { named: { mean: 1, sd: 2 }, support: LINE, others: [[0, 1e-200]], bad: [[0, 0], [Infinity, 1]] },
  Pareto: { named: { scale: 2, shape: 6.5 }, support: [2, Infinity], others: [[1e-100, 0.3]], bad: [[0, 1], [1, 0]] },
  Pert: { named: { lower: -1, mode: 0.3, upper: 3 }, support: [-1, 3], others: [[0, 0, 1], [0, 7e99, 1e100], [-1, 0, 1]], bad: [[0, 2, 1], [1, 1, 1]] },
  Poisson: { named: { mean: 6.5 }, support: HALF_LINE, discrete: true, others: [[0.05], [1e13]], bad: [[-1], [Infinity]] },
  Rayleigh: { named: { sigma: 2 }, support: HALF_LINE, others: [[1e200]], bad: [[0], [Infinity]] },
  SasPoint5: { named: { location: 1, scale: 2 }, support: LINE, others: [[0, 1e-200]], bad: [[0, 0], [Infinity, 1]] },
  SkewNormal: { named: { location: 1, scale: 2, shape: 3 }, support: LINE, others: [[0, 1e-100, -0.5], [0, 1, -1e3], [0, 1, 0]], bad: [[0, 0, 1], [0, 1, Infinity]] },
  StudentizedRange: { named: { groups: 3, df: 12 }, support: HALF_LINE, others: [[20, 100], [2, Infinity]], bad: [[1, 5], [2.5, 5], [3, 0]] },
  StudentT: { named: { df: 7 }, support: LINE, others: [[0.5], [1e12], [Infinity]], bad: [[0], [-Infinity]] },
  Triangular: { named: { lower: -1, mode: 0.5, upper: 3 }, support: [-1, 3], others: [[0, 0, 1], [-1, 0, 0]], bad: [[0, 2, 1], [1, 1, 1]] },
  Uniform: { named: { lower: -1, upper: 3 }, support: [-1, 3], others: [[0, 1e300]], bad: [[1, 1], [-Infinity, 0]] },
  VonMises: { named: { location: 1, kappa: 2 }, support: [1 - Math.PI, 1 + Math.PI], others: [[0, 0.01], [0, 1e5]], bad: [[0, -1], [0, Infinity], [Infinity, 1]] },
  Weibull: { named: { shape: 2.5, scale: 3 }, support: HALF_LINE, others: [[0.3, 1], [1e4, 1e100]], bad: [[0, 1], [1, 0]] },
};

/** Mulberry32, with two draws for each number. */
export function seeded(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), seed | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return (t ^ (t >>> 14)) >>> 0;
  };
  return () => (next() * 2 ** 21 + (next() >>> 11)) / 2 ** 53;
}
