/** The return level of a series of maxima, with its interval by the profile likelihood (Coles, 2001, section 3.3). */
import { toms748 } from '@sf/core';
import { ChiSquaredDistribution, GeneralizedExtremeValueDistribution } from '@sf/distributions';
import { fit, type FitResult, type LawClass } from '@sf/distributions/fit';

export interface ReturnLevel {
  readonly found: FitResult<GeneralizedExtremeValueDistribution>;
  /** What one maximum exceeds with a chance of 1/years. */
  readonly level: number;
  readonly interval: [lower: number, upper: number];
}

/** The same laws, with the return level as a parameter in place of the location, so that a fit can hold it fixed. */
function lawsByLevel(years: number): LawClass<GeneralizedExtremeValueDistribution> {
  return class extends GeneralizedExtremeValueDistribution {
    constructor(level: number, scale: number, shape: number) {
      super(level - new GeneralizedExtremeValueDistribution(0, scale, shape).inverseSurvival(1 / years), scale, shape);
      levels.set(this, level);
    }

    override get parameters(): Record<string, number> {
      return { level: levels.get(this)!, scale: this.scale, shape: this.shape };
    }
  };
}

/** A law is frozen, so what a subclass adds is kept beside it. */
const levels = new WeakMap<object, number>();

/** The search for an end of the interval takes steps of this part of the scale, which grow, and at most so many. */
const FIRST_STEP = 0.125;
const GROWTH = 1.25;
const MOST_STEPS = 40;

export function returnLevel(maxima: number[], years: number, confidence: number): ReturnLevel {
  const found = fit(GeneralizedExtremeValueDistribution, maxima);
  if (!found.converged) throw new Error('the likelihood has no maximum');
  const level = found.law.inverseSurvival(1 / years);
  const Law = lawsByLevel(years);
  // The interval holds the levels that a likelihood-ratio test does not reject (Wilks).
  const cutOff = found.logLikelihood - new ChiSquaredDistribution(1).quantile(confidence) / 2;

  function end(direction: number): number {
    // Each fit starts from the one before, whose support is then near enough to hold the data.
    let start = { scale: found.law.scale, shape: found.law.shape };
    const excess = (trial: number): number => {
      const { law, logLikelihood, converged } = fit(Law, maxima, { fixed: { level: trial }, start });
      if (!converged) throw new Error(`the likelihood has no maximum at the level ${trial}`);
      start = { scale: law.scale, shape: law.shape };
      return logLikelihood - cutOff;
    };
    for (let count = 0, inside = level, step = FIRST_STEP * start.scale; count < MOST_STEPS; count++, step *= GROWTH) {
      const next = inside + direction * step;
      if (excess(next) < 0) return toms748(excess, Math.min(inside, next), Math.max(inside, next)).root;
      inside = next;
    }
    return direction * Infinity;
  }

  return { found, level, interval: [end(-1), end(1)] };
}
