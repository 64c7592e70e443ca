/** More laws with a closed form, or that are a gamma or beta law with other parameters. */
import { CLOSED_FORMS } from '../../mp/laws/closedForms';
import { type LawDraws, lawReferences } from '../../sweep/law';
import {
  anyRatio,
  anyShape,
  anySize,
  apex,
  decay,
  exp,
  ifPositive,
  intervalDraws,
  log,
  nearOne,
  usualShape,
} from '../../sweep/lawDraws';
import type { Random } from '../../sweep/random';

/** The point is kept some doubles away from the end of the support. */
function generalizedPareto(r: Random, location: number, scale: number, shape: number): number[] | false {
  const u = decay(r);
  const x = location + scale * (Math.abs(shape * u) < 1e-5 ? u : (exp(shape * u) - 1) / shape);
  const margin = 1e-15 * (1 + Math.abs((shape * location) / scale));
  return x > location && 1 + shape * ((x - location) / scale) > margin && [location, scale, shape, x];
}

/** -ln(1 - exp(-y)), roughly. */
const logOfRest = (y: number): number => (y < 1e-8 ? -log(y) : y > 18 ? exp(-y) : -log(1 - exp(-y)));

function kumaraswamy(r: Random, a: number, b: number): number[] | false {
  const x = r.pick([exp(-logOfRest(decay(r) / b) / a), r.pick([r.unit(), r.log(1e-320, 1), 1 - r.log(1e-16, 1)])]);
  return x > 0 && x < 1 && [a, b, x];
}

function discreteUniform(r: Random, lower: number, upper: number): number[] | false {
  const step = Math.floor((upper - lower) * r.pick([r.unit(), r.log(1e-16, 1)]));
  const k = r.pick([lower + step, upper - 1 - step]);
  return k >= lower && k < upper && [lower, upper, k];
}

function hyperexponential(r: Random, phases: number, weight: () => number, rate: () => number): number[] | false {
  const [weights, rates] = [weight, rate].map((draw) => Array.from({ length: phases }, draw));
  return ifPositive([...weights, ...rates, decay(r) / r.pick(rates)]);
}

const DRAWS: Record<keyof typeof CLOSED_FORMS, LawDraws> = {
  DiscreteUniform: {
    usual: (r) => discreteUniform(r, r.integer(-50, 50), r.integer(0, 200)),
    'any size': (r) => discreteUniform(r, Math.round(r.sign() * r.log(1, 9e15)), Math.round(r.sign() * r.log(1, 9e15))),
  },
  GeneralizedPareto: {
    usual: (r) => generalizedPareto(r, r.pick([0, r.uniform(-100, 100)]), r.log(1e-3, 1e3), r.uniform(-1.2, 1.2)),
    'next to exponential': (r) =>
      generalizedPareto(
        r,
        r.uniform(-3, 3),
        r.log(0.1, 10),
        r.sign() * r.pick([0, r.log(1e-60, 1e-4), r.log(1e-4, 0.05)]),
      ),
    'any size'(r) {
      const scale = anySize(r);
      return generalizedPareto(r, r.pick([0, r.sign() * scale * r.log(1e-5, 1e9)]), scale, r.sign() * r.log(1e-3, 300));
    },
  },
  Hyperexponential: {
    usual: (r) =>
      hyperexponential(
        r,
        r.integer(1, 4),
        () => r.unit(),
        () => r.log(0.01, 100),
      ),
    many: (r) =>
      hyperexponential(
        r,
        r.integer(5, 7),
        () => r.log(1e-3, 1),
        () => r.log(0.01, 100),
      ),
    'any size'(r) {
      const unit = r.log(1e-280, 1e280);
      return hyperexponential(
        r,
        r.integer(2, 3),
        () => r.log(1e-40, 1),
        () => unit * r.log(1e-12, 1e12),
      );
    },
  },
  InverseChiSquared: {
    usual(r) {
      const [df, scale] = [usualShape(r), r.log(0.01, 100)];
      return ifPositive([df, scale, scale / nearOne(r, df / 2)]);
    },
    'any size'(r) {
      const [df, scale] = [r.pick([anyShape(r), r.log(500, 1e24)]), r.pick([r.log(0.1, 10), anySize(r)])];
      return ifPositive([df, scale, scale / anyRatio(r, df / 2)]);
    },
  },
  Kumaraswamy: {
    usual: (r) => kumaraswamy(r, r.log(0.1, 50), r.log(0.1, 50)),
    lopsided: (r) => kumaraswamy(r, r.log(0.005, 2e4), r.log(0.005, 2e4)),
    'any size': (r) => kumaraswamy(r, r.log(1e-4, 1e20), r.log(1e-40, 1e40)),
  },
  Pert: {
    ...intervalDraws((r, a, b) => [a, apex(r, a, b), b]),
    'odd units'(r) {
      const [width, offset] = [r.log(1e-30, 1e30), r.pick([0, r.sign() * r.log(1, 1e12)])];
      const [lower, mode, upper, x] = [0, r.unit(), 1, r.unit()].map((share) => (offset + share) * width);
      return x > lower && x < upper && [lower, mode, upper, x];
    },
  },
};

export default Object.entries(CLOSED_FORMS).flatMap(([name, law]) =>
  lawReferences(name, law.values, {
    draws: DRAWS[name as keyof typeof DRAWS],
    figures: law,
    isDiscrete: name === 'DiscreteUniform',
    hasOwnPrecision: name === 'InverseChiSquared' || name === 'Pert',
    // Its entropy is an integral for each phase.
    sweep: name === 'Hyperexponential' ? 0.6 : undefined,
    lacks: name === 'DiscreteUniform' ? ['mode'] : [],
  }),
);
