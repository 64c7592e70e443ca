import type { Policy, PolicyArgument } from '@sf/core';
import { Call, checkFunction, checkInteger, showCall } from '@sf/core/internal';
import { checkedUniform, fillUniform } from '../sampling/uniforms';
import { LOWER, type Side, UPPER } from '../tails/logTail';
import { batchMethods, type BatchMethods } from './batch';
import { type Figure, Law, type Moments } from './law';
import { LazyTier } from './quickTier';

/** What a law tells the constructor of `Distribution`. */
export interface Definition {
  /** For error messages. */
  readonly name: string;
  /** In the order of the constructor's arguments. */
  readonly parameters: Readonly<Record<string, number>>;
  /** Why the parameters will not do, if they will not. */
  readonly problem?: string | undefined;
  readonly support: readonly [number, number];
  /** Whether the law is on the integers. */
  readonly discrete?: boolean;
}

/** The most draws of one call, which take 8 GB. */
const MOST_DRAWS = 1e9;

function nextNotFinite(values: Float64Array, from: number): number {
  while (from < values.length && values[from] - values[from] === 0) from++;
  return from;
}

/** The methods of every law. Users get this class through `searches.ts`. */
export abstract class Distribution extends Law {
  declare private readonly definition: Definition;
  declare private readonly policy: PolicyArgument | undefined;
  /** What every method gives if a parameter is bad and the policy did not throw. */
  declare private readonly failure: number;
  #batch: BatchMethods | undefined;

  protected constructor(definition: Definition, policy?: PolicyArgument) {
    super();
    const { name, parameters, problem, support } = definition;
    let isSound = problem === undefined;
    for (const key in parameters) isSound &&= typeof parameters[key] === 'number' && !Number.isNaN(parameters[key]);
    const call = isSound ? undefined : new Call(name, Object.values(parameters), policy);
    this.failure = !call || call.hasNaN() ? NaN : call.domainError(problem as string);
    this.definition = definition;
    this.policy = policy;
    this.least = isSound ? support[0] : NaN;
    this.greatest = isSound ? support[1] : NaN;
    this.isDiscrete = definition.discrete === true;
    this.lazyTier = new LazyTier(this.least < this.greatest);
  }

  /** The constructor's arguments by name. It has `mean` and `mode` too, which on the law itself are methods. */
  get parameters(): Readonly<Record<string, number>> {
    return Object.freeze({ ...this.definition.parameters });
  }

  /** The methods of x or p for whole arrays, as in `law.batch.cdf(xs, { out })`. Options add to the law's policy. */
  get batch(): BatchMethods {
    const under = (options: Policy): this =>
      Object.create(this, { policy: { value: { ...(this.policy as Policy), ...options } } });
    const make = (): BatchMethods =>
      Object.freeze(batchMethods(this, Distribution.prototype, this.lazyTier.of(this), under));
    // A proxy or an heir of a law has no private field.
    return #batch in this ? (this.#batch ??= make()) : make();
  }

  /** The density, or for a discrete law the mass. An infinite density at an end of the support is a pole. */
  pdf(x: number): number {
    const quick = this.lazyTier.quickly(this, 'density', x, LOWER);
    if (quick === quick) return quick;
    if (!this.hasMassAt(x)) return this.outside('pdf', x, 0);
    const y = this.least === this.greatest ? 1 : this.density(x);
    return y > 0 && y < Infinity ? y : this.extremeDensity('pdf', x, y);
  }

  /** The logarithm of `pdf`, also where that underflows or overflows. */
  logPdf(x: number): number {
    const quick = this.lazyTier.quickly(this, 'logDensity', x, LOWER);
    if (quick === quick) return quick;
    if (!this.hasMassAt(x)) return this.outside('logPdf', x, -Infinity);
    const y = this.least === this.greatest ? 0 : this.logDensity(x);
    return Number.isFinite(y) ? y : this.extremeDensity('logPdf', x, y);
  }

  /** P(X ≤ x). */
  cdf(x: number): number {
    return this.probability('cdf', x, LOWER);
  }

  /** P(X > x), with relative accuracy where `cdf` rounds to 1. */
  survival(x: number): number {
    return this.probability('survival', x, UPPER);
  }

  /** The logarithm of `cdf`, also where that underflows or rounds to 1. */
  logCdf(x: number): number {
    return this.logProbability('logCdf', x, LOWER, 1);
  }

  /** The logarithm of `survival`, also where that underflows or rounds to 1. */
  logSurvival(x: number): number {
    return this.logProbability('logSurvival', x, UPPER, 1);
  }

