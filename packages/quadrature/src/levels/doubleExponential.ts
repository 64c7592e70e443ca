/** The level loop of tanh-sinh, exp-sinh and sinh-sinh (Takahasi and Mori, 1974): the trapezoidal rule in t. */
import { HALF_PI, twoTo } from '@sf/core/internal';
import { withCutOff } from '../cutOff';
import type { LevelLimits } from '../options';
import { type Estimate, type Fault, mayHaveMissed, NOTHING, type Run, UNKNOWN } from '../run';
import { spacingTowards } from '../spacing';
import { modulus } from '../sum';
import { indexOfNode, nodesOf } from './nodes';
import { Spectrum } from './spectrum';
import { Tail } from './tail';
import { type Bounds, complementOf, isCramped, type Wing, wingsOf } from './wings';

/** The nodes up to this level take 114 MB. */
const LEVEL_CEILING = 20;
export const FINITE_LEVELS: LevelLimits = [15, LEVEL_CEILING];
export const INFINITE_LEVELS: LevelLimits = [9, LEVEL_CEILING];

/** Up to here every node is visited, and no result is trusted. */
const SURVEY_LEVELS = 3;

/** A peak is looked for up to this level while f has been zero everywhere. */
const SEARCH_LEVELS = 15;
const INNER_SEARCH_LEVELS = 8;

/** An error that a level divides by less than this comes from a singularity inside, and may be this much greater. */
const SLOW = 8;

/** A bound further than this on each side of the origin costs the nodes near the origin their last digits. */
const DISTANT = 16;

/** The sums over one range, which `refine` takes to the next level. */
export class Ladder {
  estimate: Estimate = NOTHING;
  /** A value that was not finite, in the thick of the integral. */
  breakage: Fault | undefined;
  /** One at its fringe, and how much lies behind it. */
  fringe: { fault: Fault; lost: number } | undefined;
  private level = -1;
  private roughness = Infinity;
  private readonly wings: Wing[];
  private readonly tails = [new Tail(), new Tail()];
  private readonly spectrum = new Spectrum();
  private readonly isCramped: boolean;

  constructor(
    private readonly run: Run,
    a: number,
    b: number,
    bounds?: Bounds,
  ) {
    const isEmpty = a > -Infinity && a + spacingTowards(a, 1) >= b;
    this.wings = isEmpty ? [] : wingsOf(run, a, b, bounds);
    this.isCramped = isCramped(a, b);
  }

  refine(): void {
    const level = ++this.level;
    this.spectrum.refine();
    const { growth, rate } = nodesOf(level);
    const step = 1 / twoTo(level);
    this.wings.forEach((wing, side) => {
      if (level === 0 && side === 1 && Number.isFinite(wing.at(1))) this.visit(side, 0, step, 1, HALF_PI);
      const reach = level > SURVEY_LEVELS ? this.tails[side].reach(this.estimate.l1Norm) : Infinity;
      for (let i = 0; i < growth.length; i++) {
        const index = indexOfNode(level, i);
        if (index * step > reach || !Number.isFinite(wing.at(growth[i]))) break;
        this.visit(side, index, step, growth[i], rate[i]);
      }
    });
    this.judge();
  }

  private visit(side: number, index: number, step: number, growth: number, rate: number): void {
    const { run } = this;
    const wing = this.wings[side];
    if (wing.weigh(growth)) {
      this.spectrum.add(side === 0 ? -index : index, run.re * (rate * step), run.im * (rate * step));
      this.tails[side].record(index * step, modulus(run.re, run.im) * rate);
    } else if (index === 0) this.breakage = run.faultAt(wing.at(growth));
    else this.tails[side].recordFault(index * step, run.faultAt(wing.at(growth)));
  }

  private judge(): void {
    const { re, im, l1Norm } = this.spectrum.total();
    let lost = this.isCramped ? l1Norm : 0;
    this.fringe = undefined;
    this.wings.forEach(({ doubt }, side) => {
      const tail = this.tails[side];
      const beyond = tail.beyond(l1Norm);
      lost += doubt + beyond;
      if (this.level >= SURVEY_LEVELS && tail.isBroken(l1Norm)) this.breakage ??= tail.fault;
      if (tail.fault && !(this.fringe && this.fringe.lost > beyond)) this.fringe = { fault: tail.fault, lost: beyond };
    });
    const roughness = this.spectrum.error();
    const isSlow = roughness > this.roughness / SLOW && roughness > 64 * Number.EPSILON * l1Norm;
    this.roughness = roughness;
    const error = this.level < SURVEY_LEVELS ? Infinity : isSlow ? SLOW * roughness : roughness;
    this.estimate = { re, im, l1Norm, error, lost, levels: this.level };
  }
}

function together(ladders: Ladder[]): Estimate {
  const sum = (key: keyof Estimate): number => ladders.reduce((total, { estimate }) => total + estimate[key], 0);
  const levels = Math.max(...ladders.map(({ estimate }) => estimate.levels));
  return { re: sum('re'), im: sum('im'), l1Norm: sum('l1Norm'), error: sum('error'), lost: sum('lost'), levels };
}

/** Whether the nodes of one change of variable would be too coarse at the origin. */
function needsCutAtOrigin(a: number, b: number): boolean {
  const nearer = Math.min(-a, b);
  return nearer > DISTANT && nearer < Infinity;
}

/** The integral over a < b. `givesComplement` passes f its second argument. */
export function doubleExponential(run: Run, a: number, b: number, givesComplement = false): Estimate {
  const bounds: Bounds | undefined = givesComplement ? [a, b] : undefined;
  const cuts = needsCutAtOrigin(a, b) ? [a, 0, b] : [a, b];
  const ladders = cuts.slice(1).map((upper, i) => new Ladder(run, cuts[i], upper, bounds));
  let estimate = NOTHING;
  for (let level = 0; level <= run.settings.maxLevels; level++) {
    for (const ladder of ladders) {
      ladder.refine();
      if (ladder.breakage) throw ladder.breakage;
    }
    estimate = together(ladders);
    // What is lost shrinks for a few levels more, as the last node closes in on the limit.
    const isEarly = level < SURVEY_LEVELS + (estimate.lost > run.settings.tolerance * estimate.l1Norm ? 4 : 0);
    if (
      estimate.l1Norm === 0
        ? level >= (run.isInner ? INNER_SEARCH_LEVELS : SEARCH_LEVELS)
        : !isEarly && run.isDone(estimate)
    )
      break;
  }
  for (const { fringe } of ladders) {
    if (fringe && (estimate.l1Norm === 0 || run.matters(fringe.lost, estimate.l1Norm))) throw fringe.fault;
  }
  if (mayHaveMissed(run, a, b, estimate)) return { ...UNKNOWN, levels: estimate.levels };
  return withCutOff(run, a, b, estimate, (x) => run.evaluate(x, bounds && complementOf(x, bounds)));
}
