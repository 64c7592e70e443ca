/** What is timed: each function, the range of its arguments, and the same function in native Boost.Math. */
import { integer, logUniform, type Sampler, uniform } from './inputs';

/** A function of sf, and the arguments to time it on. */
export interface Subject {
  readonly package: string;
  readonly name: string;
  readonly args: readonly Sampler[];
}

export interface Workload extends Subject {
  /** Whether the batch form is due to run on the vector path, or as a loop. */
  readonly batch: 'simd' | 'loop';
  /** A C++ expression in the namespace `boost::math`. The arguments are the doubles a, b, c and d. */
  readonly boost: string;
  /** The header in `boost/math/` that it needs. */
  readonly header: string;
}

type Row = [name: string, batch: Workload['batch'], args: Sampler[], header: string, boost: string];

const unit = uniform(0, 1);
const amplitude = uniform(0, 1.57);
const order = uniform(0, 20);
const gammaShape = uniform(0.5, 50);
const betaShape = uniform(0.5, 30);

const ROWS: Record<string, Row[]> = {
  core: [
    ['sinPi', 'simd', [uniform(-10, 10)], 'sin_pi', 'sin_pi(a)'],
    ['log1p', 'simd', [uniform(-0.9, 3)], 'log1p', 'log1p(a)'],
    ['expm1', 'simd', [uniform(-3, 3)], 'expm1', 'expm1(a)'],
  ],
  gamma: [
    ['gamma', 'simd', [uniform(0, 30)], 'gamma', 'tgamma(a)'],
    ['lgamma', 'simd', [logUniform(0.01, 1e4)], 'gamma', 'lgamma(a)'],
    ['digamma', 'simd', [uniform(0, 50)], 'digamma', 'digamma(a)'],
    ['trigamma', 'simd', [uniform(0, 50)], 'trigamma', 'trigamma(a)'],
    ['erf', 'simd', [uniform(-4, 4)], 'erf', 'erf(a)'],
    ['erfc', 'simd', [uniform(-2, 10)], 'erf', 'erfc(a)'],
    ['erfInv', 'simd', [uniform(-1, 1)], 'erf', 'erf_inv(a)'],
    ['beta', 'loop', [uniform(0, 30), uniform(0, 30)], 'beta', 'beta(a, b)'],
    ['gammaP', 'loop', [gammaShape, uniform(0, 60)], 'gamma', 'gamma_p(a, b)'],
    ['gammaPInv', 'loop', [gammaShape, unit], 'gamma', 'gamma_p_inv(a, b)'],
    ['ibeta', 'loop', [betaShape, betaShape, unit], 'beta', 'ibeta(a, b, c)'],
    ['ibetaInv', 'loop', [betaShape, betaShape, unit], 'beta', 'ibeta_inv(a, b, c)'],
  ],
  elliptic: [
    ['ellipticK', 'simd', [unit], 'ellint_1', 'ellint_1(a)'],
    ['ellipticE', 'simd', [unit], 'ellint_2', 'ellint_2(a)'],
    ['ellipticF', 'loop', [unit, amplitude], 'ellint_1', 'ellint_1(a, b)'],
    ['ellipticEInc', 'loop', [unit, amplitude], 'ellint_2', 'ellint_2(a, b)'],
    ['ellipticPiInc', 'loop', [unit, uniform(-2, 0.9), amplitude], 'ellint_3', 'ellint_3(a, b, c)'],
    ['jacobiSn', 'loop', [unit, uniform(-8, 8)], 'jacobi_elliptic', 'jacobi_sn(a, b)'],
  ],
  bessel: [
    ['besselJ0', 'simd', [uniform(0, 50)], 'bessel', 'cyl_bessel_j(0, a)'],
    ['besselY0', 'simd', [uniform(0, 50)], 'bessel', 'cyl_neumann(0, a)'],
    ['besselI0', 'simd', [uniform(0, 30)], 'bessel', 'cyl_bessel_i(0, a)'],
    ['besselK0', 'simd', [uniform(0, 30)], 'bessel', 'cyl_bessel_k(0, a)'],
    ['besselJ', 'loop', [order, uniform(0, 50)], 'bessel', 'cyl_bessel_j(a, b)'],
    ['besselY', 'loop', [order, uniform(0.1, 50)], 'bessel', 'cyl_neumann(a, b)'],
    ['besselI', 'loop', [order, uniform(0, 50)], 'bessel', 'cyl_bessel_i(a, b)'],
    ['besselK', 'loop', [order, uniform(0.1, 50)], 'bessel', 'cyl_bessel_k(a, b)'],
    ['airyAi', 'loop', [uniform(-10, 10)], 'airy', 'airy_ai(a)'],
  ],
  polynomials: [
    ['hermite', 'loop', [integer(0, 30), uniform(-8, 8)], 'hermite', 'hermite(unsigned(a), b)'],
    ['legendreP', 'loop', [integer(0, 30), uniform(-1, 1)], 'legendre', 'legendre_p(int(a), b)'],
    [
      'sphericalHarmonicRe',
      'loop',
      [integer(10, 20), integer(-10, 10), uniform(0, 3.14), uniform(0, 6.28)],
      'spherical_harmonic',
      'spherical_harmonic_r(unsigned(a), int(b), c, d)',
    ],
  ],
};

export const WORKLOADS: readonly Workload[] = Object.entries(ROWS).flatMap(([packageName, rows]) =>
  rows.map(([name, batch, args, header, boost]) => ({
    package: packageName,
    name,
    args,
    batch,
    boost,
    header: `special_functions/${header}.hpp`,
  })),
);

/** Enough inputs that the branch predictor cannot learn the cheap functions, and few enough for short passes. */
export function inputCount({ batch }: Workload): number {
  return batch === 'simd' ? 65536 : 8192;
}
