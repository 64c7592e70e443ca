/** Checks the error bounds that the rounding tests rest on, against MPFR. It runs the packages' source. */
import * as airyFits from '../../../../packages/bessel/src/promoted/airy';
import * as besselFits from '../../../../packages/bessel/src/promoted/order01';
import { LOG1PMX_FIT } from '../../../../packages/core/src/functions/log1pmx';
import * as core from '../../../../packages/core/src/internal';
import { SINE_ERROR } from '../../../../packages/core/src/promoted/circular';
import { COS_PI_FIT, EXPM1_FIT, LOG_ERROR, SINHC_FIT } from '../../../../packages/core/src/promoted/elementary';
import { D_FITS, E_FITS, K_FITS } from '../../../../packages/elliptic/src/promoted';
import { fresnelWave, WAVE_ERROR } from '../../../../packages/gamma/src/fresnel';
import { logBetaMiddle } from '../../../../packages/gamma/src/logGamma/middle';
import { BETA_ERROR } from '../../../../packages/gamma/src/promoted/beta';
import { DAWSON_FIT, ERFI_FIT } from '../../../../packages/gamma/src/promoted/dawson';
import { DILOG_END_FIT, DILOG_FIT } from '../../../../packages/gamma/src/promoted/dilog';
import * as erfFits from '../../../../packages/gamma/src/promoted/erf';
import { EI_FIT } from '../../../../packages/gamma/src/promoted/expint';
import * as gammaFits from '../../../../packages/gamma/src/promoted/gamma';
import { CI_FIT, FRESNEL_C_FIT, FRESNEL_S_FIT, SI_FIT } from '../../../../packages/gamma/src/promoted/oscillatory';
import { ZETA_FIT, ZETA_POLE_FIT } from '../../../../packages/gamma/src/promoted/zeta';
import { cosPi, sinPi } from '../mp/gamma';
import { pi, real, type Real, withPrecision } from '../mp/real';
import { Random } from '../sweep/random';
import type { Reference } from '../sweep/reference';

type Bounded = ReturnType<typeof core.approximation>;

/** A middle tier, the range to try it on, and its argument as that of the function, where the two differ. */
type Tier = [approximate: (x: number) => Bounded, from: number, to: number, argument?: (x: Real) => Real];

function fitted(fit: core.FitOnDemand): Tier[0] {
  return (x) => {
    for (let misses = 0; misses < 3; misses++) core.approximation(fit, x);
    return core.approximation(fit, x);
  };
}

const within = (value: core.DoubleDouble, share: number): Bounded => ({ value, error: Math.abs(value.hi) * share });

const ofComplete = ([near, far]: core.FitOnDemand[]): Tier[] => [
  [fitted(near), 0, 0.5],
  [fitted(far), 0, 0.5, (rest) => rest.neg().add(1)],
];

const ofFresnel = (fit: core.FitOnDemand, isSine: boolean): Tier[] => [
  [fitted(fit), 0, 16],
  [(x) => ({ value: fresnelWave(x, isSine), error: WAVE_ERROR / x }), 16, 200],
];

/** The second argument of `beta`. */
const partnerOf = (a: number): number => ((a * 7919) % 127) + 1e-3;

