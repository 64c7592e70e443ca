import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  asScaled,
  divSafe,
  divScaled,
  type DoubleDouble,
  EULER_GAMMA_DD,
  exp,
  expm1Precise,
  expPrecise,
  log1pPrecise,
  logPrecise,
  logSafe,
  logScaled,
  mulScaled,
  neg,
  PI_SQUARED,
  ratioOfProducts,
  type Scaled,
  subSafe,
  toPairSafe,
  ZETA_THREE,
} from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { digammaLessLog } from '../gammaBeta/entropy';
import { betaCumulants, fromCumulants } from '../moments/cumulants';
import { momentsOfBetaRoot } from '../moments/powerOfBeta';
import { kumaraswamyTier } from '../quick/kumaraswamy';
import { hazardOfTail, tailOfHazard } from '../tails/cumulativeHazard';
import { logDensityAtEnd, logTail, type LogTail, LOWER, type Side } from '../tails/logTail';

/** Below the first, 1 - exp(-y) is y. Above the second, ln(1 - exp(-y)) is -exp(-y). */
const LINEAR_TO = 1e-32;
const EXPONENTIAL_FROM = 75;

/** Beyond this y, exp(-y) is nothing beside any double. */
const VANISHES_FROM = 1e4;

/** -ln(1 - exp(-y)) for y > 0, which is its own inverse. */
function logOfRest(exact: Scaled): Scaled {
  const y = toPairSafe(exact);
  if (y.hi < LINEAR_TO) return asScaled(neg(logPrecise(exact.mantissa, exact.exponent)));
  if (y.hi > EXPONENTIAL_FROM) return expPrecise(y.hi < VANISHES_FROM ? neg(y) : -VANISHES_FROM);
  const log = y.hi < 1 ? logPrecise(neg(expm1Precise(neg(y)))) : log1pPrecise(neg(toPairSafe(expPrecise(neg(y)))));
  return asScaled(neg(log));
}

/** Below this b, two terms of its series give the harmonic number. */
const HARMONIC_SERIES_TO = 1e-9;

/**
 * Kumaraswamy's law on [0, 1], with survival (1 - xᵃ)ᵇ. Within 4 ulp.
 *
 * @example
 * new KumaraswamyDistribution(2, 3).survival(0.5); // 0.421875
 */
export class KumaraswamyDistribution extends LogarithmicDistribution {
  constructor(
    readonly a: number,
    readonly b: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('a', a) ?? positive('b', b);
    super({ name: 'KumaraswamyDistribution', parameters: { a, b }, problem, support: [0, 1] }, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return kumaraswamyTier(this.a, this.b);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    const { a, b } = this;
    if (x === 0 || x === 1) return logDensityAtEnd(x === 0 ? a : b, () => logSafe(x === 0 ? b : a));
    return this.logOfProduct(x, subSafe(1, b));
  }

  protected logTailExtended(x: number): LogTail {
    const exact = mulScaled(logPrecise(x), -this.a);
    const y = toPairSafe(exact);
    if (y.hi >= VANISHES_FROM) return logTail(LOWER, subSafe(logSafe(this.b), y));
    return tailOfHazard(mulScaled(logOfRest(exact), this.b));
  }

  protected override failureRate(x: number): number {
    return exp(this.logOfProduct(x, { hi: 1, lo: 0 }));
  }

  protected override invert(p: number, side: Side): number {
    return this.rootOf(logOfRest(divScaled(hazardOfTail(p, side), this.b)));
  }

  protected moments(): Moments {
    const { a, b } = this;
    return a === 1 || b === 1 ? fromCumulants(betaCumulants(a, b)) : momentsOfBetaRoot(a, b);
  }

  protected peak(): Figure {
    const { a, b } = this;
    if (a < 1 && b < 1) return 'with a and b below 1 the density is U-shaped, so there is no single mode';
    if (a === 1 && b === 1) return 'with a and b both 1 the density is flat, so there is no single mode';
    if (a <= 1 || b <= 1) return a < b ? 0 : 1;
    const { mantissa, exponent } = divScaled(sumOfProducts([a, b], [-1]), subSafe(a, 1));
    return this.rootOf(asScaled(logPrecise(mantissa, exponent)));
  }

  protected override information(): number {
    const { a, b } = this;
    if (a === 1 && b === 1) return 0;
    const next = addSafe(b, 1);
    const harmonic =
      b < HARMONIC_SERIES_TO
        ? mulScaled(b, addSafe(PI_SQUARED / 6, -ZETA_THREE * b))
        : addSafe(addSafe(digammaLessLog(next), logPrecise(next)), EULER_GAMMA_DD);
    const weighted = toPairSafe(ratioOfProducts([harmonic, subSafe(a, 1)], [a]));
    return subSafe(addSafe(subSafe(1, divSafe(1, b)), weighted), logScaled(mulScaled(a, b))).hi;
  }

  /** ln(a·b·xᵃ⁻¹/(1 - xᵃ)^power). */
  private logOfProduct(x: number, power: DoubleDouble): DoubleDouble {
    const { a, b } = this;
    const log = logPrecise(x);
    const terms = sumOfProducts([log, subSafe(a, 1)], [power, logOfRest(mulScaled(log, -a))]);
    return addSafe(logScaled(mulScaled(a, b)), toPairSafe(terms));
  }

  /** The x with xᵃ = exp(-y). */
  private rootOf(y: Scaled): number {
    return exp(toPairSafe(divScaled(y, -this.a)));
  }
}
