/** The quick tier of the skew normal law, in t = (x - location)/(scale·√2). Its density is exp(-t²)·erfc(-shape·t), scaled. */
import {
  add,
  type DoubleDouble,
  expExtended,
  fastTwoSum,
  LN_SQRT_TWO_PI_DD,
  logExtended,
  logUsual,
  mul,
  neg,
  pair,
  sqr,
  SQRT_TWO_DD,
  sub,
  twoSum,
  vectorize,
} from '@sf/core/internal';
import { ERF_SATURATES_AT, erfcxTable, erfTable } from '@sf/gamma/internal';
import type { Law } from '../base/law';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { divByConstant, factor, type Factor, isUsualScale, LOG_RANGE, mulByConstant, sqrShort } from './arithmetic';
import { type Layout, march, tabulatedKernels } from './tailTable';

/** @value */
interface SkewNormal {
  readonly location: number;
  /** scale·√2. */
  readonly unit: Factor;
  readonly shape: Factor;
  readonly logPeak: DoubleDouble;
}

/** The density is exp(log)·rest. @value */
interface Parts {
  readonly log: DoubleDouble;
  readonly rest: DoubleDouble;
}

/** Up to here, the scaled complementary error function is in its table. */
const THIN_TO = 27;

/** @inline */
function partsAt(x: number, law: SkewNormal): Parts {
  const t = divByConstant(twoSum(x, -law.location), law.unit);
  const product = mulByConstant(t, law.shape);
  const w = fastTwoSum(product.hi, product.lo);
  const log = sub(law.logPeak, sqrShort(t));
  if (w.hi >= 0) return { log, rest: w.hi < ERF_SATURATES_AT ? add(erfTable(w), 1) : pair(2) };
  return { log: sub(log, sqr(w)), rest: w.hi > -THIN_TO ? erfcxTable(neg(w)) : pair(NaN) };
}

/** @kernel */
function skewNormalDensity(x: number, law: SkewNormal): number {
  const { log, rest } = partsAt(x, law);
  return Math.abs(log.hi) < LOG_RANGE ? mul(expExtended(log), rest).hi : NaN;
}

/** @kernel */
function skewNormalLogDensity(x: number, law: SkewNormal): number {
  const { log, rest } = partsAt(x, law);
  return rest.hi > 0 && log.hi > -Infinity ? add(log, logUsual(rest)).hi : NaN;
}

const SKEW_NORMAL: Pick<Kernels<SkewNormal>, 'density' | 'logDensity'> = {
  density: { at: skewNormalDensity, code: vectorize(skewNormalDensity) },
  logDensity: { at: skewNormalLogDensity, code: vectorize(skewNormalLogDensity) },
};

/** The rows reach so many deviations into either tail. Beyond the second, Φ is 1. */
const TABLE_TO = 7;
const SATURATED_FROM = 9;

function layoutOf(location: number, unit: number, shape: number): Layout {
  const a = Math.abs(shape);
  const narrow = 1 / Math.sqrt(1 + a * a);
  const thin = march(0, (h) => (h < TABLE_TO * narrow ? (0.6 * narrow) / (h / narrow + 1.5) : 0));
  const thick = march(0, (z) => (z < TABLE_TO ? 0.6 / (z + 1.5 + (a * z < SATURATED_FROM ? 1.25 * a : 2 / z)) : 0));
  const stretch = shape < 0 ? -unit : unit;
  const centres = [...thin.slice(1).map((h) => -h), ...thick].map((z) => location + stretch * z);
  return { centres: centres.sort((x, y) => x - y), middle: location + stretch * 0.7 * a * narrow };
}

const SHAPE_TO = 1e6;

export function skewNormalTier(owner: Law, location: number, unit: number, shape: number): Tier | undefined {
  if (!isUsualScale(location, unit) || Math.abs(shape) > SHAPE_TO || (shape !== 0 && Math.abs(shape) < 1e-100))
    return undefined;
  const logPeak = neg(add(logExtended(unit), LN_SQRT_TWO_PI_DD));
  const law = { location, unit: factor(mul(SQRT_TWO_DD, unit)), shape: factor(shape), logPeak };
  const tabulated = tabulatedKernels(
    owner,
    (x) => skewNormalDensity(x, law),
    () => layoutOf(location, unit, shape),
  );
  return tierOf<SkewNormal>({ ...SKEW_NORMAL, ...tabulated }, law);
}
