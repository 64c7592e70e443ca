/** The methods of x or p, applied to arrays. */
import type { Policy } from '@sf/core';
import type { BatchInput, BatchOptions } from '@sf/core/batch';
import { atIndex, type Loop, optionsOf, runBatch } from '@sf/core/internal';
import { LOWER, type Side, UPPER } from '../tails/logTail';
import { defaults } from './defaults';
import type { Hooks, Kernel, Kernels, Tier } from './quickTier';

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

type Scalar = (x: number) => number;
type Scalars = Record<PointMethod, Scalar>;

/** The kernel that stands for a method, and its side. That of a density only tells it from its logarithm. */
export type KernelChoice = readonly [keyof Kernels<never>, Side];

export const KERNEL_OF: Partial<Record<string, KernelChoice>> = {
  pdf: ['density', LOWER],
  logPdf: ['logDensity', UPPER],
  cdf: ['tail', LOWER],
  survival: ['tail', UPPER],
  quantile: ['point', LOWER],
  inverseSurvival: ['point', UPPER],
};

/** The method as its class has it, which spares each call the binding. */
function unbound(law: Scalars, method: PointMethod): Scalar {
  const prototype = Object.getPrototypeOf(law);
  const isPlain = !Object.hasOwn(law, method) && Object.hasOwn(prototype, 'constructor');
  return (isPlain ? prototype : law)[method];
}

function scalarLoop(law: Scalars, scalar: Scalar): Loop {
  return (blocks, out, start, from, to) => {
    const block = blocks[0];
    let i = from;
    try {
      for (; i < to; i++) out[start + i] = scalar.call(law, block[i]);
    } catch (error) {
      throw atIndex(error, start + i);
    }
  };
}

/** Calls the kernel, and has the other loop work out the rest. */
function kernelLoop({ at }: Kernel<never>, constants: never, side: Side, otherwise: Loop): Loop {
  return (blocks, out, start, from, to) => {
    const block = blocks[0];
    for (let i = from; i < to; i++) {
      const y = at(block[i], constants, side);
      if (y === y) out[start + i] = y;
      else otherwise(blocks, out, start, i, i + 1);
    }
  };
}

/**
 * @param base Has the methods as they are unless a law overrides them.
 * @param under Gives the law with some keys of its policy replaced.
 */
export function batchMethods(
  law: Scalars,
  base: Scalars,
  tier: Tier | undefined,
  under: (policy: Policy) => Scalars,
): BatchMethods {
  const lawName = String(law);
  const forArrays = (method: PointMethod) => (values: BatchInput, last?: BatchOptions | Float64Array) => {
    const name = `${lawName}.batch.${method}`;
    const options = optionsOf(last);
    const hasPolicy = options && Object.keys(options).some((key) => key !== 'out');
    const scalar = unbound(law, method);
    const loop = scalarLoop(hasPolicy ? under(options) : law, scalar);
    if (!KERNEL_OF[method] || scalar !== base[method]) return runBatch(name, [values], options, loop);
    const [kind, side] = KERNEL_OF[method];
    if (!tier)
      return runBatch(name, [values], options, defaults?.loop(law as unknown as Hooks, kind, side, loop) ?? loop);
    const kernel = tier.kernels[kind];
    if (kernel.code) return runBatch(name, [values], options, loop, kernel.code, [tier.constants, side]);
    const direct = kernelLoop(kernel, tier.constants, side, loop);
    return runBatch(name, [values], options, kernel.loop?.(tier.constants, side, direct) ?? direct);
  };
  return Object.fromEntries(POINT_METHODS.map((method) => [method, forArrays(method)])) as BatchMethods;
}