const TIERS: Record<string, Tier[]> = {
  log1p: [-0.01, 0.01, -1, 3].map((end) => [(x) => within(core.log1pExtended(x), LOG_ERROR), 0, end]),
  expm1: [[fitted(EXPM1_FIT), -40, 200]],
  sinPi: [[fitted(core.SIN_PI_FIT), 0, 0.5]],
  cosPi: [[fitted(COS_PI_FIT), 0, 0.5]],
  sin: [[(x) => within(core.sinCosExtended(x).sin, SINE_ERROR), -1, 1]],
  cos: [[(x) => within(core.sinCosExtended(x).cos, SINE_ERROR), -100, 100]],
  sinhc: [[fitted(SINHC_FIT), 0, 120]],
  log1pmx: [[fitted(LOG1PMX_FIT), -1 / 16, 1 / 16]],
  dawson: [[fitted(DAWSON_FIT), 0, 20]],
  erfi: [[fitted(ERFI_FIT), 0, 23]],
  fresnelS: ofFresnel(FRESNEL_S_FIT, true),
  fresnelC: ofFresnel(FRESNEL_C_FIT, false),
  sineIntegral: [[fitted(SI_FIT), 0, 50]],
  cosineIntegral: [[fitted(CI_FIT), 0, 50]],
  dilog: [
    [fitted(DILOG_FIT), -10, 0.5],
    [fitted(DILOG_END_FIT), 0, 0.5, (y) => y.neg().add(1)],
  ],
  erf: [[fitted(erfFits.ERF_FIT), 0, 6]],
  erfc: [
    [fitted(erfFits.ERFC_FIT), -6, 8],
    [fitted(erfFits.STEEP_ERFC_FIT), 8, 23],
  ],
  erfcx: [
    [fitted(erfFits.ERFCX_FIT), 0, 40],
    [fitted(erfFits.MIRRORED_ERFCX_FIT), 0, 23, (x) => x.neg()],
  ],
  erfInv: [[fitted(erfFits.ERF_INV_FIT), 0, 0.5]],
  erfcInv: [[fitted(erfFits.ERFC_INV_FIT), 0, 0.5]],
  gamma: [[fitted(gammaFits.GAMMA_FIT), 0, 140]],
  lgamma: [[fitted(gammaFits.LOG_GAMMA_FIT), 0, 10]],
  gamma1pm1: [[fitted(gammaFits.GAMMA_1PM1_FIT), -0.6, 10]],
  digamma: [[fitted(gammaFits.DIGAMMA_FIT), 0, 10]],
  cotangent: [[fitted(gammaFits.COTANGENT_FIT), 0, 0.5]],
  trigamma: [[fitted(gammaFits.TRIGAMMA_FIT), 0, 50]],
  zeta: [
    [fitted(ZETA_FIT), -30, 0.5],
    [fitted(ZETA_FIT), 2, 55],
    [fitted(ZETA_POLE_FIT), -0.5, 1, (t) => t.add(1)],
  ],
  expintEi: [[fitted(EI_FIT), -20, 90]],
  beta: [[(a) => within(core.toPair(core.expMiddle(logBetaMiddle(a, partnerOf(a)))), BETA_ERROR), 0, 128]],
  ellipticK: ofComplete(K_FITS),
  ellipticE: ofComplete(E_FITS),
  ellipticD: ofComplete(D_FITS),
  besselJ0: [[fitted(besselFits.J0_FIT), 0, 50]],
  besselJ1: [[fitted(besselFits.J1_FIT), 0, 50]],
  besselY0: [[fitted(besselFits.Y0_FIT), 0, 50]],
  besselY1: [[fitted(besselFits.Y1_FIT), 0, 50]],
  besselI0: [[fitted(besselFits.I0_FIT), 0, 50]],
  besselI1: [[fitted(besselFits.I1_FIT), 0, 50]],
  besselK0: [[fitted(besselFits.K0_FIT), 0, 20]],
  besselK1: [[fitted(besselFits.K1_FIT), 0, 20]],
  airyAi: [[fitted(airyFits.AI_FIT), -20, 20]],
  airyBi: [[fitted(airyFits.BI_FIT), -20, 20]],
  airyAiPrime: [[fitted(airyFits.AI_PRIME_FIT), -20, 20]],
  airyBiPrime: [[fitted(airyFits.BI_PRIME_FIT), -20, 20]],
};

export const BOUNDED_NAMES = Object.keys(TIERS);

const cotangent = (r: Real): Real => cosPi(r).div(sinPi(r)).mul(pi());

/** The largest error as a share of its bound, and the share of the points at which the rounding test gives up. */
export function checkBounds(name: string, references: Reference[], count: number, seed: string): [number, number] {
  const exact = references.find((reference) => reference.name === name)?.exact ?? cotangent;
  const random = new Random(`${seed} ${name}`);
  let [worst, undecided] = [0, 0];
  for (let i = 0; i < count; i++) {
    const [approximate, from, to, argument = (same: Real) => same] = TIERS[name][i % TIERS[name].length];
    const x = random.uniform(from, to);
    const { value, error } = approximate(x);
    if (Number.isNaN(core.roundedIfCertain({ value, error }))) undecided++;
    const actual = (): Real => (exact(argument(real(x)), real(partnerOf(x))) as Real).sub(value.hi).sub(value.lo);
    worst = Math.max(worst, Math.abs(withPrecision(160, () => actual().toNumber())) / error);
  }
  return [worst, undecided / count];
}
