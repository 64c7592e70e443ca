import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  Call,
  clamp,
  divSafe,
  type DoubleDouble,
  exp,
  log1pSafe,
  logSafe,
  nextAfter,
  pair,
  show,
  subSafe,
} from '@sf/core/internal';
import { finite, positive } from '../base/checks';
import type { Moments } from '../base/law';
import type { Tier } from '../base/quickTier';
import type { PublicDistribution as Distribution } from '../base/searches';
import { varianceOf } from '../moments/cumulants';
import { fromStandard, toStandard } from '../tails/locationScale';
import { logTail, type LogTail, type Side } from '../tails/logTail';
import { DerivedDistribution, NO_SUPPORT } from './family';
import { Part } from './part';

/** A change of the logarithm that is less than this is linear in the rounding of z. */
const LINEAR_TO = 1e-9;

/** The slope of the density is taken over this multiple of the rounding of z. */
const SLOPE_OVER = 4096;

const moved = (location: number, scale: number, z: number): number =>
  Number.isFinite(z) ? fromStandard(location, scale, z) : z;

/**
 * z = (x - location)/scale is seldom a double, and far in a tail its rounding would be magnified. So the law is taken at a
 * double next to z, and carried over the rest by its slope.
 */
class Located extends DerivedDistribution {
  private readonly part: Part;

  constructor(
    law: Distribution,
    private readonly location: number,
    private readonly scale: number,
    policy?: PolicyArgument,
  ) {
    const call = new Call('locationScale', [law, location, scale], policy);
    const part = new Part(call, 'the first argument', law);
    const isUnknown = new Call(call.name, [0, location, scale], policy).hasNaN() || part.isBad();
    const isOnIntegers = !part.isDiscrete || (Number.isInteger(location) && Number.isInteger(scale));
    const problem = isUnknown
      ? undefined
      : (finite('location', location) ??
        positive('scale', scale) ??
        (isOnIntegers ? undefined : 'a discrete law is on the integers, so its location and scale must be integers'));
    const support =
      isUnknown || problem
        ? NO_SUPPORT
        : ([moved(location, scale, part.least), moved(location, scale, part.greatest)] as const);
    super(call, { parameters: { location, scale }, problem, support, discrete: part.isDiscrete });
    this.part = part;
    Object.freeze(this);
  }

  override toString(): string {
    return `locationScale(${this.part}, ${show(this.location)}, ${show(this.scale)})`;
  }

  protected override makeQuickTier(): Tier | undefined {
    const { part, location, scale } = this;
    const density = (x: number): number => {
      const { hi, lo } = toStandard(x, location, scale);
      const value = part.density(hi);
      if (lo === 0) return value / this.stretch();
      const beside = hi + SLOPE_OVER * lo;
      const change = part.density(beside) - value;
      const isSmooth = !this.isDiscrete && Math.abs(change) < LINEAR_TO * value;
      return isSmooth ? (value + (beside === hi ? 0 : change * (lo / (beside - hi)))) / scale : NaN;
    };
    const tail = (x: number, side: Side): number => {
      if (this.isDiscrete) return part.tail(this.countAt(x), side);
      const { hi, lo } = toStandard(x, location, scale);
      const value = part.tail(hi, side);
      const change = lo === 0 ? 0 : lo * part.density(hi);
      return Math.abs(change) < LINEAR_TO * value ? value - side * change : NaN;
    };
    return this.tierFrom(density, tail, (p, side) => (this.isDiscrete ? NaN : this.invert(p, side)));
  }

  protected override tail(x: number, side: Side): number {
    return this.isDiscrete ? this.part.tail(this.countAt(x), side) : super.tail(x, side);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    const { part } = this;
    const z = toStandard(x, this.location, this.scale);
    if (this.isDiscrete) return z.lo === 0 ? part.logDensity(z.hi) : pair(-Infinity);
    const isEnd = x === this.least || x === this.greatest;
    const near = isEnd ? (x === this.least ? part.least : part.greatest) : this.inside(z.hi);
    const log = part.logDensity(near);
    const rest = isEnd ? 0 : subSafe(z, near).hi;
    const beside = nextAfter(near, near - this.nearerEnd(near) > 0 ? Infinity : -Infinity);
    const share = rest === 0 ? 0 : this.powerStep(near, rest) / this.powerStep(near, beside - near);
    const change = share === 0 ? 0 : share * subSafe(part.logDensity(beside), log).hi;
    return subSafe(addSafe(log, Number.isFinite(change) ? change : 0), logSafe(this.scale));
  }

