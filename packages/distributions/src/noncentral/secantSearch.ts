import { secantRoot } from '@sf/core/internal';
import { SearchedDistribution } from '../base/searches';
import type { Side } from '../tails/logTail';

/** A law whose tail is dear and whose guess is good, so that it tries the secant method before it brackets a quantile. */
export abstract class SecantSearch extends SearchedDistribution {
  protected override invert(p: number, side: Side): number {
    const { least, greatest } = this;
    const { x, step } = this.guess(p, side);
    // Next to an end, the slope changes on the scale of the distance from it.
    const guess = { x, step: Math.min(step, x - least, greatest - x) };
    return secantRoot((t) => side * this.shortfall(t, p, side), guess, least, greatest) || super.invert(p, side);
  }
}
