/** The search behind the quantiles of discrete laws. */
import { findBracket, type Guess } from '@sf/core/internal';

/** The least integer between the bounds at which `holds` is true, for a condition that stays true from there on. */
export function leastInteger(holds: (k: number) => boolean, guess: Guess, lower: number, upper: number): number {
  const start = { x: Math.round(guess.x), step: Math.max(Math.round(guess.step), 1) || 1 };
  const most = Math.min(upper, Number.MAX_VALUE);
  let [below, above] = findBracket(holds, start, Math.max(lower, -Number.MAX_VALUE), most);
  if (below === above) return above === most && !holds(most) ? upper : above;
  for (;;) {
    const isWide = below >= 0 && above > 16 * (below + 1);
    const middle = Math.floor(isWide ? Math.sqrt(below + 1) * Math.sqrt(above) : below / 2 + above / 2);
    if (!(middle > below && middle < above)) return above + 0;
    if (holds(middle)) above = middle;
    else below = middle;
  }
}
