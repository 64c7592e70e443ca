import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  exp,
  type Guess,
  log,
  logSafe,
  logScaled,
  negScaled,
  pair,
  piecewise,
  scale as signed,
  type Scaled,
  subSafe,
  subScaled,
  toPairSafe,
} from '@sf/core/internal';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { SearchedDistribution } from '../base/searches';
import { existingBelow } from '../moments/cumulants';
import { isTabulated, tabulatedPoint } from '../quick/pointTable';
import { distance, fromStandard } from '../tails/locationScale';
import { logTail, type LogTail, LOWER, type Side, UPPER } from '../tails/logTail';
import { centralRow, FAR_FROM, farLog, lightRemainder, type LightTable, type StableForm, upperPoint } from './form';

/** The lower tail of a law that is skewed all the way to the right. */
export interface LightSide {
  readonly density: LightTable;
  readonly tail: LightTable;
  /** H, and its logarithm. */
  exponentAt(z: Scaled): [DoubleDouble, DoubleDouble];
  /** Roughly the point with this H. */
  pointOf(exponent: number): number;
}

/** All that a standard stable law is. */
export interface StandardStable {
  readonly form: StableForm;
  readonly light?: LightSide;
  readonly mode: DoubleDouble;
  readonly entropy: DoubleDouble;
}

/** Newton's method leaves the square of what the logarithm of the tail lacks. */
const FINAL_LACK = 1e-9;
const MOST_STEPS = 8;

/** A standard stable law, moved and stretched. */
export abstract class StableDistribution extends SearchedDistribution {
  protected constructor(
    name: string,
    readonly location: number,
    readonly scale: number,
    policy: PolicyArgument,
  ) {
    const problem = finite('location', location) ?? positive('scale', scale);
    super({ name, parameters: { location, scale }, problem, support: [-Infinity, Infinity] }, policy);
  }

  protected abstract standard(): StandardStable;

  /** How many scales the standard law is moved beyond the location. */
  protected drift(): DoubleDouble {
    return pair(0);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    return subSafe(this.standardLog('density', this.toStandard(x)), logSafe(this.scale));
  }

  protected logTailExtended(x: number): LogTail {
    const { form, light } = this.standard();
    const z = this.toStandard(x);
    const { hi } = toPairSafe(z);
    const isLower = hi < 0 && (!light || hi < form.least || centralRow(form, hi) < form.rowsBelow);
    return logTail(isLower ? LOWER : UPPER, this.standardLog('tail', z));
  }

  protected override asymptoticHazard(x: number): number {
    return x === Infinity ? 0 : NaN;
  }

  protected override invert(p: number, side: Side): number {
    if (!isTabulated(p)) return this.farPoint(p, side) || super.invert(p, side);
    const { form, light } = this.standard();
    return this.fromStandard(light ? tabulatedPoint(form.point, p, side) : signed(upperPoint(form, p), side));
  }

  protected override guess(p: number, side: Side): Guess {
    const { form, light } = this.standard();
    const depth = -logSafe(p).hi;
    if (light && side === LOWER) {
      const z = light.pointOf(depth - logSafe(6 * depth).hi / 2);
      return { x: this.fromStandard(pair(z)), step: (this.scale * -z) / (8 * depth) };
    }
    const logFactor = farLog(form, form.tail, pair(100)).hi + 100 * form.index;
    const gap = exp((logFactor + depth) / form.index + logSafe(this.scale).hi);
    return { x: this.location + side * gap, step: gap / 256 };
  }

  protected moments(): Moments {
    const { form, light } = this.standard();
    const moments = { mean: this.location, variance: NaN, skewness: NaN, kurtosisExcess: NaN };
    return existingBelow(form.index, light ? 'upper' : 'both', () => 'laws with lighter tails', moments);
  }

  protected peak(): Figure {
    return this.fromStandard(this.standard().mode);
  }

  protected override information(): number {
    return addSafe(this.standard().entropy, logSafe(this.scale)).hi;
  }

  /** By Newton's method on the quick tier, with a last step on the careful code. NaN where that does not serve. */
  private farPoint(p: number, side: Side): number {
    let { x } = this.guess(p, side);
    for (let count = 0; count < MOST_STEPS; count++) {
      const tail = this.lazyTier.quickly(this, 'tail', x, side);
      const perLack = (-side * tail) / this.lazyTier.quickly(this, 'density', x, side);
      const lack = log(p / tail);
      if (Math.abs(lack) < FINAL_LACK) return x + perLack * this.shortfall(x, p, side);
      x += perLack * lack;
    }
    return NaN;
  }

  private toStandard(x: number): Scaled {
    return subScaled(divScaled(distance(x, this.location), this.scale), this.drift());
  }

  private fromStandard(z: DoubleDouble): number {
    return fromStandard(this.location, this.scale, addSafe(z, this.drift()));
  }

  private standardLog(kind: 'density' | 'tail', point: Scaled): DoubleDouble {
    const { form, light } = this.standard();
    const z = toPairSafe(light || point.mantissa.hi > 0 ? point : negScaled(point));
    if (z.hi >= FAR_FROM) return farLog(form, form[kind], logScaled(point));
    if (!light || z.hi >= form.least) return logSafe(piecewise(form[kind].central, centralRow(form, z.hi), z));
    const [exponent, logExponent] = light.exponentAt(point);
    return exponent.hi < Infinity
      ? subSafe(lightRemainder(light[kind], exponent.hi, logExponent), exponent)
      : pair(-Infinity);
  }
}
