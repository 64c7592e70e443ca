import type { PolicyArgument } from '@sf/core';
import {
  add,
  addSafe,
  Call,
  clamp,
  divScaled,
  type DoubleDouble,
  type Guess,
  increasingRoot,
  logScaled,
  mul,
  pair,
  ratioOfProducts,
  type Scaled,
  subSafe,
  subScaled,
  mulScaled,
  toPairSafe,
} from '@sf/core/internal';
import { peakNear } from '../arithmetic/peak';
import type { Moments } from '../base/law';
import { readList, readNumbers, sharesOf, showList, totalOf, weightsProblem } from '../base/lists';
import type { Tier } from '../base/quickTier';
import type { PublicDistribution as Distribution } from '../base/searches';
import { leastInteger } from '../discrete/search';
import { type Cumulants, fromCumulants } from '../moments/cumulants';
import { mixtureCumulants } from '../moments/mixture';
import { logOn, logSum, logTail, type LogTail, LOWER, type Side, UPPER } from '../tails/logTail';
import { DerivedDistribution, NO_SUPPORT } from './family';
import { logMassOf } from './mass';
import { Part } from './part';
import { entropyByDensity } from './summaries';

interface Component {
  readonly part: Part;
  readonly weight: number;
  readonly share: Scaled;
  readonly plainShare: DoubleDouble;
  readonly logShare: DoubleDouble;
}

const FIGURES = ['mean', 'variance', 'skewness', 'kurtosisExcess'] as const;

/** The search for the mode climbs from so many of the parts' modes, the densest. */
const MOST_CLIMBS = 12;

/** Below this logarithm of the upper tail, the part with the heaviest tail has all of it. */
const FAR_BELOW = -1e9;

/** A figure that is missing or out of range is a placeholder. */
function cumulantsOf(moments: Moments): Cumulants {
  const [mean, variance, skewness, kurtosis] = FIGURES.map((name) => moments[name]);
  const usable = (figure: unknown): number => (Number.isFinite(figure) ? (figure as number) : 0);
  const d = usable(typeof variance === 'number' && (moments.standardDeviation ?? Math.sqrt(variance)));
  return [
    usable(mean),
    mulScaled(d, d),
    ratioOfProducts([usable(skewness), d, d, d]),
    ratioOfProducts([usable(kurtosis), d, d, d, d]),
  ];
}

function kindsProblem(parts: readonly Part[]): string | undefined {
  const [counts, reals] = [true, false].map((isDiscrete) => parts.findIndex((part) => part.isDiscrete === isDiscrete));
  if (counts < 0 || reals < 0) return undefined;
  return `laws[${counts}] is discrete and laws[${reals}] is continuous; the laws must all be of one kind`;
}

/** Asks for the density, and not the tail on a side. */
const DENSITY = 0;

/** The weighted mean of the parts' densities or tails. It is NaN if one of them is huge. @kernel */
function meanOver(components: readonly Component[], x: number, wanted: number): number {
  let sum = pair(0);
  for (let i = 0; i < components.length; i++) {
    const { part, plainShare } = components[i];
    const term = wanted === DENSITY ? part.density(x) : part.tail(x, wanted as Side);
    sum = add(sum, mul(plainShare, term));
  }
  return sum.hi;
}

class Mixture extends DerivedDistribution {
  /** Those with some weight. */
  private readonly components: readonly Component[];
  private readonly text: string;

