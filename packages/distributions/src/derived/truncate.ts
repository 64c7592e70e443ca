import type { PolicyArgument } from '@sf/core';
import { Call, clamp, type DoubleDouble, exp, type Guess, pair, show, subSafe } from '@sf/core/internal';
import type { Moments } from '../base/law';
import { Lazy } from '../base/lazy';
import type { Tier } from '../base/quickTier';
import type { PublicDistribution as Distribution } from '../base/searches';
import { existingBelow, fromCumulants } from '../moments/cumulants';
import { logOn, logTail, type LogTail, LOWER, opposite, type Side, UPPER } from '../tails/logTail';
import { DerivedDistribution, NO_SUPPORT } from './family';
import { logMassOf } from './mass';
import { Part } from './part';
import { cumulantsByTails, entropyByDensity, tailIndex } from './summaries';

/** The quick tier takes a difference of tails that is at least this part of them. */
const LEAST_SHARE = 0.25;
const LEAST_MASS = 1e-200;

/** An end of the interval, as the whole law has it: the smaller of its tails there. */
interface End {
  readonly side: Side;
  readonly tail: number;
}

class Truncated extends DerivedDistribution {
  private readonly part: Part;
  /** The interval is open at this end. For a discrete law it is the count before the least. */
  private readonly from: number;
  private readonly logMass: DoubleDouble;
  private readonly roughMedian = new Lazy(() => this.guess(0.5, LOWER).x);
  private readonly ownMoments = new Lazy(() => this.findMoments());

  constructor(law: Distribution, lower: number, upper: number, policy?: PolicyArgument) {
    const call = new Call('truncate', [law, lower, upper], policy);
    const part = new Part(call, 'the first argument', law);
    const { isDiscrete } = part;
    const isUnknown = new Call(call.name, [0, lower, upper], policy).hasNaN() || part.isBad();
    const least = Math.max(isDiscrete ? Math.ceil(lower) : lower, part.least) + 0;
    const greatest = Math.min(isDiscrete ? Math.floor(upper) : upper, part.greatest) + 0;
    const from = isDiscrete ? least - 1 : least;
    const logMass = isUnknown ? pair(0) : logMassOf(part, from, greatest);
    const empty = logMass.hi > -Infinity ? undefined : `${part} has no mass from ${lower} to ${upper}`;
    const problem = lower > upper && !isUnknown ? 'lower must be at most upper' : empty;
    const support = isUnknown ? NO_SUPPORT : ([least, greatest] as const);
    super(call, { parameters: { lower, upper }, problem, support, discrete: isDiscrete });
    this.part = part;
    this.from = from;
    this.logMass = logMass;
    Object.freeze(this);
  }

  override toString(): string {
    return `truncate(${this.part}, ${Object.values(this.parameters).map(show).join(', ')})`;
  }

  protected override makeQuickTier(): Tier | undefined {
    const { part } = this;
    const mass = exp(this.logMass);
    if (mass < LEAST_MASS) return undefined;
    const [start, end] = [this.endOn(LOWER), this.endOn(UPPER)];
    const tail = (x: number, side: Side): number => {
      const edge = side === LOWER ? start : end;
      const inside = part.tail(x, edge.side);
      const between = side * edge.side * (inside - edge.tail);
      return between >= LEAST_SHARE * Math.max(inside, edge.tail) ? between / mass : NaN;
    };
    const point = (p: number, side: Side): number => {
      if (p > 0.5) return point(1 - p, opposite(side));
      const edge = side === LOWER ? start : end;
      const inside = edge.tail + side * edge.side * p * mass;
      const x = part.point(inside, edge.side);
      // The rounding of the tail must not show, beside either p or x.
      return LEAST_SHARE * inside <= p * mass || inside <= Math.abs(x) * part.density(x) ? x : NaN;
    };
    return this.tierFrom((x) => part.density(x) / mass, tail, this.isDiscrete ? undefined : point);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    return subSafe(this.part.logDensity(x), this.logMass);
  }

  protected logTailExtended(x: number): LogTail {
    const on = (side: Side): LogTail =>
      logTail(side, side === LOWER ? this.logMassIn(-Infinity, x) : this.logMassIn(x, Infinity));
    const first = on(x < this.roughMedian.value ? LOWER : UPPER);
    return first.log.hi < -0.5 ? first : on(opposite(first.side));
  }

