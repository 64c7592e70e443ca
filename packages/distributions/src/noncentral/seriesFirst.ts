import { log, secantRoot } from '@sf/core/internal';
import { SearchedDistribution } from '../base/searches';
import type { Side } from '../tails/logTail';

/** A result of the series below this may have lost its tail. */
const LEAST = 1e-280;

/** A noncentral law. It tries its power series first, which give NaN where they do not serve. */
export abstract class SeriesFirst extends SearchedDistribution {
  protected abstract densityBySeries(x: number): number;

  protected abstract tailBySeries(x: number, side: Side): number;

  protected override density(x: number): number {
    const y = this.densityBySeries(x);
    return y > LEAST ? y : super.density(x);
  }

  protected override logDensity(x: number): number {
    const y = this.densityBySeries(x);
    return y > LEAST ? log(y) : super.logDensity(x);
  }

  protected override tail(x: number, side: Side): number {
    const y = this.tailBySeries(x, side);
    return y > LEAST ? y : super.tail(x, side);
  }

  protected override invert(p: number, side: Side): number {
    const { least, greatest } = this;
    const { x, step } = this.guess(p, side);
    // Next to an end, the slope changes on the scale of the distance from it.
    const guess = { x, step: Math.min(step, x - least, greatest - x) };
    return secantRoot((t) => side * this.shortfall(t, p, side), guess, least, greatest) || super.invert(p, side);
  }

  protected override shortfall(x: number, p: number, side: Side): number {
    const y = this.tailBySeries(x, side);
    return y > LEAST && p > LEAST ? log(p / y) : super.shortfall(x, p, side);
  }
}