  constructor(laws: ArrayLike<Distribution>, givenWeights: ArrayLike<number>, policy?: PolicyArgument) {
    const call = new Call('mixture', [laws, givenWeights], policy);
    const parts = readList(call, 'laws', laws).map((law, i) => new Part(call, `laws[${i}]`, law as Distribution));
    const weights = readNumbers(call, 'weights', givenWeights);
    const isUnknown = weights.includes(NaN) || parts.some((part) => part.isBad());
    const problem = isUnknown
      ? undefined
      : (weightsProblem('weights', weights, 'laws', parts.length) ?? kindsProblem(parts));
    const components = (isUnknown || problem ? [] : sharesOf(weights))
      .map((share, i) => ({
        part: parts[i],
        weight: weights[i],
        share,
        plainShare: toPairSafe(share),
        logShare: logScaled(share),
      }))
      .filter(({ weight }) => weight > 0);
    const ends = [
      Math.min(...components.map(({ part }) => part.least)),
      Math.max(...components.map(({ part }) => part.greatest)),
    ] as const;
    const parameters = Object.fromEntries(weights.map((weight, i) => [`weight${i + 1}`, weight]));
    super(call, { parameters, problem, support: isUnknown ? NO_SUPPORT : ends, discrete: parts[0]?.isDiscrete });
    this.components = components;
    this.text = `mixture(${showList(parts)}, ${showList(weights)})`;
    Object.freeze(this);
  }

  override toString(): string {
    return this.text;
  }

  protected override makeQuickTier(): Tier {
    const { components } = this;
    return this.tierFrom(
      (x) => meanOver(components, x, DENSITY),
      (x, side) => meanOver(components, x, side),
    );
  }

  protected logDensityExtended(x: number): DoubleDouble {
    return this.logMean((part) => part.logDensity(x));
  }

  protected logTailExtended(x: number): LogTail {
    const tails = this.components.map(({ part }) => part.logTail(x));
    const lower = this.logMean((_, i) => logOn(tails[i], LOWER));
    return lower.hi < -Math.LN2
      ? logTail(LOWER, lower)
      : logTail(
          UPPER,
          this.logMean((_, i) => logOn(tails[i], UPPER)),
        );
  }

  protected logMassIn(from: number, to: number): DoubleDouble {
    return this.logMean((part) => logMassOf(part, from, to));
  }

  protected override asymptoticHazard(x: number): number {
    const alive = this.components
      .map(({ part }) => part)
      .filter(({ greatest }) => greatest > x || greatest === Infinity);
    const logs = alive.map((part) => logOn(part.logTail(x), UPPER).hi);
    const most = Math.max(...logs);
    return most > FAR_BELOW ? NaN : Math.min(...alive.filter((_, i) => logs[i] === most).map((part) => part.hazard(x)));
  }

  /** The quantile lies among those of the parts. */
  protected override guess(p: number, side: Side): Guess {
    const points = this.components.map(({ part }) => clamp(part.point(p, side), -Number.MAX_VALUE, Number.MAX_VALUE));
    const [least, most] = [Math.min(...points), Math.max(...points)];
    return { x: side === LOWER ? least : most, step: most - least };
  }

  protected override invert(p: number, side: Side): number {
    if (this.isDiscrete) return super.invert(p, side);
    return increasingRoot((x) => this.imbalance(x, p, side), this.guess(p, side), this.least, this.greatest);
  }

  protected override draw(uniform: () => number): number {
    let rest = uniform();
    const { components } = this;
    return (
      components.find(({ plainShare }) => (rest -= plainShare.hi) < 0) ?? components[components.length - 1]
    ).part.draw(uniform);
  }

  protected moments(): Moments {
    const { components } = this;
    const each = components.map(({ part }) => part.moments());
    const found = fromCumulants(
      mixtureCumulants(
        components.map(({ share }) => share),
        each.map(cumulantsOf),
      ),
    );
    const moments: { -readonly [Name in keyof Moments]: Moments[Name] } = { ...found, divergent: [] };
    for (const name of FIGURES) {
      const lacking = each.filter((own) => typeof own[name] === 'string');
      const sizeOf = (own: Moments): unknown =>
        name === 'variance' ? (own.standardDeviation ?? own.variance) : own[name];
      const beyond = each.find((own) => !Number.isFinite(sizeOf(own)));
      if (lacking.length > 0)
        moments[name] = `${components[each.indexOf(lacking[0])].part} has none: ${lacking[0][name]}`;
      else if (beyond) moments[name] = beyond[name];
      if (name === 'variance' && beyond) moments.standardDeviation = undefined;
      if (lacking.length > 0 && lacking.every((own) => own.divergent?.includes(name)))
        moments.divergent = [...moments.divergent!, name];
    }
    return moments;
  }

