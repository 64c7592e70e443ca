/**
 * Each part of a Hankel function is a weighted sum of J and Y at |v| and |x|, with weights that are exact where they
 * vanish. So a part is accurate by itself, however much larger the other is.
 */
import type { Complex, PolicyArgument } from '@sf/core';
import { add, Call, type DoubleDouble, mulScaled, neg, pair, scale, toNumber, twoSum } from '@sf/core/internal';
import {
  combine,
  combineAtZero,
  sinCosPi,
  reflectedJ,
  reflectedY,
  ONLY_FIRST,
  ONLY_SECOND,
  type Weights,
} from './continuation/reflection';
import { sphericalFactor } from './continuation/spherical';
import { AT_ZERO, isInQuadrant, isInRange, NO_LIMIT } from './continuation/wholePlane';
import { cylinder } from './regions/cylinder';
import { BOTH } from './regions/solutions';

/** The sign of iY in H = J ± iY. */
const FIRST_KIND = 1;
const SECOND_KIND = -1;

type Parts = readonly [re: Weights, im: Weights];

const negated = ({ first, second }: Weights): Weights => ({ first: neg(first), second: neg(second) });

/** For x > 0, at the order v or -v. */
function onPositiveAxis(kind: number, v: DoubleDouble, isReflected: boolean): Parts {
  const y = isReflected ? reflectedY(v) : ONLY_SECOND;
  return [isReflected ? reflectedJ(v) : ONLY_FIRST, kind === FIRST_KIND ? y : negated(y)];
}

/** For x of argument π (DLMF 10.11.5, 10.11.4, with 10.4.6 for the order -v). @compact */
function onNegativeAxis(kind: number, v: DoubleDouble, isReflected: boolean): Parts {
  if (kind === FIRST_KIND) {
    const [j, y] = onPositiveAxis(kind, v, !isReflected);
    return [negated(j), y];
  }
  const { sin, cos } = sinCosPi(isReflected ? scale({ hi: v.hi % 1, lo: v.lo % 1 }, 2) : v);
  return [
    { first: isReflected ? add(cos, 2) : add(cos, scale(cos, 2)), second: neg(sin) },
    { first: isReflected ? neg(sin) : sin, second: neg(cos) },
  ];
}

/** The limits at x = 0, where J, with the spherical factor if there is one, goes as x^power. */
function atZero(call: Call, parts: Parts, power: number): Complex {
  const first = power > 0 ? 0 : power === 0 ? 1 : Infinity;
  const [re, im] = parts.map((weights) => {
    const limit = combineAtZero(weights, first, -Infinity);
    return Number.isFinite(limit) ? limit : call.poleError(AT_ZERO, limit);
  });
  return { re, im };
}

/** @compact */
function anywhere(call: Call, kind: number, isSpherical: boolean, v: number, x: number): Complex {
  if (call.hasNaN()) return { re: NaN, im: NaN };
  if (v === Infinity && x >= 0 && x < Infinity) return { re: 0, im: kind * -Infinity };
  if (Math.abs(v) === Infinity) {
    const result = call.domainError(NO_LIMIT);
    return { re: result, im: result };
  }
  if (Math.abs(x) === Infinity) return { re: 0, im: 0 };

  const signed = isSpherical ? twoSum(v, 0.5) : pair(v);
  const order = signed.hi < 0 ? neg(signed) : signed;
  const [re, im] = (x < 0 ? onNegativeAxis : onPositiveAxis)(kind, order, signed.hi < 0);
  if (x === 0) return atZero(call, [re, im], isSpherical ? order.hi - 0.5 + order.lo : order.hi);
  const solutions = cylinder(order, Math.abs(x), BOTH, false);
  const part = (weights: Weights): number => {
    const sum = combine(weights, solutions);
    return call.checkRange(toNumber(isSpherical ? mulScaled(sum, sphericalFactor(Math.abs(x))) : sum));
  };
  // The root of a negative x brings a factor -i.
  return isSpherical && x < 0 ? { re: part(im), im: part(negated(re)) } : { re: part(re), im: part(im) };
}

/** J and Y in the open first quadrant. @value */
interface Plain {
  readonly j: number;
  readonly y: number;
}

/** @kernel */
function hankelKernel(v: number, x: number, isSpherical: boolean): Plain {
  const { first, second } = cylinder(isSpherical ? twoSum(v, 0.5) : pair(v), x, BOTH, false);
  if (!isSpherical) return { j: toNumber(first), y: toNumber(second) };
  const factor = sphericalFactor(x);
  return { j: toNumber(mulScaled(first, factor)), y: toNumber(mulScaled(second, factor)) };
}

function hankel(
  name: string,
  kind: number,
  isSpherical: boolean,
  v: number,
  x: number,
  policy?: PolicyArgument,
): Complex {
  if (isInQuadrant(v, x)) {
    const { j, y } = hankelKernel(v, x, isSpherical);
    if (isInRange(j) && isInRange(y)) return { re: j, im: kind * y };
  }
  return anywhere(new Call(name, [v, x], policy), kind, isSpherical, v, x);
}

/**
 * The Hankel function Jᵥ(x) + iYᵥ(x), for all real v and x. Boost: `cyl_hankel_1`. SciPy: `hankel1`.
 *
 * Each part is within 4 ulp. A negative x has the argument +π, and x = 0 is a pole.
 *
 * @example
 * hankel1(2.5, 3); // { re: 0.41271003220971597, im: -0.3690407300737979 }
 */
export function hankel1(v: number, x: number, policy?: PolicyArgument): Complex {
  return hankel('hankel1', FIRST_KIND, false, v, x, policy);
}

/**
 * The Hankel function Jᵥ(x) - iYᵥ(x), for all real v and x. Boost: `cyl_hankel_2`. SciPy: `hankel2`.
 *
 * Each part is within 4 ulp. A negative x has the argument +π, and x = 0 is a pole.
 *
 * @example
 * hankel2(2.5, 3); // { re: 0.41271003220971597, im: 0.3690407300737979 }
 */
export function hankel2(v: number, x: number, policy?: PolicyArgument): Complex {
  return hankel('hankel2', SECOND_KIND, false, v, x, policy);
}

/**
 * The spherical Hankel function √(π/2x)·hankel1(v + ½, x), for all real v and x. Boost: `sph_hankel_1`.
 *
 * Each part is within 4 ulp. A negative x has the argument +π, and x = 0 is a pole.
 *
 * @example
 * sphericalHankel1(2, 3); // { re: 0.29863749707573356, im: -0.26703833526449916 }
 */
export function sphericalHankel1(v: number, x: number, policy?: PolicyArgument): Complex {
  return hankel('sphericalHankel1', FIRST_KIND, true, v, x, policy);
}

/**
 * The spherical Hankel function √(π/2x)·hankel2(v + ½, x), for all real v and x. Boost: `sph_hankel_2`.
 *
 * Each part is within 4 ulp. A negative x has the argument +π, and x = 0 is a pole.
 *
 * @example
 * sphericalHankel2(2, 3); // { re: 0.29863749707573356, im: 0.26703833526449916 }
 */
export function sphericalHankel2(v: number, x: number, policy?: PolicyArgument): Complex {
  return hankel('sphericalHankel2', SECOND_KIND, true, v, x, policy);
}
