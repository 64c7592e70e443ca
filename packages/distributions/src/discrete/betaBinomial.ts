/** The mass and the tails of the beta-binomial law. */
import {
  add,
  addSafe,
  addScaled,
  asScaled,
  divScaled,
  type DoubleDouble,
  exp,
  expm1Safe,
  expScaled,
  leadingBit,
  LN_SQRT_TWO_PI_DD,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  neg,
  pair,
  ratioOfProducts,
  scale,
  type Scaled,
  sub,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { deviance, logGammaPositive, stirlingRemainderAtPrecision } from '@sf/gamma/internal';
import { shortStep, trapezoid } from '../arithmetic/trapezoid';
import { centralLogDensity, oddsLogTail } from '../gammaBeta/incomplete';
import { logTail, type LogTail, LOWER, opposite, type Side, tailOnSide, UPPER } from '../tails/logTail';
import { stirlingRest } from './contingencyTable';

/** @value */
export interface BetaBinomial {
  readonly trials: number;
  readonly alpha: number;
  readonly beta: number;
  /** The terms of the logarithm of a mass that do not depend on the count. */
  readonly logFactor: DoubleDouble;
}

const STIRLING_FROM = 30;

/** ln Γ(x) - x·ln x + x, for any x > 0. @kernel */
function gammaRest(exact: Scaled): DoubleDouble {
  const x = toPairSafe(exact);
  const log = logScaled(exact);
  if (x.hi < STIRLING_FROM) return add(sub(logGammaPositive(add(x, 1)), log), mulSafe(x, sub(1, log)));
  return add(sub(LN_SQRT_TWO_PI_DD, scale(log, 0.5)), stirlingRemainderAtPrecision(x, false));
}

export function betaBinomialOf(trials: number, alpha: number, beta: number): BetaBinomial {
  const prior = addScaled(alpha, beta);
  const below = [asScaled(alpha), asScaled(beta), addScaled(prior, trials)].map((x) => gammaRest(x));
  return {
    trials,
    alpha,
    beta,
    logFactor: below.reduce((sum, term) => subSafe(sum, term), addSafe(stirlingRest(trials), gammaRest(prior))),
  };
}

/** c·ln(c/m) + m - c, for a cell c whose mean m is c + excess, and also share·margin. @kernel */
function devianceOf(cell: number, excess: DoubleDouble, share: Scaled, margin: Scaled): DoubleDouble {
  if (cell === 0) return excess;
  if (Math.abs(excess.hi) < cell / 2) return deviance(cell, excess, pair(1), pair(1), false);
  return subSafe(excess, mulSafe(cell, logScaled(divScaled(mulScaled(share, margin), cell))));
}

/** The mass at k, but for the factorials of k and of n - k. @kernel */
function logOfTable(law: BetaBinomial, k: number): DoubleDouble {
  const { trials: n, alpha, beta } = law;
  const prior = addScaled(alpha, beta);
  const total = addScaled(prior, n);
  const left = addScaled(alpha, k);
  const right = addScaled(beta, n - k);
  const observed = divScaled(n, total);
  const unobserved = divScaled(prior, total);
  const excess = toPairSafe(divScaled(addScaled(mulScaled(n - k, alpha), mulScaled(-k, beta)), total));
  const first = addSafe(devianceOf(k, excess, observed, left), devianceOf(n - k, neg(excess), observed, right));
  const second = addSafe(devianceOf(alpha, neg(excess), unobserved, left), devianceOf(beta, excess, unobserved, right));
  return subSafe(add(add(law.logFactor, gammaRest(left)), gammaRest(right)), addSafe(first, second));
}

/** In Loader's form. The successes and failures, over alpha and beta, are a two-by-two table. */
export function logMass(law: BetaBinomial, k: number): DoubleDouble {
  return subSafe(logOfTable(law, k), addSafe(stirlingRest(k), stirlingRest(law.trials - k)));
}

/** A tail with more terms than this that count is taken as an integral. */
const MOST_TERMS = 400;

/** The sum of the masses at k and below over that at k, or 0 if it takes too many terms. @kernel */
function sumDownwards(n: number, alpha: number, beta: number, k: number): Scaled {
  let term = asScaled(1);
  let sum = term;
  for (let j = k; j > 0; j--) {
    if (k - j === MOST_TERMS) return asScaled(0);
    const above = mulScaled(addSafe(beta, n - j), j);
    term = mulScaled(term, divScaled(above, mulScaled(addSafe(alpha, j - 1), n - j + 1)));
    sum = addScaled(sum, term);
    // With alpha from 1 up, terms that have begun to fall go on falling.
    if (alpha >= 1 && toNumber(divScaled(term, sum)) * j < 1e-18) break;
  }
  return sum;
}

/** Above this in both shapes the law is binomial for any count of trials, and only their ratio matters. */
const SHAPES_TO = 1e30;

/** Below this logarithm, the rate is not left to a difference of logarithms. */
const FAR_BELOW = -500;

/**
 * X ≤ k where the chance of success is below the next order statistic of the trials, which is a beta variable too. So the
 * tail is the integral of the density of one of the two, the narrower, times the tail of the other, in their log odds.
 */
function integratedTail(law: BetaBinomial, k: number, side: Side): LogTail {
  const shrink = Math.min(law.alpha, law.beta) > SHAPES_TO ? leadingBit(SHAPES_TO / Math.min(law.alpha, law.beta)) : 1;
  const chance = [law.alpha * shrink, law.beta * shrink];
  const order = [k + 1, law.trials - k];
  const isOrderOuter = Math.min(...order) >= Math.min(...chance);
  const [outer, inner] = isOrderOuter ? [order, chance] : [chance, order];
  const [left, right] = [0, 1].map((i) => addScaled(order[i], chance[i]));
  const pooled = divScaled(left, right);
  const at = (v: number): { log: DoubleDouble; rate: number } => {
    const odds = mulScaled(pooled, Math.abs(v) < 0.5 ? addSafe(expm1Safe(v), 1) : expScaled(v));
    const { log, rate } = tailOnSide(oddsLogTail(inner[0], inner[1], odds), isOrderOuter ? side : opposite(side));
    return {
      log: addSafe(centralLogDensity(outer[0], outer[1], odds), log),
      rate: (rate / order[1]) * (1 + toNumber(divScaled(1, odds))),
    };
  };
  const height = at(0).log;
  const curvature = toNumber(ratioOfProducts([left, right], [addScaled(left, right)]));
  const integrands = (v: number): number[] => {
    const { log, rate } = at(v);
    const term = exp(subSafe(log, height));
    return [term, height.hi < FAR_BELOW && term > 0 ? term * rate : 0];
  };
  const [tail, mass] = trapezoid(integrands, { step: shortStep(1 / Math.sqrt(4 * curvature + 25)) });
  return logTail(side, addSafe(height, logSafe(tail)), mass.hi / tail.hi || NaN);
}

function tailOn(law: BetaBinomial, k: number, side: Side): LogTail {
  const { trials: n, alpha, beta } = law;
  const sum = side === LOWER ? sumDownwards(n, alpha, beta, k) : sumDownwards(n, beta, alpha, n - k - 1);
  if (sum.mantissa.hi === 0) return integratedTail(law, k, side);
  if (side === LOWER) return logTail(side, addSafe(logMass(law, k), logScaled(sum)));
  const rate = ratioOfProducts([k + 1, addSafe(beta, n - k - 1)], [n - k, addSafe(alpha, k), sum]);
  return logTail(side, addSafe(logMass(law, k + 1), logScaled(sum)), toNumber(rate));
}

/** The smaller tail, or nearly. Far in the upper one, its rate is the mass at k over it. */
export function betaBinomialTail(law: BetaBinomial, k: number): LogTail {
  const side = k + 0.5 < law.trials / (1 + law.beta / law.alpha) ? LOWER : UPPER;
  const tail = tailOn(law, k, side);
  return tail.log.hi < -0.5 ? tail : tailOn(law, k, opposite(side));
}
