/** The quick tier of the von Mises law. */
import {
  type DoubleDouble,
  mul,
  PI,
  reduceNearAngle,
  scale,
  sinCosExtended,
  sinOfReduced,
  sqr,
  sub,
  twoSum,
  vectorize,
} from '@sf/core/internal';
import type { Law } from '../base/law';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { expInRange } from './arithmetic';
import { type Layout, march, tabulatedKernels } from './tailTable';

/** @value */
interface VonMises {
  readonly location: number;
  readonly kappa: number;
  readonly logPeak: DoubleDouble;
}

/** Up to this depth below the peak, the error of the sine is half an ulp of the density. */
const DEPTH_TO = 32;

/** κ·(1 - cos θ), or NaN from the ends of the support on. @inline */
function usualDepth(x: number, law: VonMises): DoubleDouble {
  const angle = twoSum(x, -law.location);
  if (!(Math.abs(angle.hi) < PI)) return { hi: NaN, lo: 0 };
  return mul(sqr(sinOfReduced(reduceNearAngle(scale(angle, 0.5)))), 2 * law.kappa);
}

/** @kernel */
function vonMisesDensity(x: number, law: VonMises): number {
  const depth = usualDepth(x, law);
  return depth.hi < DEPTH_TO ? expInRange(sub(law.logPeak, depth)) : NaN;
}

/** @kernel */
function vonMisesLogDensity(x: number, law: VonMises): number {
  return sub(law.logPeak, usualDepth(x, law)).hi;
}

const VON_MISES: Pick<Kernels<VonMises>, 'density' | 'logDensity'> = {
  density: { at: vonMisesDensity, code: vectorize(vonMisesDensity) },
  logDensity: { at: vonMisesLogDensity, code: vectorize(vonMisesLogDensity) },
};

/** The rows reach to this depth, or to this distance from an end. */
const TABLE_DEPTH = 24;
const TABLE_GAP = 1e-4;

function layoutOf(location: number, kappa: number): Layout {
  const angles = march(0, (angle) => {
    const { sin, cos } = sinCosExtended(angle / 2);
    if (2 * kappa * sin.hi * sin.hi > TABLE_DEPTH || PI - angle < TABLE_GAP) return 0;
    return 0.6 / (2 * kappa * sin.hi * cos.hi + 1.5 * Math.sqrt(kappa + 1) + 1.5 / (PI - angle));
  });
  const before = angles.slice(1).map((angle) => location - angle);
  return { centres: [...before.reverse(), ...angles.map((angle) => location + angle)], middle: location };
}

const LOCATION_TO = 1e9;
const KAPPA_TO = 1e12;

export function vonMisesTier(owner: Law, location: number, kappa: number, logPeak: DoubleDouble): Tier | undefined {
  if (Math.abs(location) > LOCATION_TO || kappa > KAPPA_TO) return undefined;
  const law = { location, kappa, logPeak };
  const tabulated = tabulatedKernels(
    owner,
    (x) => vonMisesDensity(x, law),
    () => layoutOf(location, kappa),
  );
  return tierOf<VonMises>({ ...VON_MISES, ...tabulated }, law);
}
