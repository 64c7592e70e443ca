/** The methods of x or p, applied to arrays. */
import type { Policy } from '@sf/core';
import type { BatchInput, BatchOptions } from '@sf/core/batch';
import { atIndex, optionsOf, runBatch } from '@sf/core/internal';

export const POINT_METHODS = [
  'pdf',
  'logPdf',
  'cdf',
  'logCdf',
  'survival',
  'logSurvival',
  'quantile',
  'inverseSurvival',
  'hazard',
  'cumulativeHazard',
] as const;

export type PointMethod = (typeof POINT_METHODS)[number];

/** Each method of x or p, for an array. The results equal those of the scalar calls bit for bit. */
export type BatchMethods = Readonly<
  Record<PointMethod, (values: BatchInput, options?: BatchOptions | Float64Array) => Float64Array>
>;

type Scalars = Record<PointMethod, (x: number) => number>;

/** @param under Gives the law with some keys of its policy replaced. */
export function batchMethods(name: string, under: (policy: Policy | undefined) => Scalars): BatchMethods {
  const forArrays = (method: PointMethod) => (values: BatchInput, last?: BatchOptions | Float64Array) => {
    const options = optionsOf(last);
    const law = under(options);
    const scalar = law[method];
    return runBatch(`${name}.batch.${method}`, [values], options, ([block], out, start, from, to) => {
      let i = from;
      try {
        for (; i < to; i++) out[start + i] = scalar(block[i]);
      } catch (error) {
        throw atIndex(error, start + i);
      }
    });
  };
  return Object.fromEntries(POINT_METHODS.map((method) => [method, forArrays(method)])) as BatchMethods;
}
