/** Makes the references of every method of x or p from one exact law. */
import { evaluateLaw, type ExactLaw, type Values } from '../mp/laws';
import { real, type Real, withPrecision } from '../mp/real';
import type { Random } from './random';
import type { Reference } from './reference';

/** Draws of the parameters and a point, by region. A draw that gives nothing is made again. */
export type LawDraws = Record<string, (random: Random) => number[] | false>;

export interface LawSpec {
  draws: LawDraws;
  ulps?: number;
  isDiscrete?: boolean;
  points?: number[][];
}

const ROWS = 3;

function logOf(tail: Real, other: Real): Real {
  return tail.compare(0.5) < 0 ? tail.log() : other.neg().apply('log1p');
}

const FORWARD: Record<string, (values: Values) => Real> = {
  pdf: ({ density }) => density,
  logPdf: ({ density }) => density.log(),
  cdf: ({ lower }) => lower,
  survival: ({ upper }) => upper,
  logCdf: ({ lower, upper }) => logOf(lower, upper),
  logSurvival: ({ lower, upper }) => logOf(upper, lower),
  hazard: ({ density, upper }) => density.div(upper),
};

/** Draws until `accept` gives a row. */
function regionsOf(draws: LawDraws, accept: (args: number[]) => number[] | false): Reference['regions'] {
  const repeated = (draw: LawDraws[string]) => (random: Random) => {
    for (;;) {
      const args = draw(random);
      const row = args && args.every(Number.isFinite) && accept(args);
      if (row) return row;
    }
  };
  return Object.fromEntries(Object.entries(draws).map(([region, draw]) => [region, repeated(draw)]));
}

/** A point is drawn and its probability rounded to a double. The true inverse of that is near, and Newton finds it. */
function inverse(
  law: ExactLaw,
  draws: LawDraws,
  side: 'lower' | 'upper',
): Pick<Reference, 'exact' | 'scale' | 'regions'> {
  const roots = new Map<string, { x: string; scale: number; exponent: number }>();
  const keyOf = (args: Real[]): string => args.map((arg) => arg.toNumber()).join();
  const stepFrom = (values: Values, p: Real | number): Real =>
    values[side]
      .sub(p)
      .div(values.density)
      .mul(side === 'lower' ? 1 : -1);

  const regions = regionsOf(draws, (args) =>
    withPrecision(320, () => {
      const [parameters, x] = [args.slice(0, -1).map(real), real(args.at(-1)!)];
      const values = evaluateLaw(law, [...parameters, x]);
      const p = values[side].toNumber();
      const scale = real(Math.min(p, 1 - p)).div(values.density);
      const step = stepFrom(values, p);
      // The rounding of p must move the point only a little beside its distance from 0 and 1, where a support may end.
      const isNear = [x, x.sub(1)].every((gap) => step.exponent() < gap.exponent() - 20);
      if (!(p > 1e-318 && p < 1 - 1e-10 && isNear && scale.compare(1e300) < 0)) return false;
      const row = [...args.slice(0, -1), p];
      roots.set(row.join(), {
        x: x.sub(step).toDecimal(90),
        scale: scale.toNumber(),
        exponent: scale.exponent(),
      });
      return row;
    }),
  );

  function exact(...args: Real[]): Real {
    const root = roots.get(keyOf(args))!;
    return withPrecision(320, () => {
      let x = real(root.x);
      for (let i = 0; i < 20; i++) {
        const step = stepFrom(evaluateLaw(law, [...args.slice(0, -1), x]), args.at(-1)!);
        x = x.sub(step);
        if (step.exponent() > Math.min(x.exponent(), root.exponent) - 55) continue;
        root.x = x.toDecimal(90);
        return x;
      }
      throw new Error(`the inverse at ${keyOf(args)} does not converge`);
    });
  }

  return { exact, regions, scale: (_, ...args) => real(roots.get(keyOf(args))!.scale) };
}

export function lawReferences(
  name: string,
  law: ExactLaw,
  { draws, ulps = 64, isDiscrete, points }: LawSpec,
): Reference[] {
  const common = (method: string): Pick<Reference, 'name' | 'ulps' | 'rows' | 'reaches'> => ({
    name: `${name}Distribution.${method}`,
    ulps,
    rows: ROWS,
    // A nudge may leave the support, or take a tail beyond the exponents of MPFR.
    reaches: () => false,
  });
  const forward = Object.entries(FORWARD).map(([method, of]): Reference => ({
    ...common(method),
    exact: (...args) => of(evaluateLaw(law, args)),
    scale: () => real(method === 'logPdf' ? 1 : 0),
    regions: regionsOf(draws, (args) => args),
    points,
  }));
  if (isDiscrete) return forward;
  return [
    ...forward,
    { ...common('quantile'), ...inverse(law, draws, 'lower') },
    { ...common('inverseSurvival'), ...inverse(law, draws, 'upper') },
  ];
}

/** A number of deviations: in the bulk, out to where a tail underflows, or beyond. */
export function score(random: Random): number {
  return random.sign() * random.pick([random.uniform(0, 3), random.uniform(0, 38), random.log(1e-3, 300)]);
}

/** exp y, the same on every engine. */
export const exp = (y: number): number => withPrecision(64, () => real(y).exp().toNumber());

export const anySize = (random: Random): number => random.log(1e-320, 1e308);
export const ifPositive = (args: number[]): number[] | false => args.every((arg) => arg > 0) && args;
