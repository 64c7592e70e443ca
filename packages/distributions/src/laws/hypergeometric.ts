import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  addScaled,
  clamp,
  divSafe,
  divScaled,
  type DoubleDouble,
  exponentOf,
  ldexp,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  neg,
  nextAfter,
  pair,
  ratioOfProducts,
  sqrtScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { floorOfQuotient } from '../arithmetic/sumOfProducts';
import { count } from '../base/checks';
import type { Moments } from '../base/law';
import type { Tier } from '../base/quickTier';
import { SearchedDistribution } from '../base/searches';
import { cellDeviance, massSum, stirlingRest, type Table } from '../discrete/contingencyTable';
import { countEntropy } from '../discrete/entropy';
import { type FiniteMoments, varianceOf } from '../moments/cumulants';
import { hypergeometricTier } from '../quick/hypergeometric';
import { logTail, type LogTail, LOWER, UPPER } from '../tails/logTail';

/** 2√(2/e) and 3 - 2√(3/e), rounded up: the hat of this width covers every hypergeometric law. */
const HAT_PER_DEVIATION = 1.7156;
const HAT_MARGIN = 0.899;
/** A source that is stuck must not hang the sampler, so after so many rejections it inverts. */
const MAX_ATTEMPTS = 32;

/** The margins of the table: successes and failures in the population, and the members drawn and left. */
class Urn {
  readonly failures: DoubleDouble;
  readonly left: DoubleDouble;
  private readonly logMargins: DoubleDouble;

  constructor(
    readonly population: number,
    readonly successes: number,
    readonly draws: number,
  ) {
    this.failures = subSafe(population, successes);
    this.left = subSafe(population, draws);
    const rests = [successes, this.failures.hi, draws, this.left.hi].map(stirlingRest);
    this.logMargins = subSafe(rests.reduce(addSafe), stirlingRest(population));
  }

  /** The table with k successes among the draws. Its excess k - mean is exact but for one division. */
  tableAt(k: number): Table {
    const { population, successes, draws } = this;
    const unit = ldexp(1, -exponentOf(population));
    const [own, mean] = [mulSafe(k, population * unit), mulSafe(draws, successes * unit)];
    const excess = divSafe(addSafe(subSafe(own.hi, mean.hi), subSafe(own.lo, mean.lo)), population * unit);
    const missed = subSafe(draws, k);
    return { cells: [pair(k), subSafe(this.failures, missed), subSafe(successes, k), missed], excess };
  }

  /** Loader's form: the factorials are regrouped as a peak less the deviances of the cells. */
  logMass({ cells, excess }: Table): DoubleDouble {
    if (cells.some(({ hi }) => hi < 0)) return pair(-Infinity);
    const [hit, miss] = [this.successes, this.failures].map((row) => divSafe(row, this.population));
    const shares = [hit, miss, hit, miss];
    const margins = [pair(this.draws), this.left, this.left, pair(this.draws)];
    return cells.reduce((log, cell, i) => {
      const loss = cellDeviance(cell, i < 2 ? neg(excess) : excess, shares[i], margins[i]);
      return subSafe(log, addSafe(loss, stirlingRest(cell.hi)));
    }, this.logMargins);
  }
}

/** The least count, max(0, successes + draws - population), as the first double that is not below it. */
function leastCount(population: number, successes: number, draws: number): number {
  const { hi, lo } = addSafe(subSafe(Number(successes), Number(population)), Number(draws));
  return hi > 0 ? (lo > 0 ? nextAfter(hi, Infinity) : hi) : 0;
}

/**
 * The number of successes among draws without replacement. Boost: `hypergeometric_distribution(successes, draws,
 * population)`. SciPy: `hypergeom`. Within 8 ulp.
 *
 * @example
 * new HypergeometricDistribution(52, 4, 5).pdf(2); // 0.03992981808107859
 */
export class HypergeometricDistribution extends SearchedDistribution {
  private readonly urn: Urn;

  constructor(
    readonly population: number,
    readonly successes: number,
    readonly draws: number,
    policy: PolicyArgument = {},
  ) {
    const problem =
      count('population', population) ??
      count('successes', successes) ??
      count('draws', draws) ??
      (successes <= population && draws <= population
        ? undefined
        : 'successes and draws must be at most the population');
    super(
      {
        name: 'HypergeometricDistribution',
        parameters: { population, successes, draws },
        problem,
        support: [leastCount(population, successes, draws), successes < draws ? successes : draws],
        discrete: true,
      },
      policy,
    );
    this.urn = problem === undefined ? new Urn(population, successes, draws) : new Urn(0, 0, 0);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return hypergeometricTier(this, this.population, this.successes, this.draws);
  }

