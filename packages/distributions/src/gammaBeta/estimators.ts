/** The parameters of a beta law, from what is known of it. */
import {
  Call,
  exp,
  increasingRoot,
  log1pSafe,
  logSafe,
  mulSafe,
  pair,
  ratioOfProducts,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { invertShape } from '@sf/gamma/internal';
import { positive, probability } from '../base/checks';
import { logOn, type LogTail, LOWER, probabilityOn, UPPER } from '../tails/logTail';
import { betaLogTail } from './incomplete';

type Sought = 'alpha' | 'beta';

const insideUnit = (name: string, value: number): string | undefined =>
  value > 0 && value < 1 ? undefined : `no beta law has that: ${name} must be strictly between 0 and 1`;

export function shapeFromMoments(call: Call, sought: Sought): number {
  if (call.hasNaN()) return NaN;
  const [mean, variance] = call.args as number[];
  const problem = insideUnit('the mean', mean);
  if (problem) return call.domainError(problem);
  const most = mulSafe(mean, subSafe(1, mean));
  const spare = subSafe(most, variance);
  if (!(variance > 0 && spare.hi > 0)) {
    return call.domainError(
      `no beta law has that: the variance must be above 0 and below mean·(1 - mean) = ${most.hi}`,
    );
  }
  return call.checkRange(toNumber(ratioOfProducts([sought === 'alpha' ? mean : subSafe(1, mean), spare], [variance])));
}

/** The search for beta is the search for alpha in the mirrored law. */
export function shapeFromCdf(call: Call, sought: Sought): number {
  if (call.hasNaN()) return NaN;
  const [b, x, p] = call.args as number[];
  const problem = positive(sought === 'alpha' ? 'beta' : 'alpha', b) ?? insideUnit('x', x) ?? insideUnit('p', p);
  if (problem) return call.domainError(problem);
  const [given, rest] = [pair(x), subSafe(1, x)];
  const setting = sought === 'alpha' ? { b, x: given, y: rest } : { b, x: rest, y: given };
  return call.checkRange(invertShape(setting, p, sought === 'alpha' ? LOWER : UPPER, false));
}

/** The logarithms of the concentrations that are searched, and the spacing of the first pass. */
const LOG_LEAST = -36;
const LOG_MOST = 708;
const LOG_STEP = 2;
const GOLDEN_STEPS = 45;

/** Where a function of the logarithm of the concentration is greatest, if it has one peak. */
function argMax(f: (u: number) => number): number {
  let [best, height] = [LOG_LEAST, f(LOG_LEAST)];
  for (let u = best + LOG_STEP; u <= LOG_MOST; u += LOG_STEP) {
    const value = f(u);
    if (value < height - 1) break;
    if (value > height) [best, height] = [u, value];
  }
  let [from, to] = [Math.max(best - LOG_STEP, LOG_LEAST), Math.min(best + LOG_STEP, LOG_MOST)];
  for (let i = 0; i < GOLDEN_STEPS; i++) {
    const inset = 0.382 * (to - from);
    if (f(from + inset) < f(to - inset)) from += inset;
    else to -= inset;
  }
  return from;
}

/**
 * The laws with a mode m have the shapes 1 + ms and 1 + (1 - m)s, for a concentration s > 0. As s grows from 0, the tail
 * beyond x starts at that of the uniform law, may rise, and then falls to 0, or to ½ if x is the mode.
 */
export function shapesFromMode(call: Call): [alpha: number, beta: number] {
  const failed = (value: number): [number, number] => [value, value];
  if (call.hasNaN()) return failed(NaN);
  const [mode, x, p] = call.args as number[];
  const problem = probability('the mode', mode) ?? insideUnit('x', x) ?? insideUnit('p', p);
  if (problem) return failed(call.domainError(problem));
  if (x === 0.5 && mode === 0.5) {
    return failed(call.domainError('every beta law with mode 0.5 has cdf(0.5) = 0.5, so x must be another point'));
  }

  const side = x < mode || (x === mode && x > 0.5) ? LOWER : UPPER;
  const shapes = (s: number): [number, number] => [1 + mode * s, 1 + (1 - mode) * s];
  const tailAt = (s: number): LogTail => betaLogTail(...shapes(s), pair(x), subSafe(1, x));
  const target = side === LOWER ? logSafe(p) : log1pSafe(-p);
  const miss = (s: number): number => subSafe(target, logOn(tailAt(s), side)).hi;
  const startsAbove = side * (p - x) > 0;
  const from = startsAbove || x === mode ? 0 : exp(argMax((u) => -miss(exp(u))));
  if (x === mode ? !(startsAbove && side * (0.5 - p) > 0) : !startsAbove && (miss(from) >= 0 || from < 1e-12)) {
    const bound = from < 1e-12 ? x : probabilityOn(tailAt(from), LOWER);
    const range = x === mode ? `between ${x} and 0.5` : `${side === LOWER ? 'below' : 'above'} ${bound}`;
    return failed(call.domainError(`no beta law has that: with mode ${mode}, cdf(${x}) is ${range}`));
  }
  const s = increasingRoot(miss, { x: from + 1, step: from + 1 }, from, Infinity);
  return s < Infinity ? shapes(s) : failed(call.checkRange(s));
}