  protected logTailExtended(x: number): LogTail {
    const { part } = this;
    if (this.isDiscrete) return part.logTail(this.countAt(x));
    const z = toStandard(x, this.location, this.scale);
    const near = this.inside(z.hi);
    const { side, log } = part.logTail(near);
    const rest = subSafe(z, near).hi;
    const change = rest === 0 ? 0 : exp(subSafe(part.logDensity(near), log)) * this.powerStep(near, rest);
    return logTail(side, Number.isFinite(change) ? subSafe(log, side * change) : log);
  }

  protected override asymptoticHazard(x: number): number {
    const z = x === Infinity ? x : toStandard(x, this.location, this.scale).hi;
    if (this.isDiscrete && x < Infinity && !Number.isInteger(z)) return 0;
    return this.greatest === Infinity ? this.part.hazard(z) / this.stretch() : NaN;
  }

  /** Where the location cancels much of the distance from it, the rounding of z would show. A step of Newton's mends that. */
  protected override invert(p: number, side: Side): number {
    const { part, location, scale } = this;
    const z = part.point(p, side);
    const x = moved(location, scale, z);
    if (this.isDiscrete || !(4 * Math.abs(x) < Math.abs(location))) return x;
    const step = (side * (part.tail(z, side) - p)) / part.density(z);
    return Math.abs(step) < 1e-14 * Math.abs(z)
      ? clamp(fromStandard(location, scale, addSafe(z, step)), this.least, this.greatest)
      : x;
  }

  protected override draw(uniform: () => number): number {
    return moved(this.location, this.scale, this.part.draw(uniform));
  }

  protected moments(): Moments {
    const { location, scale } = this;
    const moments = this.part.moments();
    const { mean, variance } = moments;
    const deviation = typeof variance === 'number' ? (moments.standardDeviation ?? Math.sqrt(variance)) : NaN;
    const isInRange = typeof variance === 'number' && variance > 1e-300 && variance < Infinity;
    return {
      ...moments,
      mean: typeof mean === 'number' ? moved(location, scale, mean) : mean,
      ...(Number.isFinite(deviation) &&
        varianceOf([scale, scale, ...(isInRange ? [variance] : [deviation, deviation])])),
    };
  }

  protected landmarks(): number[] {
    return this.part.landmarks().map((z) => moved(this.location, this.scale, z));
  }

  protected peaks(): number[] | string {
    const found = this.part.peaks();
    return typeof found === 'string' ? found : found.map((z) => moved(this.location, this.scale, z));
  }

  protected override information(): number {
    return addSafe(this.part.entropy(), logSafe(this.stretch())).hi;
  }

  /** What divides the density. A mass stays as it is. */
  private stretch(): number {
    return this.isDiscrete ? 1 : this.scale;
  }

  private countAt(x: number): number {
    const { hi, lo } = toStandard(x, this.location, this.scale);
    return Number.isInteger(hi) && lo < 0 ? hi - 1 : Math.floor(hi);
  }

  private inside(z: number): number {
    const { least, greatest } = this.part;
    return Number.isFinite(z) ? clamp(z, nextAfter(least, greatest), nextAfter(greatest, least)) : z;
  }

  private nearerEnd(z: number): number {
    const { least, greatest } = this.part;
    return z - least < greatest - z ? least : greatest;
  }

  /** A step from z, as it counts for a law that is a power of the distance from its nearer end. Far from an end it is itself. */
  private powerStep(z: number, step: number): number {
    const distance = z - this.nearerEnd(z);
    return Math.abs(step) > LINEAR_TO * LINEAR_TO * Math.abs(distance)
      ? distance * log1pSafe(divSafe(step, distance)).hi
      : step;
  }
}

/**
 * The law of location + scale·X, for a scale above 0. For a discrete law both must be integers. SciPy: `loc` and `scale`.
 *
 * @example
 * locationScale(new StudentTDistribution(1), 10, 2).cdf(12); // 0.75
 */
export function locationScale(
  law: Distribution,
  location: number,
  scale: number,
  policy: PolicyArgument = {},
): Distribution {
  return new Located(law, location, scale, policy);
}
