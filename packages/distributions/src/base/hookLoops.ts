/** Batch loops for a law with no quick tier, such as a user's own. */
import { atIndex, type Loop } from '@sf/core/internal';
import type { Side } from '../tails/logTail';
import type { Hooks, Kernels } from './quickTier';

/** For `pdf`: calls the hook itself strictly inside the support, and has the other loop work out the rest. */
function densityLoop(law: Hooks, otherwise: Loop): Loop {
  return (blocks, out, start, from, to) => {
    const block = blocks[0];
    const { least, greatest, isDiscrete } = law;
    let i = from;
    try {
      for (; i < to; i++) {
        const x = block[i];
        const y = x > least && x < greatest && (!isDiscrete || Math.floor(x) === x) ? law.density(x) : 0;
        if (y > 0 && y < Infinity) out[start + i] = y;
        else otherwise(blocks, out, start, i, i + 1);
      }
    } catch (error) {
      throw atIndex(error, start + i);
    }
  };
}

/** The same for `cdf` and `survival`. It is a loop apart so that an engine can inline the hook. */
function tailLoop(law: Hooks, side: Side, otherwise: Loop): Loop {
  return (blocks, out, start, from, to) => {
    const block = blocks[0];
    const { least, greatest, isDiscrete } = law;
    let i = from;
    try {
      for (; i < to; i++) {
        const x = block[i];
        const y = x > least && x < greatest ? law.tail(isDiscrete ? Math.floor(x) : x, side) : 0;
        if (y > 0) out[start + i] = y;
        else otherwise(blocks, out, start, i, i + 1);
      }
    } catch (error) {
      throw atIndex(error, start + i);
    }
  };
}

export function hookLoop(law: Hooks, kind: keyof Kernels<never>, side: Side, otherwise: Loop): Loop {
  return kind === 'density'
    ? densityLoop(law, otherwise)
    : kind === 'tail'
      ? tailLoop(law, side, otherwise)
      : otherwise;
}
