/** Straight-line JavaScript inside one expression: a list of steps joined by commas. */

export type Step =
  /** `name = text`. A step with side effects stays even if nothing reads it. */
  { name: string; text: string; hasEffects: boolean } | { test: string; whenTrue: Step[]; whenFalse: Step[] };

/** Temporaries end in `$` and a number, which no name in the source does. */
const TEMPORARY = /\w+\$\d+\b/g;

const COPY_OR_TEMPORARY = /(\w+\$\d+) = (\w+\$\d+),|\w+\$\d+\b/g;

export const temporariesIn = (text: string): string[] => text.match(TEMPORARY) ?? [];

/** The steps that the live temporaries or a side effect need. Adds what those steps read to `live`. */
export function prune(steps: Step[], live: Set<string>): Step[] {
  const kept: Step[] = [];
  for (const step of steps.toReversed()) {
    if ('test' in step) {
      const [whenTrue, whenFalse] = [prune(step.whenTrue, live), prune(step.whenFalse, live)];
      if (whenTrue.length + whenFalse.length === 0) continue;
      kept.push({ test: step.test, whenTrue, whenFalse });
    } else if (step.hasEffects || live.has(step.name)) {
      kept.push(step);
    } else {
      continue;
    }
    for (const name of temporariesIn('test' in step ? step.test : step.text)) live.add(name);
  }
  return kept.reverse();
}

const textsOf = (steps: Step[]): string[] =>
  steps.flatMap((step) =>
    'test' in step ? [step.test, ...textsOf(step.whenTrue), ...textsOf(step.whenFalse)] : [step.text],
  );

/** The steps of an arm, which leave its results under these names. A result that the arm works out needs no copy. */
export function endingIn(block: Step[], names: string[], results: string[]): Step[] {
  const assignedIn = (steps: Step[]): string[] =>
    steps.flatMap((step) => ('test' in step ? assignedIn([...step.whenTrue, ...step.whenFalse]) : step.name));
  const own = new Set(assignedIn(block));
  const renaming = new Map(results.flatMap((text, i) => (own.has(text) ? [[text, names[i]]] : [])));
  const rename = (text: string): string => text.replace(TEMPORARY, (name) => renaming.get(name) ?? name);
  const renamed = (step: Step): Step =>
    'test' in step
      ? { test: rename(step.test), whenTrue: step.whenTrue.map(renamed), whenFalse: step.whenFalse.map(renamed) }
      : { ...step, name: rename(step.name), text: rename(step.text) };
  const copies = results.map((text, i) => ({ name: names[i], text: rename(text), hasEffects: false }));
  return [...block.map(renamed), ...copies.filter(({ name, text }) => name !== text)];
}

/** Moves each value into the step after it, if nothing else reads it. The code is the same, but shorter. */
export function chain(all: Step[], results: string[]): Step[] {
  const reads = new Map<string, number>();
  for (const name of [...textsOf(all), ...results].flatMap(temporariesIn)) reads.set(name, (reads.get(name) ?? 0) + 1);

  const visit = (steps: Step[]): Step[] => {
    const chained: Step[] = [];
    for (let step of steps) {
      if ('test' in step) step = { ...step, whenTrue: visit(step.whenTrue), whenFalse: visit(step.whenFalse) };
      while ('name' in step && !step.hasEffects) {
        const last = chained.at(-1);
        if (!last || 'test' in last || last.hasEffects || reads.get(last.name) !== 1) break;
        if (!temporariesIn(step.text).includes(last.name)) break;
        step = { ...step, text: step.text.replace(TEMPORARY, (name) => (name === last.name ? last.text : name)) };
        chained.pop();
      }
      chained.push(step);
    }
    return chained;
  };
  return visit(all);
}

/** The text of each step. The names that they assign are added to `assigned`. */
export function printSteps(steps: Step[], live: Set<string>, assigned: Set<string>): string[] {
  return steps.map((step) => {
    if ('test' in step) {
      const side = (list: Step[]): string => `(${printSteps(list, live, assigned).join(',\n') || '0'})`;
      return `${step.test}\n? ${side(step.whenTrue)}\n: ${side(step.whenFalse)}`;
    }
    if (!live.has(step.name)) return step.text;
    assigned.add(step.name);
    return `${step.name} = ${step.text}`;
  });
}

/**
 * Lets temporaries whose uses do not overlap share one name, which makes the text a tenth shorter. Each is assigned before
 * it is read within one expansion, so the order of the text is that of execution. A closure may outlive that order.
 */
export function shareTemporaries(text: string, own: Set<string>): { text: string; names: string[] } {
  if (/=>|\bfunction\b/.test(text)) return { text, names: [...own] };
  const usesLeft = new Map<string, number>();
  for (const name of temporariesIn(text)) usesLeft.set(name, (usesLeft.get(name) ?? 0) + 1);
  const shared = new Map<string, string>();
  const free: string[] = [];
  const use = (name: string): string => {
    if (!own.has(name)) return name;
    if (!shared.has(name)) shared.set(name, free.pop() ?? name);
    usesLeft.set(name, usesLeft.get(name)! - 1);
    if (usesLeft.get(name) === 0) free.push(shared.get(name)!);
    return shared.get(name)!;
  };
  // A copy is read before it is assigned, so that it may take the name of its source and be left out.
  const renamed = text.replace(COPY_OR_TEMPORARY, (name, to?: string, from?: string) => {
    if (!to || !from) return use(name);
    const [source, target] = [use(from), use(to)];
    return source === target ? '' : `${target} = ${source},`;
  });
  return { text: renamed, names: [...new Set(shared.values())] };
}
