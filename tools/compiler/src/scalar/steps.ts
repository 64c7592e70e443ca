/** Straight-line JavaScript inside one expression: a list of steps joined by commas. */

export type Step =
  /** `name = text`. A step with side effects stays even if nothing reads it. */
  { name: string; text: string; hasEffects: boolean } | { test: string; whenTrue: Step[]; whenFalse: Step[] };

/** Temporaries end in `$` and a number, which no name in the source does. */
export const temporariesIn = (text: string): string[] => text.match(/\w+\$\d+\b/g) ?? [];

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
