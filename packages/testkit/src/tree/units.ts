import { show } from '@sf/core/internal';
import type { TestContext } from './context';
import { callerOf, type Location } from './location';

/** Something that tests need, and that has to be put away after them. */
export interface Fixture<Value = unknown> {
  /** Makes the value that cases see as `t.fixture`. Here `t.fixture` is still that of the enclosing suite. */
  setup?(t: TestContext): Value | Promise<Value>;
  /** Runs however the unit ends, once `setup` has returned. */
  teardown?(value: Value, t: TestContext): unknown;
  /** On a suite: make a fresh value for each case under it, rather than one that they share. */
  perCase?: boolean;
}

export interface UnitOptions<Value = unknown, Parameter = unknown> {
  /** How many assertions may fail. More fail the unit; fewer pass with a warning. */
  expectedFailures?: number;
  /** The unit is stopped by force after this long. A suite's units share its time. */
  timeoutMs?: number;
  /** Numbers this close, as a fraction or in percent, compare as equal here and in the units below. */
  tolerance?: number | { percent: number };
  fixture?: Fixture<Value>;
  /** Units that must have passed: a sibling's name, or a path from any enclosing suite. They are run first. */
  dependsOn?: string | readonly string[];
  /** Repeats the unit for each parameter. The repeats are named by their parameters, or by the keys of a record. */
  each?: Iterable<Parameter> | Record<string, Parameter>;
  /** Names by which a filter such as `@slow` selects the unit, and all under it. */
  labels?: string | readonly string[];
  /** True, or the reason: the unit is skipped, unless a filter names it. */
  disabled?: boolean | string;
  /** Is called before the unit's own fixture is set up. If it gives false, the unit is skipped. */
  precondition?(t: TestContext<unknown, Parameter>): boolean | Promise<boolean>;
}

/** Options with a fixture that makes a value, which hides that of the enclosing suite. */
interface OwnFixture {
  fixture: { setup: unknown };
}

/** Options with parameters, which hide that of the enclosing suite. */
interface OwnParameter {
  each: object;
}

export type TestBody<Value = unknown, Parameter = unknown> = (
  t: TestContext<Value, Parameter>,
  parameter: Parameter,
) => unknown;

/** `Value` and `Parameter` are the types that a unit takes from the enclosing suite. */
interface Declared<Value, Parameter> {
  readonly name: string;
  readonly options: UnitOptions;
  readonly location: Location | undefined;
  /** Never present. It carries the types from a suite to the units in it. */
  inherits?(fixture: Value, parameter: Parameter): void;
}

export interface TestCase<Value = unknown, Parameter = unknown> extends Declared<Value, Parameter> {
  readonly kind: 'case';
  readonly body: TestBody;
}

export interface Suite<Value = unknown, Parameter = unknown> extends Declared<Value, Parameter> {
  readonly kind: 'suite';
  readonly children: readonly TestUnit[];
}

export type TestUnit<Value = unknown, Parameter = unknown> = Suite<Value, Parameter> | TestCase<Value, Parameter>;

/** The units of a suite. They take its types, and have no say in them. */
type Children<Value, Parameter> = readonly TestUnit<NoInfer<Value>, NoInfer<Parameter>>[];

/**
 * TypeScript checks a call after the arguments before it if one of its overloads is generic and returns a function.
 * Without such an overload, a suite's cases would be typed before a fixture whose `setup` takes `t`.
 */
type Deferred<Value> = (value: Value) => never;

/** Units are plain data, so that one copy of the kit can run a tree that another made. */
export function isUnit(value: unknown): value is TestUnit {
  const { kind, name, options } = (value ?? {}) as TestUnit;
  return (kind === 'case' || kind === 'suite') && typeof name === 'string' && typeof options === 'object';
}

const isSize = (value: unknown): boolean => typeof value === 'number' && value >= 0;
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function isFixture(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { setup, teardown } = value as Fixture;
  const steps = [setup, teardown].filter((step) => step !== undefined);
  const misspelt = Object.keys(value).some((key) => /^(?:setUp|tearDown|clean[uU]p)$/.test(key));
  return steps.length > 0 && steps.every((step) => typeof step === 'function') && !misspelt;
}

/** Each option's test, and what it asks for. */
const OPTIONS: Record<keyof UnitOptions, [(value: unknown) => boolean, string]> = {
  expectedFailures: [(value) => isSize(value) && Number.isInteger(value), 'a whole number, 0 or more'],
  timeoutMs: [(value) => isSize(value) && value !== 0, 'a positive number'],
  tolerance: [
    (value) => isSize(isObject(value) && 'percent' in value ? value.percent : value),
    'a fraction or { percent }',
  ],
  fixture: [isFixture, 'an object with the functions setup and teardown, or one of them'],
  dependsOn: [(value) => [value].flat().every((path) => typeof path === 'string'), 'a path or an array of paths'],
  each: [isObject, 'an array of parameters, or a record of named ones'],
  labels: [
    (value) => [value].flat().every((label) => typeof label === 'string' && /^[^\s@!,:*][^,:*]*$/.test(label)),
    'a name or an array of names, with no @ in front and none of , : *',
  ],
  disabled: [(value) => typeof value === 'boolean' || typeof value === 'string', 'true, false or a reason'],
  precondition: [(value) => typeof value === 'function', 'a function that gives true or false'],
};

