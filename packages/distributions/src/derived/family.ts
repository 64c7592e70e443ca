import type { PolicyArgument } from '@sf/core';
import { Call } from '@sf/core/internal';
import type { Definition } from '../base/distribution';
import type { Figure } from '../base/law';
import { raised } from '../base/lists';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { SearchedDistribution } from '../base/searches';
import { LEAST, logOfUsual } from '../quick/arithmetic';
import type { Side } from '../tails/logTail';
import { Part } from './part';

/** A quick method, which gives NaN where it does not apply. */
type Quick = (x: number, side: Side) => number;

export const NO_SUPPORT = [NaN, NaN] as const;

/** A law that is made from others. `Part` describes the members that it has beyond those of any law. */
export abstract class DerivedDistribution extends SearchedDistribution {
  protected constructor(call: Call, definition: Omit<Definition, 'name'>) {
    super({ ...definition, name: call.name }, raised(call, definition.problem) as PolicyArgument);
  }

  protected abstract landmarks(): number[];

  protected abstract peaks(): number[] | string;

  protected peak(): Figure {
    const peaks = this.peaks();
    return typeof peaks === 'string' ? peaks : this.byHeight(peaks)[0];
  }

  /** From the densest down. */
  protected byHeight(points: readonly number[]): number[] {
    const law = this.asPart();
    const heights = [...new Set(points)].map((x) => ({ x, log: law.logDensity(x) }));
    return heights.sort((a, b) => b.log.hi - a.log.hi || b.log.lo - a.log.lo || 0).map(({ x }) => x);
  }

  protected asPart(): Part {
    return new Part(new Call('', [], undefined), '', this);
  }

  /** The methods are asked only strictly inside the support, and believed only for a result of a usual size. */
  protected tierFrom(density: Quick, tail: Quick, point: Quick = () => NaN): Tier {
    const { least, greatest, isDiscrete } = this;
    const usual = (y: number): number => (y > LEAST && y < Infinity ? y : NaN);
    const densityAt = (x: number, _: unknown, side: Side): number =>
      x > least && x < greatest ? usual(density(x, side)) : NaN;
    const kernels: Kernels<unknown> = {
      density: { at: densityAt },
      logDensity: { at: (x, _, side) => logOfUsual(densityAt(x, _, side)) },
      tail: {
        at: (x, _, side) =>
          x > least && x < greatest ? usual(Math.min(tail(isDiscrete ? Math.floor(x) : x, side), 1)) : NaN,
      },
      point: {
        at(p, _, side) {
          const x = p > LEAST && p < 1 ? point(p, side) : NaN;
          return x > least && x < greatest ? x : NaN;
        },
      },
    };
    return tierOf(kernels, 0);
  }
}
