/** The level loop of tanh-sinh, exp-sinh and sinh-sinh (Takahasi and Mori, 1974): the trapezoidal rule in t. */
import { HALF_PI, twoTo } from '@sf/core/internal';
import { withOverflowError } from '../overflow';
import type { NonFinite } from '../nonFinite';
import type { LevelLimits } from '../options';
import { type Estimate, mayHaveMissed, ZERO, type Integration, UNKNOWN } from '../integration';
import { spacingTowards } from '../spacing';
import { modulus } from '../sum';
import { indexOfNode, nodesOf } from './nodes';
import { TrapezoidalSum } from '../rules/trapezoidalSum';
import { Tail } from './tail';
import { type Bounds, complementOf, hasFewDoubles, type HalfSubstitution, substitutionFor } from './substitutions';

/** The nodes up to this level take 114 MB. */
const LEVEL_CEILING = 20;
export const FINITE_LEVELS: LevelLimits = [15, LEVEL_CEILING];
export const INFINITE_LEVELS: LevelLimits = [9, LEVEL_CEILING];

/** Up to here the sum is not truncated, and no result is trusted. */
const UNTRUNCATED_LEVELS = 3;

/** A peak is looked for up to this level while f has been zero everywhere. On an infinite range 0 is not claimed. */
const SEARCH_LEVELS = 15;
const INFINITE_SEARCH_LEVELS = 11;

/** An error that a level divides by less than this comes from a singularity inside, and may be this much greater. */
const SLOW = 8;

/** A bound further than this on each side of the origin costs the nodes near the origin their last digits. */
const DISTANT = 16;

/** The sums over one range, which `refine` takes to the next level. */
export class DoubleExponentialRule {
  estimate: Estimate = ZERO;
  /** A value that was not finite, among terms that matter. */
  interiorNonFinite: NonFinite | undefined;
  /** One in a tail, and the error of truncating the sum there. */
  tailNonFinite: { nonFinite: NonFinite; irreducible: number } | undefined;
  /** The node with the largest term. */
  highestAt = NaN;
  private highest = 0;
  private level = -1;
  private discretizationError = Infinity;
  private readonly halves: HalfSubstitution[];
  private readonly tails = [new Tail(), new Tail()];
  private readonly terms = new TrapezoidalSum();
  private readonly hasFewDoubles: boolean;

  constructor(
    private readonly integration: Integration,
    a: number,
    b: number,
    bounds?: Bounds,
  ) {
    const isEmpty = a > -Infinity && a + spacingTowards(a, 1) >= b;
    this.halves = isEmpty ? [] : substitutionFor(integration, a, b, bounds);
    this.hasFewDoubles = hasFewDoubles(a, b);
  }

  refine(): void {
    const level = ++this.level;
    this.terms.refine();
    const { u, logDerivative } = nodesOf(level);
    const step = 1 / twoTo(level);
    this.halves.forEach((half, side) => {
      if (level === 0 && side === 1 && Number.isFinite(half.at(1))) this.addNode(side, 0, step, 1, HALF_PI);
      const lastT = level > UNTRUNCATED_LEVELS ? this.tails[side].truncationPoint(this.estimate.l1Norm) : Infinity;
      for (let i = 0; i < u.length; i++) {
        const index = indexOfNode(level, i);
        if (index * step > lastT || !Number.isFinite(half.at(u[i]))) break;
        this.addNode(side, index, step, u[i], logDerivative[i]);
      }
    });
    this.updateEstimate();
  }

  private addNode(side: number, index: number, step: number, u: number, logDerivative: number): void {
    const { integration } = this;
    const half = this.halves[side];
    if (half.evaluateWeighted(u)) {
      this.terms.add(
        side === 0 ? -index : index,
        integration.re * (logDerivative * step),
        integration.im * (logDerivative * step),
      );
      const size = modulus(integration.re, integration.im) * logDerivative;
      this.tails[side].record(index * step, size);
      if (size > this.highest) [this.highest, this.highestAt] = [size, half.at(u)];
    } else if (index === 0) this.interiorNonFinite = integration.nonFiniteAt(half.at(u));
    else this.tails[side].recordNonFinite(index * step, integration.nonFiniteAt(half.at(u)));
  }

