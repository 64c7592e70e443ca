/** Checks for the laws whose arguments are not all numbers. */
import type { Policy, PolicyArgument } from '@sf/core';
import { addScaled, type Call, divScaled, type Finite, isList, type Scaled, show } from '@sf/core/internal';
import { nonNegative } from './checks';

/** A method takes time in proportion to the number of parts of a mixture, which is at most this. */
export const MOST_PARTS = 10_000;

export function readList(call: Call, name: string, list: unknown): readonly unknown[] {
  if (!isList(list)) throw new TypeError(`${call.name}: ${name} must be an array, not ${show(list)}`);
  return Array.from(list);
}

/** A frozen copy. */
export function readNumbers(call: Call, name: string, list: unknown): readonly number[] {
  const values = readList(call, name, list);
  const index = values.findIndex((value) => typeof value !== 'number');
  if (index >= 0) throw new TypeError(`${call.name}: ${name}[${index}] must be a number, not ${show(values[index])}`);
  return Object.freeze(values as number[]);
}

/** The first problem that a check finds. */
export const problemIn = (name: string, values: readonly number[], check: typeof nonNegative): string | undefined =>
  values.map((value, i) => check(`${name}[${i}]`, value)).find(Boolean);

/** Why these will not do as the weights of so many parts, if they will not. */
export function weightsProblem(
  name: string,
  weights: readonly number[],
  partsName: string,
  parts: number,
): string | undefined {
  if (parts < 1 || parts > MOST_PARTS) return `there must be from 1 to ${MOST_PARTS} ${partsName}, not ${parts}`;
  if (weights.length !== parts) return `there must be as many ${name} as ${partsName}: ${parts}, not ${weights.length}`;
  return (
    problemIn(name, weights, nonNegative) ??
    (weights.some((weight) => weight > 0) ? undefined : `the ${name} must not all be 0`)
  );
}

export const totalOf = (terms: readonly Finite[]): Scaled =>
  terms.reduce<Scaled>((sum, term) => addScaled(sum, term), addScaled(0, 0));

/** The weights over their sum. */
export function sharesOf(weights: readonly number[]): Scaled[] {
  const total = totalOf(weights);
  return weights.map((weight) => divScaled(weight, total));
}

/**
 * Raises a problem as an error of the call that the user made. If the policy lets it pass, this gives a policy under which
 * the constructor of `Distribution` takes the same value, and raises nothing again.
 */
export function raised(call: Call, problem: string | undefined): PolicyArgument | undefined {
  if (problem === undefined) return call.policy;
  const failure = call.domainError(problem);
  return { ...(call.policy as Policy), domainError: () => failure };
}

const MOST_SHOWN = 6;

export function showList(items: readonly unknown[]): string {
  return `[${[...items.slice(0, MOST_SHOWN), ...(items.length > MOST_SHOWN ? ['…'] : [])].join(', ')}]`;
}