  /** The x with `cdf(x) = p`; for a discrete law, the least k with `cdf(k) >= p`. 0 and 1 give the ends of the support. */
  quantile(p: number): number {
    return this.point('quantile', p, LOWER);
  }

  /** The x with `survival(x) = q`; for a discrete law, the least k with `survival(k) <= q`. */
  inverseSurvival(q: number): number {
    return this.point('inverseSurvival', q, UPPER);
  }

  /** `pdf/survival`, also where both underflow. It is 0 outside the support, and has a pole at a finite upper end. */
  hazard(x: number): number {
    if (x === Infinity && this.greatest === Infinity) return this.failureRate(x);
    if (!this.hasMassAt(x)) return this.outside('hazard', x, 0);
    if (x === this.greatest)
      return this.call('hazard', x).poleError('survival is 0 at the end of the support', Infinity);
    const y = x === this.least && !this.isDiscrete ? this.density(x) : this.failureRate(x);
    return y > 0 && y < Infinity ? y : this.extremeDensity('hazard', x, y);
  }

  /** `-logSurvival`. */
  cumulativeHazard(x: number): number {
    return this.logProbability('cumulativeHazard', x, UPPER, -1);
  }

  /** Like each of the moments, it is a domain error where it does not exist. Ignored, that is ∞ if it diverges to ∞. */
  mean(): number {
    return this.figure('mean', () => this.moments().mean, 'mean');
  }

  variance(): number {
    return this.figure('variance', () => this.moments().variance, 'variance');
  }

  standardDeviation(): number {
    return this.figure(
      'standardDeviation',
      () => {
        const { variance, standardDeviation } = this.moments();
        return typeof variance === 'string' ? variance : (standardDeviation ?? Math.sqrt(variance));
      },
      'variance',
    );
  }

  skewness(): number {
    return this.figure('skewness', () => this.shapeFigure('skewness', 0), 'skewness');
  }

  /** The fourth standardised moment, which is 3 for a normal law. */
  kurtosis(): number {
    return this.figure('kurtosis', () => this.shapeFigure('kurtosisExcess', 3), 'kurtosisExcess');
  }

  /** `kurtosis` less 3. */
  kurtosisExcess(): number {
    return this.figure('kurtosisExcess', () => this.shapeFigure('kurtosisExcess', 0), 'kurtosisExcess');
  }

  /** Where `pdf` is greatest. It is a domain error for a flat or U-shaped density. */
  mode(): number {
    return this.figure('mode', () => (this.least === this.greatest ? this.least : this.peak()));
  }

  /** `quantile(0.5)`. */
  median(): number {
    return this.figure('median', () => (this.least === this.greatest ? this.least : this.pointAt(0.5, LOWER)));
  }

  /** In nats. For a continuous law it is the differential entropy. */
  entropy(): number {
    return this.figure('entropy', () => (this.least === this.greatest ? 0 : this.information()));
  }

  /** The central interval that holds at least this probability: each tail beyond it has at most half of the rest. */
  interval(confidence: number): [lower: number, upper: number] {
    if (typeof confidence === 'number' && confidence >= 0 && confidence <= 1)
      return [this.quantile((1 - confidence) / 2), this.inverseSurvival((1 - confidence) / 2)];
    const call = this.call('interval', confidence);
    const end = call.hasNaN() ? NaN : call.domainError('the confidence must be between 0 and 1');
    return [end, end];
  }

  /** The least and the greatest value, which may be infinite. */
  support(): [lower: number, upper: number] {
    return [this.least, this.greatest];
  }

  /**
   * Draws one value, in a time that does not grow with the parameters.
   * @param source Gives uniform numbers from 0 to 1.
   */
  random(source: () => number = Math.random): number {
    checkFunction('random: the source', source);
    if (!(this.least < this.greatest)) return this.isBad() ? this.failure : this.least;
    const x = this.draw(() => checkedUniform('random', source()));
    return Number.isFinite(x) ? x : this.call('random').checkRange(x);
  }

