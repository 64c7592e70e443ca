import type { PolicyArgument } from '@sf/core';
import {
  Call,
  exp,
  expExtended,
  expScaled,
  mul,
  ONE_OVER_SQRT_PI_DD,
  roundAtEdge,
  scale,
  signOf,
  sqr,
  sub,
  toNumber,
  twoTo,
  whenPromoted,
} from '@sf/core/internal';
import {
  ERF_SATURATES_AT,
  ERFCX_TABLE_TO,
  erfcxExtended,
  erfTable,
  LOG_ERFC_TABLE_TO,
  logErfcTable,
} from './errorFunction/tables';
import { LINEAR_TO, promotedErf, promotedErfc, promotedErfcx } from './promoted/erf';

/** Up to here erfc x is a normal double. */
const ERFC_KERNEL_TO = 26.5;

/** @kernel */
function erfKernel(x: number): number {
  const size = Math.min(Math.abs(x), ERF_SATURATES_AT);
  return size > LINEAR_TO || size === 0 ? signOf(x) * erfTable(size).hi : NaN;
}

/**
 * The error function. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * erf(1); // 0.8427007929497149
 */
export function erf(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedErf, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? erfKernel(x) : NaN;
  return y === y ? y : erfRare(x, policy);
}

/** @compact */
function erfRare(x: number, policy?: PolicyArgument): number {
  if (new Call('erf', [x], policy).hasNaN() || x === 0) return x;
  const { hi, lo } = mul(ONE_OVER_SQRT_PI_DD, x * twoTo(201));
  return roundAtEdge(hi, lo, -200);
}

/** @kernel */
function erfcKernel(x: number): number {
  return x < ERFC_KERNEL_TO ? expExtended(logErfcTable(Math.max(x, -ERF_SATURATES_AT))).hi : NaN;
}

/**
 * The complementary error function 1 - erf x, with relative accuracy down to the subnormals. Within 1 ulp; honours
 * `promoteDouble`.
 *
 * @example
 * erfc(10); // 2.088487583762545e-45
 */
export function erfc(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedErfc, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? erfcKernel(x) : NaN;
  return y === y ? y : erfcRare(x, policy);
}

/** @compact */
function erfcRare(x: number, policy?: PolicyArgument): number {
  const call = new Call('erfc', [x], policy);
  if (call.hasNaN()) return NaN;
  if (x > LOG_ERFC_TABLE_TO) return x === Infinity ? 0 : call.underflowError(0);
  return call.checkRange(toNumber(expScaled(logErfcTable(x))));
}

/** Beyond this, erfcx x is 1/(x√π), which is scaled so that its tail does not underflow. */
const ERFCX_UNSCALED_TO = 1e280;

/** erfcx(-x) = 2 exp(x²) - erfcx(x). @kernel */
function erfcxKernel(x: number): number {
  const mirrored = erfcxExtended(Math.abs(x));
  return x < 0 ? sub(scale(expExtended(sqr(x)), 2), mirrored).hi : mirrored.hi;
}

/**
 * The scaled complementary error function exp(x²)·erfc x. SciPy: `erfcx`. Within 1 ulp; honours `promoteDouble`. It
 * overflows below -26.6287.
 *
 * @example
 * erfcx(100); // 0.005641613782989433
 */
export function erfcx(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedErfcx, x);
  if (promoted === promoted) return promoted;
  return typeof x === 'number' && x > -ERFC_KERNEL_TO && x < ERFCX_UNSCALED_TO ? erfcxKernel(x) : erfcxRare(x, policy);
}

function erfcxRare(x: number, policy?: PolicyArgument): number {
  const call = new Call('erfcx', [x], policy);
  if (call.hasNaN()) return NaN;
  if (x > 0) return x === Infinity ? 0 : toNumber({ mantissa: erfcxExtended(x * twoTo(-200)), exponent: -200 });
  if (x < -ERFCX_TABLE_TO) return x === -Infinity ? Infinity : call.overflowError(Infinity);
  return call.checkRange(2 * exp(sqr(x)));
}
