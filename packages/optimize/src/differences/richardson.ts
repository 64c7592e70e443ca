/**
 * A derivative with an estimate of its error, in any units (Ridders, Adv. Eng. Softw. 4, 1982).
 *
 * 1. Climb to the scale of f (`climb.ts`).
 * 2. From there, halve the step and extrapolate until the estimates stop improving.
 * 3. Try far shorter steps. What the extrapolation misses there is the noise of f, and counts towards the error.
 * 4. If that is more than rounding it may be a narrow feature, so climb once more from the shortest step.
 */
import { exponentOf, ldexp } from '@sf/core/internal';
import { climb, firstChange, type Scale, STRIDE } from './climb';
import { type Expansion, type Line, rungsFrom, type Side, Stencil } from './stencil';
import { STEP, USABLE } from './step';

export interface Slope {
  readonly value: number;
  readonly error: number;
  /** The error over the size that the derivative has on the scale of the step, which does not vanish at a stationary point. */
  readonly relativeError: number;
  /** The longest step that was used. */
  readonly step: number;
}

/** An expansion takes up to so many terms. The halving ends after so many rungs, or so many that gain nothing. */
const MOST_TERMS = 14;
const MOST_RUNGS = 24;
const PATIENCE = 2;

/** The change between two estimates is counted so many times, which covers a singular term as weak as √h. */
const SAFETY = 4;
/** The rungs below an expansion at which its misfit is taken. */
const PROBES = [4, 10, 20, 36];
/** A misfit above so many roundings may be a feature of f. */
const ROUNDINGS = 64;

/** Where f is level at first, the climb starts so many rungs above its first change. */
const CLEAR_OF_GRID = 8;
/** If it then finds f straight, the derivative must be this good to be believed. */
const BELIEVED = 1e-3;

const UNKNOWN: Slope = { value: NaN, error: Infinity, relativeError: Infinity, step: NaN };

interface Candidate {
  readonly expansion: Expansion;
  readonly last: number;
  /** How far the wanted term, or the next, is from that of the expansion a rung higher. A kink shows in the next. */
  readonly change: number;
}

function factorial(n: number): number {
  return n < 2 ? 1 : n * factorial(n - 1);
}

/** The derivative that goes with a term of an expansion. */
function perStep(term: number, unit: number, order: number): number {
  return order === 0 ? term : order * perStep(term / unit, unit, order - 1);
}

function slopeOf(stencil: Stencil, order: number, { expansion, change }: Candidate, noise: number): Slope {
  const { unit, terms, gains, magnitude, variation } = expansion;
  const error = SAFETY * change + Math.max(noise, Number.EPSILON * magnitude, Number.MIN_VALUE) * gains[order - 1];
  const sign = stencil.side < 0 && order % 2 === 1 ? -1 : 1;
  return {
    value: sign * perStep(terms[order - 1], unit, order) + 0,
    error: perStep(error, unit, order),
    relativeError: variation === 0 ? 0 : error / Math.max(Math.abs(terms[order - 1]), variation / factorial(order)),
    step: unit,
  };
}

/** The expansions from `top` down, for as long as they improve. */
function candidatesFrom(stencil: Stencil, order: number, top: number): Candidate[] {
  const candidates: Candidate[] = [];
  const [fewest, most] = [order + 1, MOST_TERMS].map((terms) => Math.ceil(terms / stencil.termsPerRung));
  let [least, idle] = [Infinity, 0];
  for (let last = top - fewest; last > top - MOST_RUNGS && idle < PATIENCE; last--) {
    const before = least;
    let isSettled = false;
    for (let count = fewest; count <= Math.min(most, top - last); count++) {
      const expansion = stencil.expansion(rungsFrom(last + count - 1, count));
      const higher = stencil.expansion(rungsFrom(last + count, count), expansion.unit);
      const [own, next] = [order - 1, order].map((n) => Math.abs(expansion.terms[n] - higher.terms[n]));
      // The next term is weighed by what the shortest step makes of it.
      const candidate = { expansion, last, change: Math.max(own, ldexp(next, 1 - count)) };
      const { error, relativeError } = slopeOf(stencil, order, candidate, 0);
      if (!(error < Infinity)) continue;
      candidates.push(candidate);
      least = Math.min(least, error);
      isSettled ||= relativeError < BELIEVED;
    }
    idle = least < before / 2 || !isSettled ? 0 : idle + 1;
  }
  // Values that no longer change have run out of digits, unless they never did change.
  const changing = candidates.filter(({ expansion }) => expansion.variation > 0);
  return changing.length > 0 ? changing : candidates;
}

/** Noise changes from step to step, and a jump stays the same. */
function isJump(stencil: Stencil, probes: readonly number[], misfits: readonly number[]): boolean {
  const [shorter, shortest] = misfits.slice(-2);
  const rounding = probes.length > 2 ? Number.EPSILON * stencil.rung(probes.at(-1)!).magnitude : Infinity;
  return shortest > 1e3 * ROUNDINGS * rounding && Math.abs(shorter - shortest) < 1e-4 * shortest;
}

interface Extrapolated extends Slope {
  /** The shortest rung that was tried, if f misfits by more than its rounding there and is not merely level. */
  readonly suspect?: number;
  /** Whether the misfit is more than the rounding at the longest step too. */
  readonly isPlain?: boolean;
}

