/** A class of laws: how to make one from named parameters, and how to estimate those. */
import { type Call, checkFunction, isList, show } from '@sf/core/internal';
import type { Distribution } from '@sf/distributions';
import { type Estimator, type Fixed, NON_NEGATIVE, POSITIVE, type Range, REAL, type Values } from './estimator';
import { ESTIMATORS } from './estimators';

/** A class whose constructor takes a law's parameters, as numbers. */
export type LawClass<Law extends Distribution = Distribution> = new (...parameters: never[]) => Law;

/** Numbers by the name of their parameter, as in `law.parameters`. */
export type NamedValues = Readonly<Record<string, number | undefined>>;

export interface Family<Law extends Distribution = Distribution> {
  readonly names: readonly string[];
  readonly estimator: Estimator;
  readonly fixed: Fixed;
  /** The caller's start, which may leave out parameters of a law of this package. */
  readonly start: Fixed | undefined;
  /** The constructor's own error is thrown for values that make no law. */
  make(values: Fixed): Law;
}

export const isDiscrete = (law: Distribution): boolean => (law as unknown as { isDiscrete: boolean }).isDiscrete;

/** A law, or nothing if the constructor refuses. A mistake in the constructor's code is passed on. */
export function attempt<Law extends Distribution>(make: () => Law): Law | undefined {
  try {
    const law = make();
    return Number.isNaN(law.support()[0]) ? undefined : law;
  } catch (error) {
    if (error instanceof TypeError || error instanceof ReferenceError) throw error;
    return undefined;
  }
}

/** A law made of NaN, which tells its name and those of its parameters without being refused. */
function blank(Law: unknown, count: number, filler: unknown = NaN): Distribution | undefined {
  try {
    const law = new (Law as new (...parameters: unknown[]) => Distribution)(...new Array<unknown>(count).fill(filler));
    return law.parameters && law;
  } catch {
    return undefined;
  }
}

/**
 * The laws of this package are known by name, so that a bundle need not hold them all, and so that the ES module fits those
 * of the CommonJS one. Unlike a caller's law of the same name they are frozen, and unlike a subclass their parents are not.
 */
function ownEstimator(Law: LawClass): Estimator | undefined {
  const [name, inherited] = [Law, Object.getPrototypeOf(Law)].map((one) => {
    const law = blank(one, one.length);
    return law && Object.isFrozen(law) ? /^(\w+)Distribution\(/.exec(String(law))?.[1] : undefined;
  });
  return name && !inherited && Object.hasOwn(ESTIMATORS, name) ? ESTIMATORS[name] : undefined;
}

function takesLists(Law: unknown): boolean {
  return !blank(Law, MOST_PARAMETERS) && !!blank(Law, 2, [NaN]);
}

function readNamed(call: Call, option: string, given: unknown, names: readonly string[]): Fixed {
  if (typeof given !== 'object' || given === null) {
    throw new TypeError(`${call.name}: options.${option} must be an object, not ${show(given)}`);
  }
  if (isList(given) && (option === 'fixed' || given.length !== names.length)) {
    throw new TypeError(`${call.name}: options.${option} must name its parameters; the law has ${names.join(', ')}`);
  }
  const entries = isList(given) ? names.map((name, i) => [name, given[i]] as const) : Object.entries(given);
  for (const [name, value] of entries) {
    const path = `options.${option}.${name}`;
    if (!names.includes(name)) throw new TypeError(`${call.name}: ${path} is unknown; the law has ${names.join(', ')}`);
    if (value === undefined) continue;
    if (typeof value !== 'number') throw new TypeError(`${call.name}: ${path} must be a number, not ${show(value)}`);
    if (Number.isNaN(value)) call.domainError(`${path} is NaN`);
  }
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A parameter is taken to be positive if the constructor accepts it far below its start, and not below 0. */
function rangeOf(name: string, start: Values, make: Family['make']): Range {
  const accepts = (factor: number): boolean => !!attempt(() => make({ ...start, [name]: factor * start[name] }));
  if (!(start[name] > 0) || !accepts(1e-30) || accepts(-1e-30) || accepts(-1)) return REAL;
  return accepts(0) ? NON_NEGATIVE : POSITIVE;
}

function callersEstimator(call: Call, names: readonly string[], start: Fixed, make: Family['make']): Estimator {
  const missing = names.filter((name) => start[name] === undefined);
  if (missing.length > 0) throw new TypeError(`${call.name}: options.start must give ${missing.join(', ')}`);
  const { parameters } = make(start);
  if (names.some((name) => parameters[name] !== start[name])) {
    throw new TypeError(`${call.name}: the law's parameters must be the arguments of its constructor, in their order`);
  }
  const ranges = Object.fromEntries(names.map((name) => [name, rangeOf(name, start as Values, make)]));
  return { ranges: () => ranges, start: () => [], isIrregular: true };
}

/** A constructor may not declare its arguments, so it is given more than any law takes. A number is no policy. */
const MOST_PARAMETERS = 64;

export function familyOf<Law extends Distribution>(
  call: Call,
  Law: LawClass<Law>,
  options: { readonly fixed?: NamedValues; readonly start?: NamedValues | ArrayLike<number> },
): Family<Law> {
  checkFunction(`${call.name}: the class of the law`, Law);
  const construct = (args: unknown[]): Law => new Law(...(args as never[]));
  const own = ownEstimator(Law);
  const given = isList(options.start) ? undefined : Object.keys({ ...options.start, ...options.fixed });
  if (!own && options.start === undefined && given?.length !== (Law.length || NaN)) {
    if (takesLists(Law))
      throw new TypeError(`${call.name}: the law's parameters are arrays; fit a subclass that takes numbers`);
    throw new TypeError(`${call.name}: a law of your own needs options.start, with a guess at each parameter`);
  }
  // A constructor that refuses NaN is given the start as it stands.
  const model =
    blank(Law, own ? Law.length : MOST_PARAMETERS) ??
    construct(Object.values({ ...options.start, ...(given && options.fixed) }));
  if (!model.parameters) throw new TypeError(`${call.name}: the class of the law must extend Distribution`);
  const names = Object.keys(model.parameters);

  const fixed = readNamed(call, 'fixed', options.fixed ?? {}, names);
  const start = options.start === undefined ? undefined : readNamed(call, 'start', options.start, names);
  const make = (values: Fixed): Law => construct(names.map((name) => values[name]));
  return { names, fixed, start, make, estimator: own ?? callersEstimator(call, names, { ...start, ...fixed }, make) };
}
