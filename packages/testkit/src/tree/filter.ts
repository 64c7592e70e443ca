import { show } from '@sf/core/internal';
import { lineOf, type Planned, unitsOf } from './plan';

/** One path of a filter. Each level lists the names it takes. */
interface Pattern {
  text: string;
  exclude: boolean;
  levels: string[][];
}

/** Whether a name fits a pattern in which `*` is any text. */
function fits(pattern: string, name: string): boolean {
  const [first, ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined) return name === pattern;
  let at = name.startsWith(first) ? first.length : -1;
  for (const part of rest) if (at >= 0) at = name.includes(part, at) ? name.indexOf(part, at) + part.length : -1;
  return at >= 0 && name.slice(at).endsWith(last);
}

/** One step of a filter: units to add, or to take away. */
interface Step {
  exclude: boolean;
  units: Planned[];
  /** Whether the units were named outright, which runs them even if they are disabled. */
  isNamed: boolean;
}

/** A comma parts two names at one level, as in Boost, or two paths if one of the `starts` comes next. */
function parse(list: string, starts: Planned[], belowRoot: boolean): Pattern[] {
  const paths: string[] = [];
  const startsPath = (piece: string): boolean => {
    const isStart = piece.includes('/') && starts.some(({ name }) => fits(piece.split('/')[0], name));
    if (/^[!@]/.test(piece)) return true;
    return belowRoot
      ? isStart && paths[paths.length - 1].includes('/')
      : isStart || starts.some(({ name }) => piece === name);
  };
  list.split(',').forEach((untrimmed, i) => {
    const piece = untrimmed.trim();
    if (i === 0 || startsPath(piece)) paths.push(piece);
    else paths[paths.length - 1] += `,${piece}`;
  });
  return paths.map((text) => {
    const levels = text.replace(/^!|\/$/g, '').split('/');
    return { text, exclude: text.startsWith('!'), levels: levels.map((level) => level.split(',')) };
  });
}

/** The units that a pattern names, or why it is at fault. Every name must play a part, so that a misspelt one is noticed. */
function matches({ text, exclude, levels }: Pattern, starts: Planned[]): Step | string {
  let found = starts;
  levels.forEach((names, depth) => {
    const candidates = depth === 0 ? starts : found.flatMap(({ children }) => children);
    found = candidates.filter((unit) => names.some((name) => fits(name, unit.name)));
  });
  const lines = found.map((unit) => lineOf(unit).slice(-levels.length));
  const isUsed = (name: string, depth: number): boolean => lines.some((line) => fits(name, line[depth].name));
  if (levels.every((names, depth) => names.every((name) => isUsed(name, depth)))) {
    return { exclude, units: found, isNamed: !levels[levels.length - 1].some((name) => name.includes('*')) };
  }
  return `the filter ${show(text)} ${found.length > 0 ? 'has a name that matches no test' : 'matches no test'}`;
}

/** The units that have one of the labels of `@fast,slow`. */
function labelled({ text, exclude }: Pattern, all: Planned[]): Step {
  const labelsOf = ({ options }: Planned): string[] => [options.labels ?? []].flat();
  const units = text
    .replace(/^!?@/, '')
    .split(',')
    .flatMap((wanted) => {
      const found = all.filter((unit) => labelsOf(unit).some((label) => fits(wanted, label)));
      if (found.length > 0) return found;
      const known = [...new Set(all.flatMap(labelsOf))].map(show).join(', ');
      throw new RangeError(`no test has the label ${show(wanted)}${known && `; there are ${known}`}`);
    });
  return { exclude, units, isNamed: false };
}

/** The steps of a filter. A colon parts two lists. Their paths start at a root, or failing that just below one. */
function stepsOf(filter: string, roots: Planned[], all: Planned[]): Step[] {
  // A whole path is taken as it stands, whatever signs its names hold.
  const whole = filter.replace(/^!/, '');
  const fromRoot = all.filter(({ path }) => path === whole);
  const exact = fromRoot.length > 0 ? fromRoot : all.filter((unit) => unit.path === `${lineOf(unit)[0].name}/${whole}`);
  if (exact.length > 0) return [{ exclude: filter.startsWith('!'), units: exact, isNamed: true }];

  const tops = roots.flatMap(({ children }) => children);
  const stepOf = (pattern: Pattern): Step | string => {
    const tries = [roots, tops].map((starts) => matches(pattern, starts));
    const step = tries.find((tried) => typeof tried !== 'string');
    if (step || !/^!?@/.test(pattern.text))
      return step ?? tries.find((fault) => /has a name/.test(String(fault))) ?? tries[0];
    return labelled(pattern, all);
  };
  return filter.split(':').flatMap((list) => {
    const readings = [parse(list, roots, false), parse(list, tops, true)].map((patterns) => patterns.map(stepOf));
    const steps = readings.find((reading) => reading.every((step) => typeof step !== 'string'));
    if (steps) return steps as Step[];
    const start = roots.map(({ name }) => show(name)).join(' or ');
    throw new RangeError(
      `${readings[0].find((step) => typeof step === 'string')}; paths start at ${start}, or just below`,
    );
  });
}

/**
 * Prunes the trees to the units that the filters select, with those they depend on, and returns the roots that are
 * left. Filters apply in order; if the first excludes, it does so from everything.
 */
export function select(roots: Planned[], filters: readonly string[]): Planned[] {
  if (filters.length === 0) return roots;
  const all = roots.flatMap((root) => [...unitsOf(root)]);
  const steps = filters.flatMap((filter) => stepsOf(filter, roots, all));

  const casesOf = (units: Planned[]): Planned[] =>
    units.flatMap((unit) => [...unitsOf(unit)]).filter(({ body }) => body);
  const chosen = new Set(steps[0].exclude ? casesOf(roots) : []);
  for (const { exclude, units, isNamed } of steps) {
    if (isNamed && !exclude) for (const unit of units.flatMap(lineOf)) unit.disabled = undefined;
    for (const unit of casesOf(units)) chosen[exclude ? 'delete' : 'add'](unit);
  }
  if (chosen.size === 0) throw new RangeError(`the filter ${show(filters.join(':'))} leaves no test to run`);
  // A set's loop also visits what is added on the way.
  for (const unit of chosen) {
    if (unit.parent) chosen.add(unit.parent);
    for (const needed of casesOf(unit.dependencies)) chosen.add(needed);
  }
  for (const unit of chosen) unit.children = unit.children.filter((child) => chosen.has(child));
  return roots.filter((root) => chosen.has(root));
}