function extrapolateFrom(stencil: Stencil, order: number, { top, isCurved }: Scale): Extrapolated {
  const candidates = candidatesFrom(stencil, order, top);
  if (candidates.length === 0) return UNKNOWN;
  const bestAt = (noise: number): [Candidate, Slope] =>
    candidates
      .map((candidate): [Candidate, Slope] => [candidate, slopeOf(stencil, order, candidate, noise)])
      .reduce((a, b) => (b[1].error < a[1].error ? b : a));
  const [{ expansion, last, change }, noiseless] = bestAt(0);
  const probes = PROBES.map((depth) => last - depth).filter((k) => stencil.rung(k).step > 0);
  const misfits = probes.map((k) => stencil.misfit(expansion, k));
  const [noise, shortest] = [Math.max(0, ...misfits), probes.at(-1)];
  if (!(noise < Infinity) || isJump(stencil, probes, misfits)) {
    return { ...noiseless, error: Infinity, relativeError: Infinity, suspect: shortest, isPlain: true };
  }

  const isPlain = noise > ROUNDINGS * Number.EPSILON * expansion.magnitude;
  const standsOut = (k: number, i: number): boolean => {
    const { step, magnitude } = stencil.rung(k);
    return misfits[i] > ROUNDINGS * (Number.EPSILON * magnitude + (change * step) / expansion.unit);
  };
  const isSuspect = (isPlain || (!isCurved && probes.some(standsOut))) && !stencil.isLevel(shortest!);
  // Values that are rounded to a coarse grid err by half of it, though a short step does not show that.
  const grid = probes.some((k) => stencil.isLevel(k))
    ? leastChange(
        stencil,
        probes.find((k) => stencil.isLevel(k))!,
        top,
      )
    : 0;
  return { ...bestAt(Math.max(2 * noise, grid))[1], suspect: isSuspect ? shortest : undefined, isPlain };
}

/** The change of f at the first rung at which it has one, between a level rung and `top`. */
function leastChange(stencil: Stencil, level: number, top: number): number {
  const k = stencil.isLevel(top) ? undefined : firstChange(stencil, level);
  return k === undefined ? 0 : stencil.rung(k).parts.reduce((sum, part) => sum + Math.abs(part), 0);
}

/** Where short steps change nothing, f is either level or short of digits. */
function fromLevel(stencil: Stencil, order: number, level: number): Slope {
  const changing = firstChange(stencil, level);
  const scale = changing === undefined ? undefined : climb(stencil, order, changing + CLEAR_OF_GRID, 2);
  const outer = scale && extrapolateFrom(stencil, order, scale);
  if (outer && outer.relativeError < (scale.isCurved ? USABLE : BELIEVED)) {
    const { size, value } = stencil.line;
    const isCoarse = leastChange(stencil, level, scale.top) > ROUNDINGS * Number.EPSILON * Math.abs(value);
    const isStaircase = !scale.isCurved && isCoarse && size > 0 && stencil.rung(changing!).step > BELIEVED * size;
    return isStaircase ? { ...outer, value: 0, error: 2 * Math.abs(outer.value), relativeError: Infinity } : outer;
  }
  const { step, magnitude } = stencil.rung((changing ?? level + 20) - 1);
  return { value: 0, error: perStep(2 * Number.EPSILON * magnitude, step, order), relativeError: 0, step };
}

function onSide(stencil: Stencil, order: number, first: number): Slope {
  if (stencil.isLevel(first - STRIDE)) return fromLevel(stencil, order, first - STRIDE);
  const scale = climb(stencil, order, first, 2) ?? { top: first, isCurved: true };
  const outer = extrapolateFrom(stencil, order, scale);
  if (outer.suspect === undefined) return outer;
  const least = stencil.line.size > 0 ? exponentOf(stencil.line.size) - 44 : -1000;
  const innerScale = climb(stencil, order, Math.max(outer.suspect - 24, least), 1);
  if (!innerScale || innerScale.top >= scale.top - STRIDE) return outer;
  const inner = extrapolateFrom(stencil, order, innerScale);
  if (!(inner.relativeError > 0 && inner.relativeError < USABLE)) return outer;
  const gap = Math.abs(inner.value - outer.value);
  if (gap <= inner.error + outer.error) return inner.error < outer.error ? inner : outer;
  // A feature that long steps lose in their rounding may itself be the rounding of a formula.
  return outer.isPlain || innerScale.isCurved ? inner : { ...outer, error: gap + outer.error, relativeError: Infinity };
}

/**
 * The derivative along a line. If it misses the tolerance next to where f is not finite, each side is tried alone.
 * @param firstStep By default ∛ε of the point's size.
 */
export function richardson(line: Line, order: number, tolerance: number, firstStep = STEP * (line.size || 1)): Slope {
  const first = exponentOf(Math.max(firstStep, 1e-315));
  const both = new Stencil(line, 0);
  const central = onSide(both, order, first);
  if (central.relativeError <= tolerance || !both.hasMetEdge) return central;
  const sided = ([1, -1] as Side[]).map((side) => onSide(new Stencil(line, side), order, first));
  // Two sides that differ are a kink.
  if (Math.abs(sided[0].value - sided[1].value) > sided[0].error + sided[1].error) return central;
  return sided.reduce((best, slope) => (slope.relativeError < best.relativeError ? slope : best), central);
}
