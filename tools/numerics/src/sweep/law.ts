/**
 * Makes the references of a law's methods from its exact values. All methods draw the same points, so that one
 * evaluation serves them all. A method without an argument, such as `mean`, is given a 0 that it ignores.
 */
import { ENTROPIES } from '../mp/laws/entropies';
import { MODES } from '../mp/laws/modes';
import { MOMENTS } from '../mp/laws/moments';
import {
  BITS,
  boundedExp,
  evaluateLaw,
  type ExactLaw,
  type Figures,
  logDensity,
  logProbability,
  LOWER,
  rate,
  span,
  UPPER,
  type Values,
} from '../mp/laws/values';
import { type Operand, precision, real, type Real, scoped, withPrecision } from '../mp/real';
import { Random } from './random';
import type { Reference } from './reference';

/** Draws of the parameters and a point, by region. A draw that gives nothing is made again. */
export type LawDraws = Record<string, (random: Random) => number[] | false>;

export interface LawSpec {
  draws: LawDraws;
  isDiscrete?: boolean;
  /** Whether the exact law chooses its own precision, so that a second evaluation would only repeat the first. */
  hasOwnPrecision?: boolean;
  /** Parameters and a point at which a fault was once found. */
  points?: number[][];
  /** By default they are looked up by the law's name. */
  figures?: Figures;
  /** The figures that no law of this kind has. */
  lacks?: string[];
  /** Points of a sweep in all regions together over `--points`, where the reference is slow. */
  sweep?: number;
}

const TIGHTEST = [
  'Cauchy',
  'Exponential',
  'GeneralizedExtremeValue',
  'GeneralizedPareto',
  'Gumbel',
  'Kumaraswamy',
  'Logistic',
  'LogNormal',
  'Normal',
  'Pareto',
  'Weibull',
];

function limitOf(name: string): number {
  // A relative error of 1e-12.
  if (name === 'StudentizedRange') return 4500;
  return name.startsWith('Noncentral') || name === 'VonMises' ? 16 : TIGHTEST.includes(name) ? 4 : 8;
}

const figuresOf = (name: string, { figures }: LawSpec): Figures =>
  figures ?? { moments: MOMENTS[name], mode: MODES[name], entropy: ENTROPIES[name] };

/** Rows of a table in each region, and points of a sweep in all regions together over `--points`. */
const ROWS = 6;
const SWEEP = 5;
const NONCENTRAL_SWEEP = 1;

/** Results by name. They are kept as text, since reals do not outlive their scope. */
type Results = Record<string, Operand | undefined>;
type Lookup = (args: number[]) => (name: string) => Real | undefined;

function remembered(compute: (args: Real[]) => Results, hasOwnPrecision = true): Lookup {
  const known = new Map<string, Record<string, string | undefined>>();
  const asText = ([name, value]: [string, Operand | undefined]): [string, string | undefined] => [
    name,
    value === undefined ? value : real(value).toDecimal(40),
  ];
  return (args) => {
    const bits = hasOwnPrecision ? BITS + 64 : precision();
    const key = `${bits} ${args}`;
    if (!known.has(key))
      known.set(
        key,
        withPrecision(bits, () => Object.fromEntries(Object.entries(compute(args.map(real))).map(asText))),
      );
    const texts = known.get(key)!;
    return (name) => (texts[name] === undefined ? undefined : real(texts[name]));
  };
}

function pointMethods(values: Values): Results {
  const [logPdf, logCdf, logSurvival] = [
    logDensity(values),
    logProbability(values, LOWER),
    logProbability(values, UPPER),
  ];
  const [pdf, cdf, survival] = [logPdf, logCdf, logSurvival].map(boundedExp);
  return {
    pdf,
    logPdf,
    cdf,
    logCdf,
    survival,
    logSurvival,
    hazard: rate(values, UPPER),
    cumulativeHazard: logSurvival.neg(),
  };
}

const POINT_METHODS = ['pdf', 'logPdf', 'cdf', 'logCdf', 'survival', 'logSurvival', 'hazard', 'cumulativeHazard'];
const MOMENT_METHODS = ['mean', 'variance', 'standardDeviation', 'skewness', 'kurtosis', 'kurtosisExcess'];

function momentMethods(moments: Operand[]): Results {
  const [mean, variance, skewness, kurtosisExcess] = moments.map(real) as (Real | undefined)[];
  return {
    mean,
    variance,
    standardDeviation: variance?.sqrt(),
    skewness,
    kurtosis: kurtosisExcess?.add(3),
    kurtosisExcess,
  };
}

/** After so many draws that a method cannot use, one is taken from the first region, which has the usual laws. */
const MAX_REFUSALS = 12;

/** Draws until `accept` gives a row. Each row has a stream of its own, so that a refusal does not shift the others. */
function regionsOf(
  draws: LawDraws,
  accept: (args: number[], random: Random) => number[] | false,
): Reference['regions'] {
  const repeated = (draw: LawDraws[string]) => (outer: Random) => {
    const random = new Random(String(outer.unit()));
    for (let refusals = 0; ;) {
      const args = (refusals < MAX_REFUSALS ? draw : Object.values(draws)[0])(random);
      if (!(args && args.every(Number.isFinite))) continue;
      const row = scoped(() => accept(args, random));
      if (row) return row;
      refusals++;
    }
  };
  return Object.fromEntries(Object.entries(draws).map(([region, draw]) => [region, repeated(draw)]));
}

const numbers = (args: Real[]): number[] => args.map((arg) => arg.toNumber());

