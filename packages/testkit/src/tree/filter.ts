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

/** A colon parts two paths. A comma parts two names at one level, as in Boost, or two paths if a root comes next. */
function parse(filter: string, roots: Planned[]): Pattern[] {
  const startsPath = (piece: string): boolean =>
    piece.startsWith('!') ||
    roots.some(({ name }) => piece === name || (piece.includes('/') && fits(piece.split('/')[0], name)));
  const paths: string[] = [];
  for (const list of filter.split(':')) {
    list.split(',').forEach((untrimmed, i) => {
      const piece = untrimmed.trim();
      if (i === 0 || startsPath(piece)) paths.push(piece);
      else paths[paths.length - 1] += `,${piece}`;
    });
  }
  return paths.map((text) => {
    const levels = text.replace(/^!|\/$/g, '').split('/');
    return { text, exclude: text.startsWith('!'), levels: levels.map((level) => level.split(',')) };
  });
}

/** The units that a pattern names. Every name in it must play a part, so that a misspelt one is noticed. */
function matches({ text, levels }: Pattern, roots: Planned[]): Planned[] {
  let found = roots;
  levels.forEach((names, depth) => {
    const candidates = depth === 0 ? roots : found.flatMap(({ children }) => children);
    found = candidates.filter((unit) => names.some((name) => fits(name, unit.name)));
  });
  const lines = found.map(lineOf);
  const isUsed = (name: string, depth: number): boolean => lines.some((line) => fits(name, line[depth].name));
  if (levels.every((names, depth) => names.every((name) => isUsed(name, depth)))) return found;
  const start = roots.map(({ name }) => show(name)).join(' or ');
  const fault = found.length > 0 ? 'has a name that matches no test' : 'matches no test';
  throw new RangeError(`the filter ${show(text)} ${fault}; paths start at ${start}`);
}

/**
 * Prunes the trees to the units that the filters select, with those they depend on, and returns the roots that are
 * left. Filters apply in order; if the first excludes, it does so from everything.
 */
export function select(roots: Planned[], filters: readonly string[]): Planned[] {
  if (filters.length === 0) return roots;
  const all = roots.flatMap((root) => [...unitsOf(root)]);
  const steps = filters.flatMap((filter) => {
    // A whole path is taken as it stands, whatever signs its names hold.
    const exact = all.filter(({ path }) => path === filter.replace(/^!/, ''));
    if (exact.length > 0) return [{ exclude: filter.startsWith('!'), units: exact }];
    return parse(filter, roots).map((pattern) => ({ exclude: pattern.exclude, units: matches(pattern, roots) }));
  });

  const casesOf = (units: Planned[]): Planned[] =>
    units.flatMap((unit) => [...unitsOf(unit)]).filter(({ body }) => body);
  const chosen = new Set(steps[0].exclude ? casesOf(roots) : []);
  for (const { exclude, units } of steps) {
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
