/** A call of a real function or of a law's method: its value, its code, and the settings to start from. */
import { lexicalCast } from '@sf/core/cast';
import type { Entry } from '../../../../tools/site/src/entry';
import { argumentsOf, type Fields, type State } from './address';
import { PACKAGES } from './packages';

type Numeric = (...args: number[]) => number;
type Law = Record<string, Numeric>;
export type Range = [from: number, to: number];

export const FIGURES = 'mean standardDeviation skewness kurtosisExcess mode median entropy'.split(' ');

export interface Subject {
  readonly entry: Entry;
  /** For a law. Its argument comes after the law's parameters. */
  readonly method: string;
  readonly args: number[];
  /** One call is quick, but a page that made thousands of slow ones would freeze. None is begun after this time. */
  readonly deadline: number;
}

const PATIENCE_MILLISECONDS = 500;

export class TooSlow extends Error {
  override name = 'Too slow';
}

/** Throws the library's own error for text that is no number. */
export const readNumber = (text: string): number => lexicalCast(text, 'number');

export function subjectOf({ entry, fields }: State): Subject {
  const args = argumentsOf(entry).map((name) => readNumber(fields[name]));
  return { entry, method: fields.method, args, deadline: performance.now() + PATIENCE_MILLISECONDS };
}

export const takesProbability = (method: string): boolean => /quantile|inverse/.test(method);

export function lawOf({ entry, args }: Subject): Law {
  const Class = PACKAGES[entry.family][entry.name] as new (...parameters: number[]) => Law;
  return new Class(...args.slice(0, -1));
}

const isLawsArgument = ({ entry, args }: Subject, axis: number): boolean =>
  entry.kind === 'law' && axis === args.length - 1;

/** The subject as a function of one of its arguments. */
export function along(subject: Subject, axis: number): (x: number) => number {
  const { entry, method, deadline } = subject;
  let law: Law | undefined;
  return (x) => {
    if (performance.now() > deadline) throw new TooSlow('with these arguments, more values would hold up the page');
    const args = subject.args.map((fixed, i) => (i === axis ? x : fixed));
    if (entry.kind !== 'law') return (PACKAGES[entry.family][entry.name] as Numeric)(...args);
    if (!law || !isLawsArgument(subject, axis)) law = lawOf({ ...subject, args });
    return law[method](args[args.length - 1]);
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

/** For a guess, whose failure the page reports elsewhere. */
export function orElse<Value>(compute: () => Value, fallback: Value): Value {
  try {
    return compute();
  } catch {
    return fallback;
  }
}

export const between = ([from, to]: Range, share: number): number => from * (1 - share) + to * share;

/** Points that are unlikely to be whole numbers or poles. */
const spread = (range: Range, count: number): number[] =>
  Array.from({ length: count }, (_, i) => between(range, (i + 0.4321) / count));

const works = (f: (x: number) => number, x: number): boolean => !outcome(() => f(x)).isError;

/** Whether only whole numbers give a value worth drawing. */
export function isDiscrete(subject: Subject, axis: number, range: Range): boolean {
  if (isLawsArgument(subject, axis) && /pdf|^hazard/i.test(subject.method)) {
    return orElse(() => {
      const law = lawOf(subject);
      return [0.3, 0.7].every((p) => Number.isInteger(law.quantile(p))) && law.pdf(law.median() + 0.25) === 0;
    }, false);
  }
  const f = along(subject, axis);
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
  const { entry, method } = subject;
  if (isLawsArgument(subject, axis)) {
    if (takesProbability(method)) return [0, 1];
    const [from, to] = [0.005, 0.995].map((p) => orElse(() => lawOf(subject).quantile(p), NaN));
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

/** Fills in the fields that are not given: from the doc comment's example, and then to suit the others. */
export function completeReal({ entry, fields: given }: State): Fields {
  const names = argumentsOf(entry);
  const start = Object.fromEntries(names.map((name, i) => [name, String(entry.start![i] ?? 0.5)]));
  const fields: Fields = { ...start, method: 'pdf', axis: names[names.length - 1], ...given };
  const subject = (): Subject => subjectOf({ entry, fields });
  if (entry.kind === 'law' && !('x' in given) && !takesProbability(fields.method))
    fields.x = String(orElse(() => Number(lawOf(subject()).median().toPrecision(3)), 0.5));
  if ('from' in given && 'to' in given) return fields;
  const [from, to] = orElse(() => defaultRange(subject(), names.indexOf(fields.axis)), [0, 10]).map(String);
  return { from, to, ...fields };
}

export interface Slider {
  min: number;
  max: number;
  step: number;
}

export function sliderFor(subject: Subject, axis: number): Slider {
  const value = subject.args[axis];
  const span = defaultRange(subject, axis);
  const [min, max] = [Math.min(span[0], value), Math.max(span[1], value > span[1] ? 2 * value : value)];
  return { min, max, step: isDiscrete(subject, axis, span) ? 1 : Number(((max - min) / 200).toPrecision(1)) };
}

export function code({ entry, method, args }: Subject): string {
  const list = (numbers: number[]): string => numbers.map((x) => outcome(() => x).text).join(', ');
  const call =
    entry.kind === 'law'
      ? `new ${entry.name}(${list(args.slice(0, -1))}).${method}(${list(args.slice(-1))})`
      : `${entry.name}(${list(args)})`;
  return `import { ${entry.name} } from '${entry.from}';\n\n${call};`;
}
