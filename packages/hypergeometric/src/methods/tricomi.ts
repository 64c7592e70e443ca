/** Formulas for Tricomi's function U(a, b, x), in the symmetric form x^a·U = ₂F₀(a, c; ; -1/x) with c = a - b + 1. */
import {
  add,
  addScaled,
  div,
  divScaled,
  type DoubleDouble,
  expPrecise,
  mul,
  mulScaled,
  neg,
  pair,
  type Scaled,
  sub,
  toPair,
} from '@sf/core/internal';
import {
  difference,
  type Exact,
  isNonPositiveInteger,
  log2,
  negative,
  pairOf,
  type Ratio,
  scaledOfRatio,
  sign,
  sizeOfScaled,
  sum,
} from '../exact/dyadic';
import { evaluate, type Formula, type Goal, RESULT_BITS, withFactor } from '../formulas/evaluate';
import { LINEAR_TO } from '../series/miller';
import { Series } from '../series/series';
import { MOST_TERMS } from '../series/truncation';
import { harmlessStep, perturbation, suitsConnection } from './connection';

/** The connection with Kummer's functions, DLMF 13.2.42. */
function byKummerFunctions(a: Exact, given: Exact, x: Ratio): Formula {
  return () => {
    const c = sum(given, perturbation(difference(given, a), harmlessStep(a)));
    const gap = difference(a, c);
    return [
      { above: [negative(gap)], below: [c], powers: [[x, a]], series: new Series([a], [sum(1, gap)], x) },
      { above: [gap], below: [a], powers: [[x, c]], series: new Series([c], [difference(1, gap)], x) },
    ];
  };
}

/** The relative error of one step of the continued fraction. */
const STEP_ERROR = 1e-30;

/**
 * a·U(a + 1, b, x)/U(a, b, x) and its relative error, by so many steps of DLMF 13.3.7 downwards. It starts from the
 * fixed point of the step, which is taken to have no right digit.
 */
function continuedFraction(a: DoubleDouble, c: DoubleDouble, x: DoubleDouble, steps: number): [DoubleDouble, number] {
  const middle = sub(add(add(a, c), x), 1);
  const last = middle.hi + 2 * steps;
  const discriminant = last * last - 4 * (c.hi + steps) * (a.hi + steps - 1);
  let ratio = pair((2 * (a.hi + steps - 1)) / (last + Math.sqrt(Math.max(0, discriminant))));
  let error = 1;
  const spread = Math.abs(a.hi) + Math.abs(c.hi) + x.hi;
  for (let n = steps; n > 0; n--) {
    const subtrahend = mul(add(c, n), ratio);
    const denominator = sub(add(middle, 2 * n), subtrahend);
    const numerator = add(a, n - 1);
    const rounding = STEP_ERROR * (spread + 2 * n) * (1 + Math.abs(ratio.hi));
    error = (Math.abs(subtrahend.hi) * error + rounding) / Math.abs(denominator.hi);
    error += STEP_ERROR * Math.abs(a.hi / numerator.hi);
    if (c.hi + n < 2 && error > LINEAR_TO) return [ratio, Infinity];
    ratio = div(numerator, denominator);
  }
  return [ratio, error];
}

/** The fraction gains a factor exp 4(√(nx) - √(ax)) by the index n. This is a quarter of the logarithm that is wanted. */
const DECAY = 16;

/** The bits asked of the Kummer functions in the Wronskian, whose two terms cancel a little. */
const WRONSKIAN_BITS = 72;

/**
 * By the Wronskian, DLMF 13.2.34: U·(a·M(a + 1, b, x) - c·ρ·M(a, b, x)) = Γ(b)·x^(1 - b)·e^x/Γ(a), where ρ is the
 * continued fraction. It serves where x is too small for the asymptotic series, and the Kummer functions cancel.
 */
function byWronskian(a: Exact, c: Exact, x: Ratio, { budget }: Goal): Scaled | undefined {
  const [first, second, argument] = [pairOf(a), pairOf(c), toPair(scaledOfRatio(x))];
  const root = Math.sqrt(Math.abs(first.hi) + Math.abs(second.hi)) + DECAY / Math.sqrt(argument.hi);
  const steps = Math.ceil(root * root) + 20;
  if (!(steps < MOST_TERMS && argument.hi < MOST_TERMS && budget.affords(50 * steps))) return undefined;
  const [ratio, error] = continuedFraction(first, second, argument, steps);
  if (!(log2(error) < -RESULT_BITS)) return undefined;

  const b = difference(sum(a, 1), c);
  const goal = { budget, floor: -Infinity, bits: WRONSKIAN_BITS };
  const [m, next] = [a, sum(a, 1)].map((upper) => evaluate([() => [{ series: new Series([upper], [b], x) }]], goal));
  if (!m || !next) return undefined;
  const terms = [mulScaled(next, first), mulScaled(mulScaled(m, neg(second)), ratio)];
  const wronskian = addScaled(terms[0], terms[1]);
  const loss = Math.max(...terms.map(sizeOfScaled)) - sizeOfScaled(wronskian);
  if (!(loss + Math.max(log2(error), -WRONSKIAN_BITS) < -RESULT_BITS)) return undefined;
  return withFactor({ above: [b], below: [a], powers: [[x, c]] }, 0, () => divScaled(expPrecise(argument), wronskian));
}

/** Beyond 2 to this power, the Kummer functions cancel by more than a double-double can spare. */
const CONNECTION_FIRST_TO = 4.5;

/** A double-double holds a parameter of a smaller size with too few bits. */
const isTiny = (x: Exact): boolean => Math.abs(pairOf(x).hi) < 1e-250;

/** x^a·U(a, a - c + 1, x), for x > 0. */
export function scaledTricomiU(a: Exact, c: Exact, x: Ratio, goal: Goal): Scaled | undefined {
  if (sign(difference(a, c)) < 0) return scaledTricomiU(c, a, x, goal);
  const asymptotic: Formula = () => [{ series: new Series([a, c], [], [negative(x[1]), x[0]]) }];
  if (isNonPositiveInteger(a) || isNonPositiveInteger(c) || !suitsConnection(a, c)) return evaluate([asymptotic], goal);
  const connection = byKummerFunctions(a, c, x);
  const wronskian = (): Scaled | undefined => (isTiny(a) ? undefined : byWronskian(a, c, x, goal));
  if (sizeOfScaled(scaledOfRatio(x)) < CONNECTION_FIRST_TO) return evaluate([connection, asymptotic], goal, wronskian);
  return evaluate([asymptotic], goal) ?? wronskian() ?? evaluate([connection], goal);
}
