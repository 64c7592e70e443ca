/**
 * The defaults of `Law` that take much code. `searches.ts` supplies them with the classes that may need them, so that a
 * bundle of laws with closed forms leaves them out.
 */
import type { Guess } from '@sf/core/internal';
import type { Side } from '../tails/logTail';
import type { hookLoop } from './hookLoops';
import type { Moments } from './law';
import type { Hooks, LazyTier } from './quickTier';

/** More of the protected members that `Law` describes. */
export interface SearchHooks extends Hooks {
  readonly lazyTier: LazyTier;
  moments(): Moments;
  guess(p: number, side: Side): Guess;
  shortfall(x: number, p: number, side: Side): number;
  invert(p: number, side: Side): number;
}

interface Defaults {
  invert(law: SearchHooks, p: number, side: Side): number;
  guess(law: SearchHooks, p: number, side: Side): Guess;
  information(law: SearchHooks): number;
  loop: typeof hookLoop;
}

export let defaults: Defaults;

export function setDefaults(given: Defaults): void {
  defaults = given;
}
