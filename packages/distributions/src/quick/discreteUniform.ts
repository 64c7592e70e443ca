/** The quick tier of the uniform law on integers. */
import { logExtended, vectorize } from '@sf/core/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { LOWER, type Side } from '../tails/logTail';

/** @value */
interface DiscreteUniform {
  readonly lower: number;
  readonly upper: number;
  readonly count: number;
  readonly mass: number;
  readonly logMass: number;
}

/** Up to this count, its product with p is off by less than one. */
const COUNT_TO = 1e15;

/** @inline */
function isValue(k: number, law: DiscreteUniform): boolean {
  return k >= law.lower && k <= law.upper && Math.floor(k) === k;
}

/** @kernel */
function equalMass(k: number, law: DiscreteUniform): number {
  return isValue(k, law) ? law.mass : NaN;
}

/** @kernel */
function equalLogMass(k: number, law: DiscreteUniform): number {
  return isValue(k, law) ? law.logMass : NaN;
}

/** @kernel */
function equalTail(x: number, law: DiscreteUniform, side: Side): number {
  const above = law.upper - Math.min(Math.max(Math.floor(x), law.lower - 1), law.upper);
  return (side === LOWER ? law.count - above : above) / law.count;
}

/** The steps are those of the rounded tails. @kernel */
function equalPoint(p: number, law: DiscreteUniform, side: Side): number {
  if (!(p > 0 && p < 1)) return NaN;
  const nearest = Math.floor(p * law.count + 0.5);
  const share = nearest / law.count;
  if (side === LOWER) return law.lower + (share < p ? nearest : nearest - 1);
  return law.upper - (share > p ? nearest - 1 : nearest) + 0;
}

const DISCRETE_UNIFORM: Kernels<DiscreteUniform> = {
  density: { at: equalMass, code: vectorize(equalMass) },
  logDensity: { at: equalLogMass, code: vectorize(equalLogMass) },
  tail: { at: equalTail, code: vectorize(equalTail) },
  point: { at: equalPoint, code: vectorize(equalPoint) },
};

export function discreteUniformTier(lower: number, upper: number): Tier | undefined {
  const count = upper - lower + 1;
  if (count > COUNT_TO) return undefined;
  return tierOf(DISCRETE_UNIFORM, { lower, upper, count, mass: 1 / count, logMass: -logExtended(count).hi });
}