  protected logMassIn(from: number, to: number): DoubleDouble {
    return subSafe(logMassOf(this.part, Math.max(from, this.from), Math.min(to, this.greatest)), this.logMass);
  }

  protected override asymptoticHazard(x: number): number {
    return this.greatest === this.part.greatest ? this.part.hazard(x) : NaN;
  }

  /** The quantile of the whole law. Where its tail cannot tell, the law is taken to be exponential from its denser end. */
  protected override guess(p: number, side: Side): Guess {
    const { part, least, greatest } = this;
    const edge = this.endOn(side);
    const between = p * exp(this.logMass);
    if (between > 1e-9 * edge.tail && between > 1e-300) {
      const x = clamp(part.point(edge.tail + side * edge.side * between, edge.side), least, greatest);
      return { x, step: Math.min((1e-15 * (edge.tail + between)) / part.density(x), greatest - least) || 0 };
    }
    const [x] = this.byHeight([least, greatest]);
    const near = x === least ? LOWER : UPPER;
    const distance = (near === side ? p : 1) * exp(-this.asPart().logDensity(x).hi);
    return { x: x - near * distance, step: distance / 4 };
  }

  protected moments(): Moments {
    return this.ownMoments.value;
  }

  protected landmarks(): number[] {
    const own = [0.25, 0.5, 0.75].map((p) => this.pointAt(p, LOWER));
    return [
      this.least,
      ...own,
      ...this.part.landmarks().filter((x) => x > this.least && x < this.greatest),
      this.greatest,
    ];
  }

  protected peaks(): number[] | string {
    const { least, greatest } = this;
    const found = this.part.peaks();
    const ends = [least, greatest].filter(Number.isFinite);
    if (typeof found !== 'string') return [...found.filter((x) => x >= least && x <= greatest), ...ends];
    // The whole law is flat or U-shaped.
    const heights = ends.map((x) => this.part.logDensity(x).hi);
    return heights.length === 2 && heights[0] !== heights[1] ? ends : found;
  }

  protected override information(): number {
    return this.isWhole() ? this.part.entropy() : entropyByDensity(this.asPart());
  }

  private isWhole(): boolean {
    return this.least === this.part.least && this.greatest === this.part.greatest;
  }

  private endOn(side: Side): End {
    const at = this.part.logTail(side === LOWER ? this.from : this.greatest);
    const smaller = at.log.hi < -Math.LN2 ? at.side : opposite(at.side);
    return { side: smaller, tail: exp(logOn(at, smaller)) };
  }

  private findMoments(): Moments {
    if (this.isWhole()) return this.part.moments();
    const law = this.asPart();
    const isBounded = this.greatest - this.least < Infinity;
    const hasAll = isBounded || typeof this.part.moments().kurtosisExcess === 'number';
    const [below, above] = hasAll ? [Infinity, Infinity] : [tailIndex(law, LOWER), tailIndex(law, UPPER)];
    const limit = Math.min(below, above);
    const order = Math.min(Math.ceil(limit) - 1, 4);
    const moments = fromCumulants(order > 0 ? cumulantsByTails(law, order) : [0, 1, 0, 0]);
    // A power that was measured as a whole number is that number, so that its moment diverges and the next is undefined.
    const index = Math.abs(limit - Math.round(limit)) < 1e-6 ? order + 1 : limit;
    return existingBelow(
      order === 4 ? Infinity : index,
      below < above ? 'both' : 'upper',
      () => 'a law with a lighter tail',
      moments,
    );
  }
}

/**
 * The law of a variable, given that it is from lower to upper. Both ends are included, and either may be infinite. It is a
 * `DomainError` if the law has no mass there. SciPy: `truncate`.
 *
 * Its tails keep their relative accuracy far out and on a narrow interval. Moments and the entropy are numerical integrals.
 *
 * @example
 * truncate(new NormalDistribution(0, 1), 40, Infinity).mean(); // 40.0249688472…
 * truncate(new PoissonDistribution(3.5), 1, Infinity).pdf(1); // 0.108981807402299…
 */
export function truncate(law: Distribution, lower: number, upper: number, policy: PolicyArgument = {}): Distribution {
  return new Truncated(law, lower, upper, policy);
}
