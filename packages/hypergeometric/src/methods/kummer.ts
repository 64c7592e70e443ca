/** Formulas for Kummer's function M(a, b, z) = ₁F₁. */
import { expPrecise, mulScaled, type Scaled } from '@sf/core/internal';
import { difference, type Exact, isNonPositiveInteger, negative, sum } from '../exact/dyadic';
import { evaluate, type Formula, type Goal } from '../formulas/evaluate';
import { Series } from '../series/series';
import { suitsConnection } from './connection';
import { byRecurrenceInA } from './kummerRecurrence';

/** Below this |z|, the asymptotic series cannot reach double precision. */
const ASYMPTOTIC_FROM = 40;

/** From this |z| on, the asymptotic series is tried before the power series, which takes about |z| terms. */
const ASYMPTOTIC_FIRST_FROM = 200;

/** e^shift·M(a, b, x) for large x > 0: the mean of DLMF 13.7.2 on the two sides, with cos πa = Γ(½)²/(Γ(½ + a)·Γ(½ - a)). */
function asymptoticExpansion(a: Exact, b: Exact, x: number, shift: number): Formula {
  return () => [
    {
      above: [b],
      below: [a],
      powers: [[[x, 1], difference(a, b)]],
      exponential: x + shift,
      series: new Series([difference(1, a), difference(b, a)], [], [1, x]),
    },
    {
      above: [b, 0.5, 0.5],
      below: [difference(b, a), sum(0.5, a), difference(0.5, a)],
      powers: [[[x, 1], negative(a)]],
      exponential: shift,
      series: new Series([a, difference(sum(a, 1), b)], [], [-1, x]),
    },
  ];
}

/** M(a, b, z) for z ≠ 0, away from its poles. */
export function kummerM(a: Exact, b: Exact, z: number, goal: Goal): Scaled | undefined {
  const powerSeries: Formula = () => [{ series: new Series([a], [b], [z, 1]) }];
  if (isNonPositiveInteger(b)) return evaluate([powerSeries], goal);

  // Kummer's transformation, DLMF 13.2.39.
  const reflected = difference(b, a);
  const transformed: Formula = () => [{ exponential: z, series: new Series([reflected], [b], [-z, 1]) }];
  const recurrence = (): Scaled | undefined => {
    const value = byRecurrenceInA(z > 0 ? a : reflected, b, Math.abs(z), goal);
    return value && z < 0 ? mulScaled(value, expPrecise(z)) : value;
  };
  if (isNonPositiveInteger(a)) return evaluate([powerSeries, transformed], goal, recurrence);
  if (isNonPositiveInteger(reflected)) return evaluate([transformed, powerSeries], goal, recurrence);

  const formulas = z > 0 ? [powerSeries, transformed] : [transformed, powerSeries];
  if (Math.abs(z) < ASYMPTOTIC_FROM || !suitsConnection(a, b)) return evaluate(formulas, goal, recurrence);
  const asymptotic = z > 0 ? asymptoticExpansion(a, b, z, 0) : asymptoticExpansion(reflected, b, -z, z);
  return evaluate(
    Math.abs(z) < ASYMPTOTIC_FIRST_FROM ? [...formulas, asymptotic] : [asymptotic, ...formulas],
    goal,
    recurrence,
  );
}
