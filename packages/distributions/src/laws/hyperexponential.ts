import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  Call,
  divScaled,
  type DoubleDouble,
  expm1Safe,
  expScaled,
  type Guess,
  log,
  logScaled,
  mulSafe,
  mulScaled,
  neg,
  pair,
  ratioOfProducts,
  type Scaled,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { refinedTrapezoid } from '../arithmetic/trapezoid';
import { positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { Lazy } from '../base/lazy';
import { problemIn, raised, readNumbers, sharesOf, showList, totalOf, weightsProblem } from '../base/lists';
import type { Tier } from '../base/quickTier';
import { SearchedDistribution } from '../base/searches';
import { type Cumulants, fromCumulants } from '../moments/cumulants';
import { mixtureCumulants } from '../moments/mixture';
import { hyperexponentialTier, type Phase } from '../quick/hyperexponential';
import { hazardOfTail } from '../tails/cumulativeHazard';
import { logTail, type LogTail, LOWER, type Side, UPPER } from '../tails/logTail';

/** A phase that has decayed by this much more than the slowest is nothing, whatever its weight and rate. */
const VANISHES_FROM = 4000;

/** Below this, 1 - exp(-y) is y. */
const LINEAR_TO = 1e-20;

/** A phase has its mass where ln(rate·x) is between these. */
const LOG_DECAY_FROM = -50;
const LOG_DECAY_TO = 4.25;

const numbered = (name: string, values: readonly number[]): [string, number][] =>
  values.map((value, i) => [`${name}${i + 1}`, value]);

/**
 * A mixture of exponential laws, which are its phases. The probabilities are divided by their sum.
 * Boost: `hyperexponential_distribution`. Within 8 ulp.
 *
 * @example
 * new HyperexponentialDistribution([0.25, 0.75], [0.5, 4]).mean(); // 0.6875
 */
export class HyperexponentialDistribution extends SearchedDistribution {
  readonly probabilities: readonly number[];
  readonly rates: readonly number[];
  /** Those with some probability, from the slowest up. */
  private readonly phases: Lazy<Phase[]>;

  constructor(probabilities: ArrayLike<number>, rates: ArrayLike<number>, policy: PolicyArgument = {}) {
    const call = new Call('HyperexponentialDistribution', [probabilities, rates], policy);
    const [weights, speeds] = [readNumbers(call, 'probabilities', probabilities), readNumbers(call, 'rates', rates)];
    const problem = [...weights, ...speeds].includes(NaN)
      ? undefined
      : (weightsProblem('probabilities', weights, 'rates', speeds.length) ?? problemIn('rates', speeds, positive));
    const parameters = Object.fromEntries([...numbered('probability', weights), ...numbered('rate', speeds)]);
    super({ name: call.name, parameters, problem, support: [0, Infinity] }, raised(call, problem));
    this.probabilities = weights;
    this.rates = speeds;
    this.phases = new Lazy(() =>
      sharesOf(weights)
        .map((share, i) => ({ share, rate: speeds[i] }))
        .filter(({ share }) => share.mantissa.hi > 0)
        .sort((a, b) => a.rate - b.rate),
    );
    Object.freeze(this);
  }

  override toString(): string {
    return `HyperexponentialDistribution(${showList(this.probabilities)}, ${showList(this.rates)})`;
  }

  protected override makeQuickTier(): Tier | undefined {
    return hyperexponentialTier(this, this.phases.value);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    return subSafe(logScaled(this.remainder(x, true)), mulSafe(this.slowest(), x));
  }

  protected logTailExtended(x: number): LogTail {
    const upper = subSafe(logScaled(this.remainder(x, false)), mulSafe(this.slowest(), x));
    if (upper.hi < -Math.LN2) return logTail(UPPER, upper);
    const terms = this.phases.value.map(({ share, rate }) =>
      rate * x < LINEAR_TO ? ratioOfProducts([share, rate, x]) : mulScaled(share, neg(expm1Safe(mulSafe(rate, -x)))),
    );
    return logTail(LOWER, logScaled(totalOf(terms)));
  }

  protected override failureRate(x: number): number {
    return x === Infinity ? this.slowest() : toNumber(divScaled(this.remainder(x, true), this.remainder(x, false)));
  }

  /** In the upper tail, the furthest point at which one phase alone leaves p. */
  protected override guess(p: number, side: Side): Guess {
    const hazard = hazardOfTail(p, side);
    const first = toNumber(divScaled(hazard, this.remainder(0, true)));
    const x = this.phases.value.reduce(
      (most, { share, rate }) => Math.max(most, addSafe(logScaled(share), hazard).hi / rate),
      first,
    );
    return { x, step: x / 16 };
  }

  protected moments(): Moments {
    const phases = this.phases.value;
    const cumulants = phases.map(({ rate: r }): Cumulants => [
      divScaled(1, r),
      ratioOfProducts([1], [r, r]),
      ratioOfProducts([2], [r, r, r]),
      ratioOfProducts([6], [r, r, r, r]),
    ]);
    return fromCumulants(
      mixtureCumulants(
        phases.map(({ share }) => share),
        cumulants,
      ),
    );
  }

  protected peak(): Figure {
    return 0;
  }

  /** An integral in ln x, over the scales of all the phases. The rates may be so large or small that x is no double. */
  protected override information(): number {
    const phases = this.phases.value;
    const logRates = phases.map(({ rate }) => log(rate));
    const integrands = (v: number): DoubleDouble[] => {
      const [first, last] = [LOG_DECAY_FROM, LOG_DECAY_TO].map(
        (logDecay) => logRates.filter((logRate) => v + logRate < logDecay).length,
      );
      if (first === last) return [pair(0), pair(0)];
      const x = expScaled(v);
      const alive = phases.slice(0, last);
      const density = totalOf(
        alive.map(({ share, rate }) => mulScaled(mulScaled(share, rate), expScaled(toPairSafe(mulScaled(x, -rate))))),
      );
      const mass = toPairSafe(mulScaled(density, x));
      return [mass, mass.hi > 0 ? mulSafe(mass, neg(logScaled(density))) : mass];
    };
    const [from, to] = [-logRates[phases.length - 1], -logRates[0]];
    return refinedTrapezoid(integrands, { step: 0.25, start: Math.round(to), from, to })[1].hi;
  }

  private slowest(): number {
    return this.phases.value[0].rate;
  }

  /** The density or the upper tail, over the decay of the slowest phase. */
  private remainder(x: number, isDensity: boolean): Scaled {
    const terms = this.phases.value.map(({ share, rate }) => {
      const y = mulSafe(subSafe(this.slowest(), rate), x);
      return y.hi < -VANISHES_FROM ? 0 : mulScaled(mulScaled(share, isDensity ? rate : 1), expScaled(y));
    });
    return totalOf(terms);
  }
}