  protected logDensityExtended(k: number): DoubleDouble {
    return this.urn.logMass(this.urn.tableAt(k));
  }

  protected logTailExtended(k: number): LogTail {
    const table = this.urn.tableAt(k);
    const [r, s, p, q] = table.cells;
    if (table.excess.hi < -0.5) {
      const sum = massSum({ cells: [p, q, r, s], excess: neg(table.excess) });
      return logTail(LOWER, addSafe(this.urn.logMass(table), logSafe(sum)));
    }
    // The mass of k + 1 over that of k, and the sum from there.
    const cells = [addSafe(r, 1), addSafe(s, 1), subSafe(p, 1), subSafe(q, 1)];
    const ratio = ratioOfProducts([p, q, massSum({ cells, excess: addSafe(table.excess, 1) })], cells.slice(0, 2));
    return logTail(UPPER, addSafe(this.urn.logMass(table), logScaled(ratio)), toNumber(divScaled(1, ratio)));
  }

  protected override asymptoticHazard(_: number, rate: number): number {
    return rate;
  }

  /** Stadlober's ratio of uniforms, as an inversion would sum more masses for a wider law. */
  protected override draw(uniform: () => number): number {
    const { population, successes, draws, failures, left } = this.urn;
    const mean = draws * (successes / population);
    const variance = mean * (failures.hi / population) * (left.hi / (population - 1));
    const width = HAT_PER_DEVIATION * Math.sqrt(variance + 0.5) + HAT_MARGIN;
    const logPeak = this.logDensity(this.peak());
    for (let attempt = 0; attempt < MAX_ATTEMPTS && mean < Number.MAX_SAFE_INTEGER / 2; attempt++) {
      const u = uniform();
      const k = Math.floor(mean + 0.5 + (width * (uniform() - 0.5)) / u);
      if (k >= this.least && k <= this.greatest && 2 * logSafe(u).hi <= this.logDensity(k) - logPeak) return k;
    }
    return super.draw(uniform);
  }

  protected moments(): Moments {
    const { population: n, successes, draws, failures, left } = this.urn;
    const margins = ratioOfProducts([successes, failures, draws, left]);
    const { variance, standardDeviation } = varianceOf([margins], [n, n, n - 1]);
    const mean = n === 0 ? 0 : toNumber(ratioOfProducts([draws, successes], [n]));
    if (this.least === this.greatest) return { mean, variance: 0, skewness: NaN, kurtosisExcess: NaN };
    // The formulas are 0/0 for a population of 2 or 3, where the law is that of one trial.
    if (n <= 3)
      return {
        mean,
        variance,
        skewness: (1 - 2 * (mean - this.least)) / standardDeviation,
        kurtosisExcess: 1 / variance - 6,
      };
    const skewness = ratioOfProducts(
      [subSafe(failures, successes), subSafe(left, draws), sqrtScaled(divScaled(n - 1, margins))],
      [n - 2],
    );
    const bracket = [
      mulScaled(n, addSafe(n, 1)),
      ratioOfProducts([-6, successes, failures]),
      ratioOfProducts([-6, draws, left]),
    ].reduce(addScaled);
    const kurtosisFactor = addScaled(
      ratioOfProducts([subSafe(n, 1), n, n, bracket], [margins]),
      mulScaled(6, addScaled(mulScaled(5, n), -6)),
    );
    return {
      mean,
      variance,
      standardDeviation,
      skewness: toNumber(skewness),
      kurtosisExcess: toNumber(ratioOfProducts([kurtosisFactor], [n - 2, n - 3])),
    };
  }

  protected peak(): number {
    const { population, successes, draws } = this;
    const mode = floorOfQuotient([[draws, successes], [draws], [successes], [1]], [[population], [2]]);
    return clamp(mode, this.least, this.greatest);
  }

  protected override information(): number {
    const { population, successes, draws } = this;
    // The smallest cell has the same entropy, and counts that doubles can tell apart.
    const [row, column] = [successes, draws].map((margin) => Math.min(margin, population - margin));
    const urn = new Urn(population, row, column);
    const { standardDeviation, variance, skewness } = this.moments() as FiniteMoments;
    const logMass = (k: number): DoubleDouble => urn.logMass(urn.tableAt(k));
    return countEntropy(
      logMass,
      row * (column / population),
      standardDeviation ?? Math.sqrt(variance),
      skewness,
      Math.min(row, column),
    );
  }
}
