/** The quick tier of the hyperexponential law. Up to four phases are constants of a vector kernel. */
import {
  add,
  type DoubleDouble,
  exp,
  expExtended,
  expm1Usual,
  fastTwoSum,
  isModerate,
  mulScaled,
  pair,
  type Scaled,
  shortHead,
  toNumber,
  toPairSafe,
  vectorize,
} from '@sf/core/internal';
import type { Law } from '../base/law';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { LOWER, type Side } from '../tails/logTail';
import { LOG_RANGE, logOfUsual, mulByConstant, onSide } from './arithmetic';
import { type Layout, march, tabulatedKernels } from './tailTable';

export interface Phase {
  readonly share: Scaled;
  readonly rate: number;
}

/** Each has a head of 26 bits. @value */
interface Term {
  /** The rate, negated. */
  readonly slope: DoubleDouble;
  readonly share: DoubleDouble;
  /** The share times the rate. */
  readonly height: DoubleDouble;
}

/** The slowest comes first, and one that is not there has a share of 0. @value */
interface FourTerms {
  readonly first: Term;
  readonly second: Term;
  readonly third: Term;
  readonly fourth: Term;
}

/** Up to this decay of the slowest phase, a phase that has left the range of doubles is nothing beside it. */
const DECAY_TO = 200;

/** @inline */
function exponentAt(x: number, term: Term, least: number): DoubleDouble {
  const y = mulByConstant(x, term.slope);
  return fastTwoSum(Math.max(y.hi, least), y.hi > least ? y.lo : 0);
}

/** @inline */
function plusDecay(sum: DoubleDouble, x: number, term: Term, weight: DoubleDouble): DoubleDouble {
  return weight.hi > 0 ? add(sum, mulByConstant(expExtended(exponentAt(x, term, -LOG_RANGE)), weight)) : sum;
}

/** @inline */
function plusLoss(sum: DoubleDouble, x: number, term: Term): DoubleDouble {
  if (!(term.share.hi > 0)) return sum;
  const y = exponentAt(x, term, -LOG_RANGE);
  return add(sum, mulByConstant(y.hi > -0.75 ? expm1Usual(y) : add(expExtended(y), -1), term.share));
}

/** @inline */
function isUsual(x: number, slowest: Term): boolean {
  return x > 1e-100 && x * slowest.slope.hi > -DECAY_TO;
}

/** @kernel */
function phasesDensity(x: number, law: FourTerms): number {
  if (!isUsual(x, law.first)) return NaN;
  const two = plusDecay(plusDecay(pair(0), x, law.first, law.first.height), x, law.second, law.second.height);
  return plusDecay(plusDecay(two, x, law.third, law.third.height), x, law.fourth, law.fourth.height).hi;
}

/** @kernel */
function phasesLogDensity(x: number, law: FourTerms): number {
  return logOfUsual(phasesDensity(x, law));
}

/** Below this, the lower tail is not taken from the upper one. */
const SUBTRACTED_FROM = 0.03125;

/** @kernel */
function phasesTail(x: number, law: FourTerms, side: Side): number {
  if (!isUsual(x, law.first)) return NaN;
  const two = plusDecay(plusDecay(pair(0), x, law.first, law.first.share), x, law.second, law.second.share);
  const upper = plusDecay(plusDecay(two, x, law.third, law.third.share), x, law.fourth, law.fourth.share);
  const tail = onSide(upper, side);
  if (side !== LOWER || tail > SUBTRACTED_FROM) return Math.min(tail, 1);
  return -plusLoss(plusLoss(plusLoss(plusLoss(pair(0), x, law.first), x, law.second), x, law.third), x, law.fourth).hi;
}

const FEW_PHASES: Omit<Kernels<FourTerms>, 'point'> = {
  density: { at: phasesDensity, code: vectorize(phasesDensity) },
  logDensity: { at: phasesLogDensity, code: vectorize(phasesLogDensity) },
  tail: { at: phasesTail, code: vectorize(phasesTail) },
};

/** @kernel */
function addPhase(sum: DoubleDouble, x: number, term: Term): DoubleDouble {
  return plusDecay(sum, x, term, term.height);
}

function manyPhasesDensity(x: number, terms: readonly Term[]): number {
  return isUsual(x, terms[0]) ? terms.reduce((sum, term) => addPhase(sum, x, term), pair(0)).hi : NaN;
}

/** The rows reach from about this lower tail to this upper one. */
const TABLE_FROM = 1e-4;
const TABLE_TO = 1e-9;

function layoutOf(terms: readonly Term[]): Layout {
  const sumAt = (x: number, weight: 'share' | 'height'): number =>
    terms.reduce((sum, term) => sum + term[weight].hi * exp(x * term.slope.hi), 0);
  let middle = 0;
  const centres = march(TABLE_FROM / sumAt(0, 'height'), (x) => {
    const tail = sumAt(x, 'share');
    if (tail > 0.5) middle = x;
    return tail > TABLE_TO ? 1 / (6 / x + (1.5 * sumAt(x, 'height')) / tail) : 0;
  });
  return { centres, middle };
}

export function hyperexponentialTier(law: Law, phases: readonly Phase[]): Tier | undefined {
  if (!phases.every(({ share, rate }) => isModerate(rate) && toNumber(share) > 1e-30)) return undefined;
  const terms = phases.map(({ share, rate }) => ({
    slope: shortHead(-rate),
    share: shortHead(toPairSafe(share)),
    height: shortHead(toPairSafe(mulScaled(share, rate))),
  }));
  const density = (x: number): number => manyPhasesDensity(x, terms);
  const tabulated = tabulatedKernels(law, density, () => layoutOf(terms));
  if (terms.length > 4)
    return tierOf({ ...tabulated, density: { at: density }, logDensity: { at: (x) => logOfUsual(density(x)) } }, 0);
  const none = { slope: pair(0), share: pair(0), height: pair(0) };
  const [first, second = none, third = none, fourth = none] = terms;
  return tierOf<FourTerms>({ ...tabulated, ...FEW_PHASES }, { first, second, third, fourth });
}