function checked(caller: string, name: string, options: unknown): UnitOptions {
  if (typeof name !== 'string' || name === '')
    throw new TypeError(`${caller}: the name is ${show(name)}; give some text`);
  const fault = (reason: string): TypeError => new TypeError(`${caller} ${show(name)}: ${reason}`);
  if (!isObject(options)) throw fault(`the options are ${show(options)}, not an object`);
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTIONS, key))
      throw fault(`no option is called ${key}; there are ${Object.keys(OPTIONS).join(', ')}`);
    const [isValid, wanted] = OPTIONS[key as keyof UnitOptions];
    if (value !== undefined && !isValid(value)) throw fault(`${key} is ${show(value)}; it must be ${wanted}`);
  }
  const { each } = options as UnitOptions;
  // A generator could be read only once, and a tree may be run many times.
  return each && Symbol.iterator in each ? { ...options, each: [...(each as Iterable<unknown>)] } : options;
}

/**
 * A test case. The body may be asynchronous. Boost: `BOOST_AUTO_TEST_CASE`, and with `each`, `BOOST_DATA_TEST_CASE`.
 *
 * @example
 * testCase('square root', { each: [1, 4, 9] }, (t, x) => t.check.equal(Math.sqrt(x) ** 2, x));
 */
export function testCase<Value = unknown, Parameter = unknown>(
  name: string,
  body: TestBody<Value, Parameter>,
): TestCase<Value, Parameter>;
/** Not to be called: see `Deferred`. */
export function testCase<Value>(none: never): Deferred<Value>;
export function testCase<Value = unknown, Parameter = unknown>(
  name: string,
  options: UnitOptions<Value, Parameter> & OwnFixture & OwnParameter,
  body: TestBody<Value, Parameter>,
): TestCase;
export function testCase<Value = unknown, Parameter = unknown>(
  name: string,
  options: UnitOptions<Value, Parameter> & OwnFixture,
  body: TestBody<Value, Parameter>,
): TestCase<unknown, Parameter>;
export function testCase<Value = unknown, Parameter = unknown>(
  name: string,
  options: UnitOptions<Value, Parameter> & OwnParameter,
  body: TestBody<Value, Parameter>,
): TestCase<Value>;
export function testCase<Value = unknown, Parameter = unknown>(
  name: string,
  options: UnitOptions<Value, Parameter>,
  body: TestBody<Value, Parameter>,
): TestCase<Value, Parameter>;
export function testCase(name: string, ...rest: unknown[]): TestCase | Deferred<never> {
  const [given = {}, body] = rest.length > 1 ? rest : [{}, rest[0]];
  const options = checked('testCase', name, given);
  if (typeof body !== 'function') throw new TypeError(`testCase ${show(name)}: the last argument must be a function`);
  return { kind: 'case', name, options, location: callerOf(testCase), body: body as TestBody };
}

/** A suite of cases and other suites. A test module exports one by default. Boost: `BOOST_AUTO_TEST_SUITE`. */
export function suite<Value = unknown, Parameter = unknown>(
  name: string,
  children: Children<Value, Parameter>,
): Suite<Value, Parameter>;
/** Not to be called: see `Deferred`. */
export function suite<Value>(none: never): Deferred<Value>;
export function suite<Value = unknown, Parameter = unknown>(
  name: string,
  options: UnitOptions<Value, Parameter> & OwnFixture & OwnParameter,
  children: Children<Value, Parameter>,
): Suite;
export function suite<Value = unknown, Parameter = unknown>(
  name: string,
  options: UnitOptions<Value, Parameter> & OwnFixture,
  children: Children<Value, Parameter>,
): Suite<unknown, Parameter>;
export function suite<Value = unknown, Parameter = unknown>(
  name: string,
  options: UnitOptions<Value, Parameter> & OwnParameter,
  children: Children<Value, Parameter>,
): Suite<Value>;
export function suite<Value = unknown, Parameter = unknown>(
  name: string,
  options: UnitOptions<Value, Parameter>,
  children: Children<Value, Parameter>,
): Suite<Value, Parameter>;
export function suite(name: string, ...rest: unknown[]): Suite | Deferred<never> {
  const [given = {}, children] = rest.length > 1 ? rest : [{}, rest[0]];
  const options = checked('suite', name, given);
  if (!Array.isArray(children) || !children.every(isUnit)) {
    throw new TypeError(`suite ${show(name)}: the last argument must be an array of suites and test cases`);
  }
  return { kind: 'suite', name, options, location: callerOf(suite), children: [...children] };
}