/**
 * A point is drawn and its tail rounded to a double p. The true inverse of p is so near that one step of Newton's
 * method finds it. For a count, p is half way up the step of the tail.
 */
function inverse(
  name: string,
  law: ExactLaw,
  spec: LawSpec,
  atPoint: Lookup,
  side: number,
): Pick<Reference, 'exact' | 'scale' | 'regions'> {
  const roots = new Map<string, { x: string; scale: number }>();

  function rowAt(parameters: number[], x: Real, result: ReturnType<Lookup>): number[] | false {
    const [tail, density] = [result(side === LOWER ? 'cdf' : 'survival')!, result('pdf')!];
    const p = (spec.isDiscrete ? tail.add(density.mul(side / 2)) : tail).toNumber();
    const scale = real(spec.isDiscrete ? p : Math.min(p, 1 - p)).div(density);
    const step = tail.sub(p).div(density).mul(side);
    // The rounding of p must move the point only a little beside its distance from 0 and 1, where a support may end.
    const isNear = [x, x.sub(1)].every(
      (gap) => gap.compare(0) === 0 || real(p).div(density).exponent() < gap.exponent() + 33,
    );
    if (!(p > 1e-305 && p < 1 - 1e-6 && (isNear || spec.isDiscrete) && scale.compare(1e300) < 0)) return false;
    const root = x.add(spec.isDiscrete ? step.neg().apply('rint_floor').neg() : step);
    roots.set([...parameters, p].join(), { x: root.toDecimal(40), scale: scale.toNumber() });
    return [...parameters, p];
  }

  /** A nearly normal law may be narrower than the gaps between doubles, so its point is kept in full. */
  function narrowRow(parameters: number[], random: Random): number[] | false {
    const exact = parameters.map(real);
    return withPrecision(BITS + span(exact), () => {
      const [mean, variance, , kurtosis] = figuresOf(name, spec)
        .moments(...exact)
        .map(real);
      if (!(kurtosis?.exponent() < -40 && variance.sqrt().exponent() < mean.exponent() - 40)) return false;
      if (Math.abs(mean.exponent()) > 1000 || variance.exponent() < -4000) return false;
      const point = variance
        .sqrt()
        .mul(random.uniform(-4, 30) * side)
        .add(mean);
      const x = spec.isDiscrete ? point.round() : point;
      const results = pointMethods(evaluateLaw(law, [...exact, x]));
      return rowAt(parameters, x, (method) => real(results[method]!));
    });
  }

  const regions = regionsOf(spec.draws, (args, random) =>
    withPrecision(
      BITS + 64,
      () => rowAt(args.slice(0, -1), real(args.at(-1)!), atPoint(args)) || narrowRow(args.slice(0, -1), random),
    ),
  );
  const rootOf = (args: Real[]): { x: string; scale: number } => roots.get(numbers(args).join())!;
  return { regions, exact: (...args) => real(rootOf(args).x), scale: (_, ...args) => real(rootOf(args).scale) };
}

export function lawReferences(name: string, law: ExactLaw, spec: LawSpec): Reference[] {
  const { draws, isDiscrete, hasOwnPrecision, points, lacks = [] } = spec;
  const figures = figuresOf(name, spec);
  const common = (method: string): Omit<Reference, 'exact' | 'regions'> => ({
    name: `${name}Distribution.${method}`,
    ulps: limitOf(name),
    seed: name,
    rows: ROWS,
    sweep: (spec.sweep ?? (name.startsWith('Noncentral') ? NONCENTRAL_SWEEP : SWEEP)) / Object.keys(draws).length,
    // A nudge may leave the support.
    reaches: () => false,
    // These cross 0 at points that are nothing special to a law.
    scale: () => real(method === 'logPdf' || (method === 'entropy' && !isDiscrete) ? 1 : 0),
  });

  const atPoint = remembered((args) => pointMethods(evaluateLaw(law, args)), hasOwnPrecision ?? false);
  const ofPoint = (method: string): Reference => ({
    ...common(method),
    exact: (...args) => atPoint(numbers(args))(method)!,
    regions: regionsOf(draws, (args) => args),
    points,
  });

  const summary = (compute: (...parameters: Real[]) => Results): Lookup =>
    remembered((args) => withPrecision(precision() + span(args), () => compute(...args)));
  const ofLaw = (method: string, lookup: Lookup): Reference => {
    const rowOf = (args: number[]): number[] | false =>
      lookup(args.slice(0, -1))(method) !== undefined && args.with(-1, 0);
    const exact = (...args: Real[]): Real => lookup(numbers(args.slice(0, -1)))(method)!;
    return {
      ...common(method),
      exact,
      regions: regionsOf(draws, rowOf),
      points: points?.map((args) => scoped(() => rowOf(args))).filter((row) => row !== false),
    };
  };
  const moments = summary((...parameters) => momentMethods(figures.moments(...parameters)));
  const mode = summary((...parameters) => ({ mode: figures.mode(...parameters) }));
  const entropy = summary((...parameters) => ({ entropy: figures.entropy(...parameters) }));

  return [
    ...POINT_METHODS.map(ofPoint),
    { ...common('quantile'), ...inverse(name, law, spec, atPoint, LOWER) },
    { ...common('inverseSurvival'), ...inverse(name, law, spec, atPoint, UPPER) },
    ...(name === 'Cauchy' ? [] : MOMENT_METHODS)
      .filter((method) => !lacks.includes(method))
      .map((method) => ofLaw(method, moments)),
    ...(name === 'Arcsine' || name === 'Uniform' || lacks.includes('mode') ? [] : [ofLaw('mode', mode)]),
    ofLaw('entropy', entropy),
  ];
}