  protected landmarks(): number[] {
    return this.components.flatMap(({ part }) => part.landmarks());
  }

  /** The modes of the parts and the ends of their supports, where there may be a kink or a jump, and what lies uphill. */
  protected peaks(): number[] | string {
    const found = this.components.map(({ part }) => part.peaks());
    if (found.length === 1) return found[0];
    const widths = new Map<number, number>();
    this.components.forEach(({ part }, i) => {
      const [least, first, middle, third, greatest] = [0, 0.25, 0.5, 0.75, 1].map((p) => part.point(p, LOWER));
      const own = found[i];
      for (const x of [...(typeof own === 'string' ? [middle] : own), least, greatest].filter(Number.isFinite))
        widths.set(x, Math.min(third / 2 - first / 2, widths.get(x) ?? Infinity));
    });
    const starts = this.byHeight([...widths.keys()]);
    return [...starts, ...starts.slice(0, MOST_CLIMBS).map((x) => this.climb(x, widths.get(x)!))];
  }

  protected override information(): number {
    return this.components.length === 1 ? this.components[0].part.entropy() : entropyByDensity(this.asPart());
  }

  private logMean(log: (part: Part, index: number) => DoubleDouble): DoubleDouble {
    const terms = this.components.map(({ part, logShare }, i) => addSafe(logShare, log(part, i)));
    return terms.some(({ hi }) => hi === Infinity) ? pair(Infinity) : terms.reduce(logSum);
  }

  /**
   * Has the sign of x less the quantile. Between parts that are far apart the tail is a sum of whole weights to every digit,
   * so those are taken from p exactly, and the small tails of the parts are weighed against what is left.
   */
  private imbalance(x: number, p: number, side: Side): number {
    const logs = { [LOWER]: pair(-Infinity), [UPPER]: pair(-Infinity) };
    const whole = this.components.map(({ part, weight, logShare }) => {
      const tail = part.logTail(x);
      const smaller = logOn(tail, LOWER).hi < -Math.LN2 ? LOWER : UPPER;
      logs[smaller] = logSum(logs[smaller], addSafe(logShare, logOn(tail, smaller)));
      return smaller === side ? 0 : weight;
    });
    const total = totalOf(this.components.map(({ weight }) => weight));
    const excess = divScaled(subScaled(totalOf(whole), mulScaled(total, p)), total);
    const heavier = excess.mantissa.hi * side < 0 ? LOWER : UPPER;
    logs[heavier] = logSum(logs[heavier], logScaled(excess));
    const balance = subSafe(logs[LOWER], logs[UPPER]).hi;
    // In a gap with no mass at all, the quantile is its lower end.
    return balance === balance ? balance : Infinity;
  }

  private climb(start: number, width: number): number {
    const { least, greatest } = this;
    const law = this.asPart();
    if (this.isDiscrete) {
      const isPast = (k: number): boolean => !(subSafe(law.logDensity(k + 1), law.logDensity(k)).hi > 0);
      return leastInteger(isPast, { x: start, step: 1 }, least, greatest);
    }
    const height = law.logDensity(start);
    if (!Number.isFinite(height.hi)) return start;
    const x = peakNear((y) => subSafe(law.logDensity(y), height).hi, start, width, least, greatest);
    return Number.isFinite(x) ? x : start;
  }
}

/**
 * The law of a draw from one of these laws, chosen with a chance in proportion to its weight. The weights are divided by their
 * sum. It is a `DomainError` to mix discrete with continuous laws. SciPy: `Mixture`.
 *
 * @example
 * mixture([new NormalDistribution(0, 1), new NormalDistribution(100, 1)], [1, 1]).median(); // 50
 */
export function mixture(
  laws: ArrayLike<Distribution>,
  weights: ArrayLike<number>,
  policy: PolicyArgument = {},
): Distribution {
  return new Mixture(laws, weights, policy);
}
