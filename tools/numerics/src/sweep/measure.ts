/** Measures a function against its reference on fresh points. */
import { real, type Real, scoped } from '../mp/real';
import { Random } from './random';
import { evaluate, type Reference } from './reference';

export type Candidate = (args: number[]) => number;

export interface Sample {
  args: number[];
  actual: number;
  expected: number;
  /** In ulps. */
  error: number;
}

export interface Measurement {
  worst: Sample;
  mean: number;
}

function ulpError(actual: number, value: Real, scale: number): number {
  const nearest = value.toNumber();
  if (!Number.isFinite(actual) || !Number.isFinite(nearest)) return actual === nearest ? 0 : Infinity;
  const exponent = Math.max(real(nearest).exponent(), real(scale).exponent(), -1022);
  return Math.abs(
    value
      .sub(actual)
      .scale(52 - exponent)
      .toNumber(),
  );
}

/** One sample for each candidate, at the cost of one evaluation of the reference. */
export function sample(reference: Reference, candidates: Candidate[], args: number[]): Sample[] {
  return scoped(() => {
    const { value, scale } = evaluate(reference, args);
    return candidates.map((candidate) => {
      const actual = candidate(args);
      return { args, actual, expected: value.toNumber(), error: ulpError(actual, value, scale) };
    });
  });
}

export function summarize(samples: Sample[]): Measurement {
  return {
    worst: samples.reduce((a, b) => (b.error > a.error ? b : a)),
    mean: samples.reduce((sum, { error }) => sum + error, 0) / samples.length,
  };
}

/** Fresh arguments by region, and the reference's fixed points. */
export function drawPoints(reference: Reference, count: number, seed: string): Map<string, number[][]> {
  const regions = Object.entries(reference.regions).map(([region, draw]) => {
    const random = new Random(`${seed} ${reference.seed ?? reference.name} ${region}`);
    return [region, Array.from({ length: count }, () => [draw(random)].flat())] as const;
  });
  return new Map(reference.points ? [...regions, ['points', reference.points]] : regions);
}
