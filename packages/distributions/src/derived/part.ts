/** A law as another that is made from it sees it: at any point, and with no say for its policy. */
import { type Call, type DoubleDouble, logSafe, MIN_NORMAL, pair, show } from '@sf/core/internal';
import type { Distribution } from '../base/distribution';
import type { Figure, Moments } from '../base/law';
import type { SearchHooks } from '../base/defaults';
import { logTail, type LogTail, LOWER, type Side, UPPER } from '../tails/logTail';

/** The protected members of a law. A logarithmic law has the first two of the optional ones, and a derived law the rest. */
interface Members extends SearchHooks {
  logTail(x: number, side: Side): number;
  failureRate(x: number): number;
  pointAt(p: number, side: Side): number;
  peak(): Figure;
  information(): number;
  draw(uniform: () => number): number;
  logDensityExtended?(x: number): DoubleDouble;
  logTailExtended?(x: number): LogTail;
  landmarks?(): number[];
  peaks?(): number[] | string;
  logMassIn?(from: number, to: number): DoubleDouble | undefined;
}

/** Below this logarithm a density rounds to 0. */
const LOG_UNDERFLOW = -746;

export class Part {
  readonly least: number;
  readonly greatest: number;
  readonly isDiscrete: boolean;
  private readonly law: Members;

  constructor(call: Call, name: string, given: Distribution) {
    const law = given as unknown as Members | undefined;
    if (typeof law?.pointAt !== 'function' || !law.lazyTier)
      throw new TypeError(
        `${call.name}: ${name} must be a law, such as new NormalDistribution(0, 1), not ${show(law)}`,
      );
    this.law = law;
    this.least = law.least;
    this.greatest = law.greatest;
    this.isDiscrete = law.isDiscrete;
  }

  /** Whether the law has a bad parameter, which its own policy let pass. */
  isBad(): boolean {
    return Number.isNaN(this.least);
  }

  toString(): string {
    return String(this.law);
  }

  density(x: number): number {
    if (!this.hasMassAt(x)) return 0;
    const tier = this.law.lazyTier.of(this.law);
    const quick = tier?.kernels.density.at(x, tier.constants, LOWER);
    if (quick) return quick;
    // In a long mixture most parts are far from x, and their logarithm says so much sooner than the careful code.
    if (tier && tier.kernels.logDensity.at(x, tier.constants, LOWER) < LOG_UNDERFLOW) return 0;
    return this.isSingle() ? 1 : this.law.density(x);
  }

  logDensity(x: number): DoubleDouble {
    if (!this.hasMassAt(x)) return pair(-Infinity);
    if (this.isSingle()) return pair(0);
    return this.law.logDensityExtended?.(x) ?? logOf(this.law.density(x), () => this.law.logDensity(x));
  }

  tail(x: number, side: Side): number {
    if (!this.splits(x)) return x >= this.greatest === (side === LOWER) ? 1 : 0;
    const tier = this.law.lazyTier.of(this.law);
    return tier?.kernels.tail.at(x, tier.constants, side) || this.law.tail(this.isDiscrete ? Math.floor(x) : x, side);
  }

  logTail(point: number): LogTail {
    if (!this.splits(point)) return logTail(point >= this.greatest ? UPPER : LOWER, pair(-Infinity));
    const x = this.isDiscrete ? Math.floor(point) : point;
    if (this.law.logTailExtended) return this.law.logTailExtended(x);
    const lower = this.law.tail(x, LOWER);
    const side = lower <= 0.5 ? LOWER : UPPER;
    return logTail(
      side,
      logOf(side === LOWER ? lower : this.law.tail(x, side), () => this.law.logTail(x, side)),
    );
  }

  /** For x strictly inside the support, or an infinite upper end. */
  hazard(x: number): number {
    return this.law.failureRate(x);
  }

  /** For any p. */
  point(p: number, side: Side): number {
    if (p > 0 && p < 1 && !this.isSingle()) return this.law.pointAt(p, side);
    return p > 0 === (side === LOWER) ? this.greatest : this.least;
  }

  draw(uniform: () => number): number {
    return this.isSingle() ? this.least : this.law.draw(uniform);
  }

  moments(): Moments {
    return this.isSingle() ? { mean: this.least, variance: 0, skewness: 0, kurtosisExcess: 0 } : this.law.moments();
  }

  entropy(): number {
    return this.isSingle() ? 0 : this.law.information();
  }

  /** Points at which an integral must look, so that it misses no narrow peak. They may be infinite. */
  landmarks(): number[] {
    return this.law.landmarks?.() ?? [0, 0.25, 0.5, 0.75, 1].map((p) => this.point(p, LOWER));
  }

  /** Points among which are the local maxima of the density, or the reason why there is no single mode. */
  peaks(): number[] | string {
    const found = this.isSingle() ? this.least : (this.law.peaks?.() ?? this.law.peak());
    return typeof found === 'number' ? [found] : found;
  }

  /** The logarithm of the probability of (from, to], if the law has a way of its own to that. */
  ownLogMass(from: number, to: number): DoubleDouble | undefined {
    return this.law.logMassIn?.(from, to);
  }

  private isSingle(): boolean {
    return this.least === this.greatest;
  }

  private hasMassAt(x: number): boolean {
    return Number.isFinite(x) && x >= this.least && x <= this.greatest && (!this.isDiscrete || Number.isInteger(x));
  }

  private splits(x: number): boolean {
    return x > -Infinity && x < this.greatest && (x > this.least || (x === this.least && this.isDiscrete));
  }
}

/** A value that is in range says more than its logarithm in a double does. */
function logOf(value: number, log: () => number): DoubleDouble {
  return value >= MIN_NORMAL && value < Infinity ? logSafe(value) : pair(log());
}
