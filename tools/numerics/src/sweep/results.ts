/** What the last sweep of each function found. A run replaces the results that it measured, and keeps the others. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../modules';
import { writeWhole } from '../writeWhole';

/** Errors are in ulps. */
export interface Result {
  name: string;
  limit: number;
  points: number;
  max: number;
  mean: number;
  /** The largest error under `promoteDouble`. */
  promoted?: number;
  /** The largest and the median error of each peer that has the function. */
  peers?: Record<string, [max: number, median: number]>;
}

/** Stands for any larger error, and for a NaN. */
export const WRONG = 1e15;

const fileOf = (packageName: string): string => join(ROOT, 'tools/numerics/results', `${packageName}.jsonl`);

export function readResults(packageName: string): Result[] {
  if (!existsSync(fileOf(packageName))) return [];
  const lines = readFileSync(fileOf(packageName), 'utf8').trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line) as Result);
}

const rounded = (key: string, value: unknown): unknown =>
  typeof value !== 'number' || key === 'points' ? value : value < WRONG ? Number(value.toPrecision(3)) : WRONG;

/** @param order The name of every function of the package. Results for other names are dropped. */
export function storeResult(packageName: string, result: Result, order: string[]): void {
  const byName = new Map([...readResults(packageName), result].map((one) => [one.name, one]));
  const lines = order.filter((name) => byName.has(name)).map((name) => JSON.stringify(byName.get(name), rounded));
  writeWhole(fileOf(packageName), `${lines.join('\n')}\n`);
}
