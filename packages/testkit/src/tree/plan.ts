import { show } from '@sf/core/internal';
import { uniformSource } from '../data/params';
import type { Location } from './location';
import { isIterable, showValue } from './showValue';
import { isUnit, type TestBody, type TestUnit, type UnitOptions } from './units';

/** A unit in its place: `each` is spelt out, dependencies are found, and children are in the order they run. */
export interface Planned {
  name: string;
  /** The names from the root down, joined by slashes. */
  path: string;
  parent: Planned | undefined;
  options: UnitOptions;
  location: Location | undefined;
  parameter: unknown;
  /** Why the unit is not to run, unless a filter names it. */
  disabled: string | undefined;
  /** Only a case has one. */
  body: TestBody | undefined;
  children: Planned[];
  dependencies: Planned[];
}

/** A unit and all below it, parents first. */
export function* unitsOf(unit: Planned): Generator<Planned> {
  yield unit;
  for (const child of unit.children) yield* unitsOf(child);
}

/** The root, and so on down to the unit itself. */
export function lineOf<Unit extends { parent: Unit | undefined }>(unit: Unit): Unit[] {
  return unit.parent ? [...lineOf(unit.parent), unit] : [unit];
}

export const isDisabled = (unit: Planned): boolean => lineOf(unit).some(({ disabled }) => disabled);

function namedParameters(each: NonNullable<UnitOptions['each']>): [string, unknown][] {
  if (!isIterable(each)) return Object.entries(each);
  const seen = new Map<string, number>();
  return [...each].map((parameter) => {
    const name = typeof parameter === 'string' && parameter !== '' ? parameter : showValue(parameter);
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return [seen.get(name) === 1 ? name : `${name} #${seen.get(name)}`, parameter];
  });
}

function place(unit: TestUnit, parent: Planned | undefined, parameter: unknown): Planned {
  const { name, options, location } = unit;
  const path = parent ? `${parent.path}/${name}` : name;
  const planned: Planned = {
    name,
    path,
    parent,
    options,
    location,
    parameter,
    disabled: options.disabled
      ? `it is disabled${options.disabled === true ? '' : `: ${options.disabled}`}`
      : undefined,
    body: undefined,
    children: [],
    dependencies: [],
  };
  if (options.each) {
    // As in Boost, the repeats form a suite, so that a filter or a dependency can name them all.
    const { each, dependsOn, labels, disabled, ...ofEach } = options;
    planned.options = { dependsOn, labels, disabled };
    planned.children = namedParameters(each).map(([name, value]) =>
      place({ ...unit, name, options: ofEach }, planned, value),
    );
    if (planned.children.length === 0)
      throw new RangeError(`${path}: each has no parameters, so nothing would be tested`);
  } else if (unit.kind === 'case') {
    planned.body = unit.body;
  } else {
    planned.children = unit.children.map((child) => place(child, planned, parameter));
  }
  return planned;
}

function findDependencies(root: Planned): void {
  const byPath = new Map<string, Planned>();
  for (const unit of unitsOf(root)) {
    if (byPath.has(unit.path)) throw new RangeError(`two test units are called ${unit.path}`);
    byPath.set(unit.path, unit);
  }
  for (const unit of byPath.values()) {
    const prefixes = [
      '',
      ...lineOf(unit)
        .slice(0, -1)
        .map(({ path }) => `${path}/`),
    ].reverse();
    unit.dependencies = [unit.options.dependsOn ?? []].flat().map((wanted) => {
      const found = prefixes.map((prefix) => byPath.get(prefix + wanted)).find(Boolean);
      if (!found) throw new RangeError(`${unit.path} depends on ${show(wanted)}, but no unit has that path`);
      return found;
    });
  }
}

/** Keeps the declared order, but for moving ahead each unit that another needs. */
function order(root: Planned): void {
  const needs = new Map<Planned, Planned[]>();
  for (const unit of unitsOf(root)) {
    for (const dependency of unit.dependencies) {
      // The order is settled between the two siblings at which their paths part.
      const [ours, theirs] = [lineOf(unit), lineOf(dependency)];
      const fork = ours.findIndex((step, depth) => step !== theirs[depth]);
      if (fork < 0 || !theirs[fork]) {
        throw new RangeError(`${unit.path} cannot depend on ${dependency.path}: one contains the other`);
      }
      needs.set(ours[fork], [...(needs.get(ours[fork]) ?? []), theirs[fork]]);
    }
  }
  for (const parent of unitsOf(root)) {
    const ordered = new Set<Planned>();
    const visit = (unit: Planned, waiting: Planned[]): void => {
      if (ordered.has(unit)) return;
      const chain = [...waiting, unit];
      if (waiting.includes(unit)) {
        throw new RangeError(`dependencies form a cycle: ${chain.map(({ path }) => path).join(' → ')}`);
      }
      for (const needed of needs.get(unit) ?? []) visit(needed, chain);
      ordered.add(unit);
    };
    for (const child of parent.children) visit(child, []);
    parent.children = [...ordered];
  }
}

/** The items in a random order (Fisher and Yates). */
export function shuffled<T>(items: readonly T[], uniform: () => number): T[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = Math.floor(uniform() * (i + 1));
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

/**
 * Lays a tree out for running. Throws if names repeat, or if a dependency is missing or circular.
 *
 * @param seed Unless it is 0, the units of each suite are shuffled, as far as their dependencies allow.
 */
export function plan(tree: TestUnit, seed = 0): Planned {
  if (!Number.isSafeInteger(seed) || seed < 0)
    throw new RangeError(`the seed is ${show(seed)}; it must be a whole number, or 0 for the declared order`);
  if (!isUnit(tree)) throw new TypeError(`${show(tree)} is not a suite or a test case`);
  const root = place(tree, undefined, undefined);
  findDependencies(root);
  const uniform = uniformSource(seed);
  if (seed !== 0) for (const unit of unitsOf(root)) unit.children = shuffled(unit.children, uniform);
  order(root);
  return root;
}