  /**
   * Draws so many values, by a faster method than `random` where the law has one. So the two give different values from one
   * source, and this may take more numbers from it than it uses.
   * @param source Gives uniform numbers from 0 to 1.
   */
  sample(count: number, source: () => number = Math.random): Float64Array {
    checkFunction('sample: the source', source);
    const out = new Float64Array(checkInteger('sample: the count', count, 0, MOST_DRAWS));
    if (!this.lazyTier.of(this) || this.draw !== Distribution.prototype.draw) {
      for (let i = 0; i < count; i++) out[i] = this.random(source);
      return out;
    }
    const sampler = this.makeSampler();
    if (!sampler) return this.batch.quantile(fillUniform(out, source), out);
    sampler(out, source);
    for (let i = nextNotFinite(out, 0); i < count; i = nextNotFinite(out, i + 1))
      out[i] = Number.isNaN(out[i]) ? this.random(source) : this.call('sample', count).checkRange(out[i]);
    return out;
  }

  /** The law as it would be constructed, such as `BetaDistribution(2, 5)`. */
  override toString(): string {
    return showCall(this.definition.name, Object.values(this.definition.parameters));
  }

  private isBad(): boolean {
    return Number.isNaN(this.least);
  }

  private call(method: string, ...args: number[]): Call {
    return new Call(`${this}.${method}`, args, this.policy);
  }

  private hasMassAt(x: number): boolean {
    return Number.isFinite(x) && x >= this.least && x <= this.greatest && (!this.isDiscrete || Number.isInteger(x));
  }

  /** Whether x leaves some probability on both sides. */
  private splits(x: number): boolean {
    if (!Number.isFinite(x)) return false;
    return x < this.greatest && (x > this.least || (x === this.least && this.isDiscrete));
  }

  /** The value for an argument outside the support, unless the argument or the law is at fault. */
  private outside(method: string, x: number, value: number): number {
    if (typeof x !== 'number') this.call(method, x).hasNaN();
    return x !== x ? NaN : this.isBad() ? this.failure : value;
  }

  /** Applies the policy to a result that is zero, infinite or NaN. Its message is made only if it will be read. */
  private checked(method: string, x: number, y: number): number {
    const isQuiet = y === 0 && ((this.policy as Policy | undefined)?.underflowError ?? 'ignore') === 'ignore';
    return isQuiet ? y : this.call(method, x).checkRange(y);
  }

  private extremeDensity(method: string, x: number, y: number): number {
    const atEnd = this.isDiscrete || (x > this.least && x < this.greatest) ? 0 : this.logDensity(x);
    if (atEnd === Infinity) return this.call(method, x).poleError('the density is infinite at this end', Infinity);
    return atEnd === -Infinity ? y : this.checked(method, x, y);
  }

  private probability(method: string, x: number, side: Side): number {
    const quick = this.lazyTier.quickly(this, 'tail', x, side);
    if (quick === quick) return quick;
    if (!this.splits(x)) return this.outside(method, x, x >= this.greatest === (side === LOWER) ? 1 : 0);
    const y = this.tail(this.isDiscrete ? Math.floor(x) : x, side);
    return y > 0 ? y : this.checked(method, x, y);
  }

  private logProbability(method: string, x: number, side: Side, sign: number): number {
    if (!this.splits(x)) return this.outside(method, x, x >= this.greatest === (side === LOWER) ? 0 : -sign * Infinity);
    const y = -sign * Math.abs(this.logTail(this.isDiscrete ? Math.floor(x) : x, side));
    return y !== 0 && Number.isFinite(y) ? y : this.checked(method, x, y);
  }

  private point(method: string, p: number, side: Side): number {
    if (typeof p === 'number' && p > 0 && p < 1 && this.least < this.greatest) {
      const x = this.pointAt(p, side);
      const hasUnderflowed = x === 0 && !this.isDiscrete && this.least === 0;
      return Number.isFinite(x) && !hasUnderflowed ? x : this.checked(method, p, x);
    }
    const end = this.outside(method, p, (p === 0) === (side === LOWER) ? this.least : this.greatest);
    if (this.isBad() || !(p < 0 || p > 1)) return end;
    return this.call(method, p).domainError('the probability must be between 0 and 1');
  }

  private shapeFigure(name: keyof Moments, offset: number): Figure {
    if (this.least === this.greatest) return 'it does not exist for a law with only one value';
    const value = this.moments()[name] as Figure;
    return typeof value === 'string' ? value : value + offset;
  }

  private figure(method: string, compute: () => Figure, moment?: keyof Moments): number {
    if (this.isBad()) return this.failure;
    const value = compute();
    if (typeof value !== 'string') return Number.isFinite(value) ? value + 0 : this.call(method).checkRange(value);
    const isIgnored = (this.policy as Policy | undefined)?.domainError === 'ignore';
    const diverges = isIgnored && moment && this.moments().divergent?.some((name) => name === moment);
    return diverges ? Infinity : this.call(method).domainError(value);
  }
}
