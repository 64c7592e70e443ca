/** The playground without its page: a call of a function or of a law's method, its curve and its code. */
import { lexicalCast } from '@sf/core/cast';
import { plotSvg } from '@sf/testkit';
import type { Entry } from '../../../../tools/site/src/catalogue';
import { PACKAGES } from './packages';

export type { Entry };

type Numeric = (...args: number[]) => number;
type Law = Record<string, Numeric>;
export type Range = [from: number, to: number];

export const METHODS =
  'pdf cdf survival quantile inverseSurvival logPdf logCdf logSurvival hazard cumulativeHazard'.split(' ');
export const FIGURES = 'mean standardDeviation skewness kurtosisExcess mode median entropy'.split(' ');

export interface Subject {
  readonly entry: Entry;
  /** For a law. Its argument comes after the law's parameters. */
  readonly method: string;
  readonly args: number[];
}

export const takesProbability = (method: string): boolean => /quantile|inverse/.test(method);

export function lawOf({ entry, args }: Subject): Law {
  const Class = PACKAGES[entry.family][entry.name] as new (...parameters: number[]) => Law;
  return new Class(...args.slice(0, entry.parameters.length));
}

/** The subject as a function of one of its arguments. */
export function along(subject: Subject, axis: number): (x: number) => number {
  const { entry, method } = subject;
  return (x) => {
    const args = subject.args.map((fixed, i) => (i === axis ? x : fixed));
    return entry.isLaw
      ? lawOf({ ...subject, args })[method](args[args.length - 1])
      : (PACKAGES[entry.family][entry.name] as Numeric)(...args);
  };
}

/** A result as text, or the library's own message. */
export function outcome(compute: () => unknown): { text: string; isError: boolean } {
  try {
    const value = compute();
    return { text: Object.is(value, -0) ? '-0' : String(value), isError: false };
  } catch (error) {
    return { text: String(error), isError: true };
  }
}

/** Throws the library's own error for text that is no number. */
export const readNumber = (text: string): number => lexicalCast(text, 'number');

const spread = ([from, to]: Range, count: number): number[] =>
  Array.from({ length: count }, (_, i) => from + ((to - from) * (i + 0.4321)) / count);

const works = (f: (x: number) => number, x: number): boolean => !outcome(() => f(x)).isError;

/** Whether only whole numbers give a value worth drawing. */
export function isDiscrete(subject: Subject, axis: number, range: Range): boolean {
  const f = along(subject, axis);
  if (subject.entry.isLaw && /pdf|^hazard/i.test(subject.method) && axis === subject.args.length - 1) {
    return (
      [0.3, 0.7].every((p) => Number.isInteger(Number(outcome(() => lawOf(subject).quantile(p)).text))) &&
      lawOf(subject).pdf(lawOf(subject).median() + 0.25) === 0
    );
  }
  const xs = spread(range, 11);
  return !xs.some((x) => works(f, x)) && xs.some((x) => works(f, Math.round(x)));
}

const RANGES: Record<string, Range[]> = {
  bessel: [[0, 20]],
  polynomials: [[-1, 1]],
  any: [
    [-5, 5],
    [0, 10],
    [1, 10],
    [-1, 1],
    [0, 2],
    [0, 1],
    [-1, 0.99],
    [-0.36, 0],
  ],
};

/** A range that shows the curve: for a law, its bulk; otherwise the first usual range that lies in the domain. */
export function defaultRange(subject: Subject, axis: number): Range {
  const { entry, method, args } = subject;
  if (entry.isLaw && axis === args.length - 1) {
    if (takesProbability(method)) return [0, 1];
    const [from, to] = [0.005, 0.995].map((p) => Number(outcome(() => lawOf(subject).quantile(p)).text));
    const step = 10 ** Math.floor(Math.log10((to - from) / 2));
    const rounded = [Math.floor(from / step) * step, Math.ceil(to / step) * step].map((x) => Number(x.toPrecision(12)));
    if (rounded[0] < rounded[1]) return rounded as Range;
  }
  const f = along(subject, axis);
  const candidates: Range[] = [
    ...(entry.name.startsWith('airy') ? [[-12, 3] as Range] : (RANGES[entry.family] ?? [])),
    ...RANGES.any,
  ];
  return candidates.find((range) => spread(range, 20).every((x) => works(f, x))) ?? [0, 10];
}

/** So many evaluations of a slow call would freeze the page. */
const PATIENCE_MILLISECONDS = 400;
const MOST_POINTS = 500;

export function drawing(subject: Subject, axis: number, range: Range, xLabel: string): string {
  const f = along(subject, axis);
  const [from, to] = range;
  const start = performance.now();
  works(f, subject.args[axis]);
  const count = Math.max(Math.min(Math.floor(PATIENCE_MILLISECONDS / (performance.now() - start)), MOST_POINTS), 12);
  const name = subject.entry.isLaw ? subject.method : subject.entry.name;
  const options = { from, to, xLabel, height: 400 };
  if (!(from < to) || !isDiscrete(subject, axis, range)) return plotSvg({ [name]: f }, { ...options, samples: count });
  // A stem for each whole number; a NaN lifts the pen between them.
  const wholes = [...new Set([Math.ceil(from), ...spread(range, count).map(Math.round)])].filter(
    (k) => k >= from && k <= to && works(f, k),
  );
  return plotSvg(
    {
      [name]: wholes.flatMap((k) => [
        [k, 0],
        [k, f(k)],
        [k, NaN],
      ]),
    },
    { ...options, from: from - 0.5, to: to + 0.5 },
  );
}

export function code({ entry, method, args }: Subject): string {
  const list = (numbers: number[]): string => numbers.map((x) => outcome(() => x).text).join(', ');
  const call = entry.isLaw
    ? `new ${entry.name}(${list(args.slice(0, -1))}).${method}(${list(args.slice(-1))})`
    : `${entry.name}(${list(args)})`;
  return `import { ${entry.name} } from '@sf/${entry.family}';\n\n${call};`;
}