  private updateEstimate(): void {
    const { re, im, l1Norm, largestTerm } = this.terms.total();
    let irreducible = this.hasFewDoubles ? l1Norm : 0;
    this.tailNonFinite = undefined;
    this.halves.forEach(({ endpointError }, side) => {
      const tail = this.tails[side];
      const truncationError = tail.truncationError(l1Norm);
      irreducible += endpointError + truncationError;
      if (this.level >= UNTRUNCATED_LEVELS && tail.failsInInterior(l1Norm)) this.interiorNonFinite ??= tail.nonFinite;
      if (tail.nonFinite && !(this.tailNonFinite && this.tailNonFinite.irreducible > truncationError))
        this.tailNonFinite = { nonFinite: tail.nonFinite, irreducible: truncationError };
    });
    const discretizationError = this.terms.error();
    const isSlow =
      discretizationError > this.discretizationError / SLOW && discretizationError > 64 * Number.EPSILON * l1Norm;
    this.discretizationError = discretizationError;
    const error =
      this.level < UNTRUNCATED_LEVELS ? Infinity : isSlow ? SLOW * discretizationError : discretizationError;
    this.estimate = { re, im, l1Norm, error, irreducible, levels: this.level, largestTerm };
  }
}

function combined(rules: DoubleExponentialRule[]): Estimate {
  const sum = (key: keyof Estimate): number => rules.reduce((total, { estimate }) => total + (estimate[key] ?? 0), 0);
  const levels = Math.max(...rules.map(({ estimate }) => estimate.levels));
  return {
    re: sum('re'),
    im: sum('im'),
    l1Norm: sum('l1Norm'),
    error: sum('error'),
    irreducible: sum('irreducible'),
    levels,
    largestTerm: sum('largestTerm'),
  };
}

/** Whether the nodes of one change of variable would be too coarse at the origin. */
function needsCutAtOrigin(a: number, b: number): boolean {
  const nearer = Math.min(-a, b);
  return nearer > DISTANT && nearer < Infinity;
}

/** The integral over a < b. `givesComplement` passes f its second argument. */
export function doubleExponential(integration: Integration, a: number, b: number, givesComplement = false): Estimate {
  const bounds: Bounds | undefined = givesComplement ? [a, b] : undefined;
  integration.complementOf = bounds && ((x) => complementOf(x, bounds));
  const cuts = needsCutAtOrigin(a, b) ? [a, 0, b] : [a, b];
  const rules = cuts.slice(1).map((upper, i) => new DoubleExponentialRule(integration, cuts[i], upper, bounds));
  const searchLevels = b - a < Infinity ? SEARCH_LEVELS : INFINITE_SEARCH_LEVELS;
  let estimate = ZERO;
  for (let level = 0; level <= integration.settings.maxLevels; level++) {
    for (const rule of rules) {
      rule.refine();
      if (rule.interiorNonFinite) throw rule.interiorNonFinite;
    }
    estimate = combined(rules);
    // The irreducible error shrinks for a few levels more, as the last node closes in on the limit.
    const isEarly = level < UNTRUNCATED_LEVELS + (estimate.irreducible > integration.allowed(estimate) ? 4 : 0);
    if (estimate.l1Norm === 0 ? level >= searchLevels : !isEarly && integration.isDone(estimate)) break;
  }
  for (const { tailNonFinite } of rules) {
    if (tailNonFinite && (estimate.l1Norm === 0 || integration.matters(tailNonFinite.irreducible, estimate.l1Norm)))
      throw tailNonFinite.nonFinite;
  }
  if (mayHaveMissed(integration, a, b, estimate)) return { ...UNKNOWN, levels: estimate.levels };
  return withOverflowError(integration, a, b, estimate);
}
