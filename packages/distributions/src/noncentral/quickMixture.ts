/** The quick tier of the noncentral chi-squared, beta and F laws, by the series of powerSeries.ts. */
import {
  add,
  div,
  type DoubleDouble,
  expExtended,
  isModerate,
  mul,
  mulScaled,
  pair,
  sub,
  toPair,
  toPairSafe,
  twoSum,
} from '@sf/core/internal';
import { betaLogPrefix, betaTail, gammaLogPrefix, gammaTail, onSide } from '@sf/gamma/internal';
import { poissonLogMass } from '../gammaBeta/incomplete';
import { LOWER, type Side, UPPER } from '../tails/logTail';
import type { Mixture } from './mixture';
import { fillTable, type Kind, reachOf, sumTable } from './powerSeries';
import { NO_TAIL } from './recurrence';

/** The gamma variable, with y = 1; or the beta variable, and 1 less it. @value */
export interface Variable {
  readonly x: DoubleDouble;
  readonly y: DoubleDouble;
}

/** Between these, the shapes and the mean of the weights give tables that are in range and not too long. */
export const LEAST_SHAPE = 0.05;
export const GREATEST = 1e4;
export const MAX_TERMS = 4000;

/** Above this logarithm a prefix keeps its tail. */
export const LOG_PREFIX_FROM = -600;

/** Weights more than so many deviations below their mean are left out. They do not show in a result above the other. */
const DEVIATIONS = 13;
const SHOWS_BELOW = 1e-18;

/** A larger tail does not give its complement. */
const COMPLEMENT_TO = 0.9;

/** The probability on the wanted side, from that on either. @inline */
export function onWantedSide(tail: DoubleDouble, side: number, wanted: number): number {
  return side === wanted ? tail.hi : tail.hi < COMPLEMENT_TO ? sub(1, tail).hi : NaN;
}

/** At a point below the centre the lower tail falls by this many terms more than the weights do. */
export const slowTerms = (count: number, b: number): number =>
  Math.ceil(10 * Math.sqrt(count * (1 + count / b)) + (50 * count) / b);

/** The density in the logarithm of the point, or a tail. `a` is the shape of the first term. @kernel */
function sumAt(table: Float64Array, kind: number, a: number, b: number, centre: number, point: Variable): DoubleDouble {
  const { x, y } = point;
  const log = b === Infinity ? gammaLogPrefix(a, x, false) : betaLogPrefix(a, b, x, y, false);
  if (!(log.hi > LOG_PREFIX_FROM)) return pair(NaN);
  const sum = mul(sumTable(table, div(x, centre)), expExtended(log));
  if (kind !== UPPER) return sum;
  const first = onSide(b === Infinity ? gammaTail(a, x, UPPER, false) : betaTail(a, b, x, y, UPPER, false), UPPER);
  return add(sum, toPair(mulScaled(first.factor, first.ratio)));
}

export class QuickMixture {
  readonly #mixture: Mixture;
  /** The first j, or NaN if the series do not serve. It and the rest are set on first use. */
  #first: number | undefined;
  #centre = NaN;
  readonly #tables: Float64Array[] = [];

  constructor(mixture: Mixture) {
    this.#mixture = mixture;
  }

  /** The density, given dx/du for the logarithm u of the point. It is NaN where it needs more care. */
  density(point: Variable, jacobian: DoubleDouble): number {
    return this.#serves(point) ? div(this.#sum(NO_TAIL, point), jacobian).hi : NaN;
  }

  /** Likewise. */
  tail(point: Variable, wanted: Side): number {
    if (!this.#serves(point)) return NaN;
    const side = point.x.hi < this.#centre ? LOWER : UPPER;
    return onWantedSide(this.#sum(side, point), side, wanted);
  }

  #serves({ x, y }: Variable): boolean {
    return (this.#first ??= this.#prepare()) >= 0 && isModerate(x.hi) && isModerate(y.hi);
  }

  #prepare(): number {
    const { a, b } = this.#mixture;
    const mean = toPairSafe(this.#mixture.mean).hi;
    this.#centre = b === Infinity ? a + mean : (a + mean) / (a + mean + b);
    const first = Math.max(Math.floor(mean - DEVIATIONS * Math.sqrt(mean)), 0);
    const isInRange = Math.min(a, b) >= LEAST_SHAPE && a + mean < GREATEST && (b < GREATEST || b === Infinity);
    return isInRange && isModerate(mean) && twoSum(a, first).lo === 0 ? first : NaN;
  }

  #sum(kind: Kind, point: Variable): DoubleDouble {
    const { a, b } = this.#mixture;
    const first = this.#first!;
    const sum = sumAt((this.#tables[kind + 1] ??= this.#tableOf(kind)), kind, a + first, b, this.#centre, point);
    return first === 0 || sum.hi > SHOWS_BELOW ? sum : pair(NaN);
  }

  #tableOf(kind: Kind): Float64Array {
    const { a, b } = this.#mixture;
    const [first, mean] = [this.#first!, toPairSafe(this.#mixture.mean)];
    const count = Math.ceil(mean.hi) - first + reachOf(mean.hi) + (kind === LOWER ? slowTerms(a + mean.hi, b) : 0);
    const table = new Float64Array(2 * Math.min(count, MAX_TERMS));
    const weight = expExtended(poissonLogMass(first, this.#mixture.mean));
    fillTable(table, 0, 1, kind, { a, b, mean, centre: pair(this.#centre), first, weight, gain: div(1, a + first) });
    return table;
  }
}
