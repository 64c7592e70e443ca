/**
 * The inverses. A point is drawn for the forward function, and its probability rounded to a double. The true inverse
 * of that double is near the point, and the secant method finds it.
 */
import { betaTails, gammaTails, type Tails } from '../../mp/incomplete';
import { precision, real, type Real, scoped, withPrecision } from '../../mp/real';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';
import { betaDraws, type Draws, gammaDraws } from './incomplete';

interface Problem {
  draws: Draws;
  /** The position of the unknown among the arguments of the forward function. */
  unknown: number;
  /** The tails as a function of the unknown's logarithm, or of its logit if it is the x of a beta law. */
  tails(u: Real, ...others: Real[]): Tails;
  isLogit?: boolean;
}

const logistic = (u: Real): Real => u.neg().exp().add(1).inv();

/** A rounded probability in this range still pins the unknown down to near the point drawn. */
const isTelling = (p: number): boolean => p > 1e-320 && p < 1 - 1e-13;

function inverse(name: string, side: keyof Tails, { draws, unknown, tails, isLogit }: Problem): Reference {
  const roots = new Map<string, { u: string; slope: number }>();
  const keyOf = (args: Real[]): string => args.map((arg) => arg.toNumber()).join();

  const draw = (forward: Draws[string]) => (random: Random) => {
    for (;;) {
      const others = forward(random);
      const [point] = others.splice(unknown, 1);
      const found = withPrecision(256, () => {
        const u = (isLogit ? real(point).div(real(1).sub(point)) : real(point)).log();
        const [p, moved] = [u, u.add(2 ** -90)].map((at) => tails(at, ...others.map(real))[side]);
        return { p: p.toNumber(), u: u.toDecimal(70), slope: moved.div(p).log().scale(90).toNumber() };
      });
      if (!isTelling(found.p) || !(Math.abs(found.slope) > 1e-13)) continue;
      roots.set([...others, found.p].join(), found);
      return [...others, found.p];
    }
  };

  function exact(...args: Real[]): Real {
    const root = roots.get(keyOf(args))!;
    const [others, p] = [args.slice(0, -1), args.at(-1)!];
    const tailAt = (u: Real): Real => tails(u, ...others)[side];
    const miss = (u: Real): Real => scoped(() => tailAt(u).div(p).log());
    return withPrecision(precision() + 80, () => {
      let u = real(root.u);
      let value = miss(u);
      for (let step = value.div(root.slope); step.exponent() > -100;) {
        const next = miss((u = u.sub(step)));
        root.slope = value.sub(next).div(step).toNumber();
        [value, step] = [next, next.div(root.slope)];
      }
      root.u = u.toDecimal(70);
      return isLogit ? logistic(u) : u.exp();
    });
  }

  /** The change in the unknown that would change the smaller tail by its own size. */
  function scale(value: Real, ...args: Real[]): Real {
    const p = args.at(-1)!.toNumber();
    const inU = Math.min(1, (1 - p) / p) / roots.get(keyOf(args))!.slope;
    return (isLogit ? value.mul(real(1).sub(value)) : value).mul(inU);
  }

  /** The secant method starts from the root of a neighbour, which must be near in probability. */
  function reaches(args: number[], known: number[]): boolean {
    const root = roots.get(known.join())!;
    const p = args.at(-1)!;
    const there = withPrecision(128, () => tails(real(root.u), ...args.slice(0, -1).map(real))[side].toNumber());
    roots.set(args.join(), { ...root });
    return isTelling(p) && Math.abs(there - p) < 0.3 * Math.min(p, 1 - p, Math.abs(root.slope) * p);
  }

  const regions = Object.fromEntries(Object.entries(draws).map(([region, forward]) => [region, draw(forward)]));
  return { name, ulps: 4, promoted: 0.51, exact, scale, regions, reaches, rows: 8 };
}

const rest = (x: Real): Real => real(1).sub(x);

const gammaOnX: Problem = { draws: gammaDraws, unknown: 1, tails: (u, a) => gammaTails(a, u.exp()) };
const gammaOnA: Problem = { draws: gammaDraws, unknown: 0, tails: (u, x) => gammaTails(u.exp(), x) };
const betaOnX: Problem = {
  draws: betaDraws,
  unknown: 2,
  tails: (u, a, b) => betaTails(a, b, logistic(u), logistic(u.neg())),
  isLogit: true,
};
const betaOnA: Problem = { draws: betaDraws, unknown: 0, tails: (u, b, x) => betaTails(u.exp(), b, x, rest(x)) };
const betaOnB: Problem = { draws: betaDraws, unknown: 1, tails: (u, a, x) => betaTails(a, u.exp(), x, rest(x)) };

const references: Reference[] = [
  inverse('gammaPInv', 'lower', gammaOnX),
  inverse('gammaQInv', 'upper', gammaOnX),
  inverse('gammaPInvA', 'lower', gammaOnA),
  inverse('gammaQInvA', 'upper', gammaOnA),
  inverse('ibetaInv', 'lower', betaOnX),
  inverse('ibetacInv', 'upper', betaOnX),
  inverse('ibetaInvA', 'lower', betaOnA),
  inverse('ibetacInvA', 'upper', betaOnA),
  inverse('ibetaInvB', 'lower', betaOnB),
  inverse('ibetacInvB', 'upper', betaOnB),
];

export default references;
