/**
 * Aberth's iteration for all the roots at once, from the circles of Newton's polygon (Bini, Numer. Algorithms 13, 1996).
 * Each root has an exponent of its own, so the coefficients may have any scale. The last steps evaluate the polynomial
 * in double-double, which removes the effect of its condition up to 1e16.
 */
import {
  add,
  cosPiExtended,
  exp,
  exponentOf,
  ldexp,
  LN_TWO,
  log,
  mul,
  pair,
  sinPiExtended,
  sub,
  twoTo,
} from '@sf/core/internal';

/** (re + i·im)·2^exponent, with a modulus between √½ and √2. */
export interface Root {
  re: number;
  im: number;
  exponent: number;
}

/** Simple roots take some ten to twenty sweeps, and a root of high multiplicity some hundreds. */
const MOST_SWEEPS = 1000;

/** A root that is so many octaves from another no longer feels how many. */
const FAR_OCTAVES = 300;

/** In half turns. It keeps the first points off the real axis, and unlike on each circle. */
const TWIST = 0.2357;

const log2 = (x: number): number => log(Math.abs(x)) / LN_TWO;

/** Each edge of the upper hull of the points (k, log₂|cₖ|) has as many roots as it is long, of a size that its slope gives. */
function startingPoints(sizes: readonly number[]): Root[] {
  const slope = (j: number, k: number): number => (sizes[k] - sizes[j]) / (k - j);
  const hull: number[] = [];
  for (const k of sizes.keys()) {
    if (sizes[k] === -Infinity) continue;
    while (hull.length > 1 && slope(hull.at(-2)!, hull.at(-1)!) <= slope(hull.at(-1)!, k) + 1e-9) hull.pop();
    hull.push(k);
  }
  return hull.slice(1).flatMap((to, edge) => {
    const [from, octaves] = [hull[edge], -slope(hull[edge], to)];
    const exponent = Math.round(octaves);
    const radius = exp((octaves - exponent) * LN_TWO);
    return Array.from({ length: to - from }, (_, j) => {
      const angle = (2 * j + 0.5) / (to - from) + TWIST * (edge + 0.1);
      return { re: radius * cosPiExtended(angle).hi, im: radius * sinPiExtended(angle).hi, exponent };
    });
  });
}

/** p and p′ at a point, and the sum of the sizes of the terms of p. */
type Values = [re: number, im: number, slopeRe: number, slopeIm: number, size: number];

function plainValues(c: Float64Array, x: number, y: number): Values {
  const modulus = Math.sqrt(x * x + y * y);
  let [re, im, slopeRe, slopeIm, size] = [0, 0, 0, 0, 0];
  for (let k = c.length - 1; k >= 0; k--) {
    const nextSlope = slopeRe * x - slopeIm * y + re;
    slopeIm = slopeRe * y + slopeIm * x + im;
    slopeRe = nextSlope;
    const next = re * x - im * y + c[k];
    im = re * y + im * x;
    re = next;
    size = size * modulus + Math.abs(c[k]);
  }
  return [re, im, slopeRe, slopeIm, size];
}

function preciseValues(c: Float64Array, x: number, y: number): Values {
  let re = pair(0);
  let im = pair(0);
  let slopeRe = pair(0);
  let slopeIm = pair(0);
  for (let k = c.length - 1; k >= 0; k--) {
    const nextSlope = add(sub(mul(slopeRe, x), mul(slopeIm, y)), re);
    slopeIm = add(add(mul(slopeRe, y), mul(slopeIm, x)), im);
    slopeRe = nextSlope;
    const next = add(sub(mul(re, x), mul(im, y)), c[k]);
    im = add(mul(re, y), mul(im, x));
    re = next;
  }
  return [re.hi, im.hi, slopeRe.hi, slopeIm.hi, plainValues(c, x, y)[4]];
}

class Iteration {
  readonly roots: Root[];
  private readonly sizes: number[];
  private readonly scaled: Float64Array;

  constructor(private readonly coefficients: readonly number[]) {
    this.sizes = coefficients.map(log2);
    this.roots = startingPoints(this.sizes);
    this.scaled = new Float64Array(coefficients.length);
  }

  /** The coefficients in the unit of a root, divided so that the greatest term there is near 1. */
  private scaledFor({ re, im, exponent }: Root): Float64Array {
    const { coefficients, sizes, scaled } = this;
    const octaves = exponent + log2(re * re + im * im) / 2;
    let greatest = -Infinity;
    for (let k = 0; k < sizes.length; k++) greatest = Math.max(greatest, sizes[k] + k * octaves);
    for (let k = 0; k < sizes.length; k++) scaled[k] = ldexp(coefficients[k], k * exponent - Math.round(greatest));
    return scaled;
  }

  /** Σ 1/(z - zⱼ) over the other roots, in the unit of z. */
  private repulsion(root: Root): [re: number, im: number] {
    let [re, im] = [0, 0];
    for (const other of this.roots) {
      const factor = twoTo(Math.max(-FAR_OCTAVES, Math.min(other.exponent - root.exponent, FAR_OCTAVES)));
      const [x, y] = [root.re - other.re * factor, root.im - other.im * factor];
      const square = x * x + y * y;
      if (square === 0) continue;
      re += x / square;
      im -= y / square;
    }
    return [re, im];
  }

  /** One step, z ← z - p/(p′ - p·repulsion). True if this precision has no more to give. */
  private improve(root: Root, isPrecise: boolean): boolean {
    const [re, im, slopeRe, slopeIm, size] = (isPrecise ? preciseValues : plainValues)(
      this.scaledFor(root),
      root.re,
      root.im,
    );
    const noise = 4 * Number.EPSILON * (isPrecise ? Number.EPSILON / 2 : 1) * size;
    if (Math.abs(re) + Math.abs(im) <= noise) return true;
    const [awayRe, awayIm] = this.repulsion(root);
    const [x, y] = [slopeRe - (re * awayRe - im * awayIm), slopeIm - (re * awayIm + im * awayRe)];
    const [stepRe, stepIm] = [(re * x + im * y) / (x * x + y * y), (im * x - re * y) / (x * x + y * y)];
    const [nextRe, nextIm] = [root.re - stepRe, root.im - stepIm];
    const square = nextRe * nextRe + nextIm * nextIm;
    // A step to 0 or to ∞ is an accident of symmetry, which a turn breaks.
    if (!(square > 0 && square < Infinity))
      [root.re, root.im] = [0.6 * root.re - 0.8 * root.im, 0.8 * root.re + 0.6 * root.im];
    else {
      const shift = (exponentOf(square) + 1) >> 1;
      Object.assign(root, { re: ldexp(nextRe, -shift), im: ldexp(nextIm, -shift), exponent: root.exponent + shift });
    }
    return Math.abs(stepRe) + Math.abs(stepIm) <= 2 * Number.EPSILON;
  }

  converges(isPrecise: boolean): boolean {
    let moving = this.roots;
    for (let sweep = 0; sweep < MOST_SWEEPS && moving.length > 0; sweep++) {
      moving = moving.filter((root) => !this.improve(root, isPrecise));
    }
    return moving.length === 0;
  }
}

/** For finite coefficients, of which the first and the last are not zero. Undefined if the iteration does not settle. */
export function aberth(coefficients: readonly number[]): Root[] | undefined {
  const iteration = new Iteration(coefficients);
  iteration.converges(false);
  return iteration.converges(true) ? iteration.roots : undefined;
}
