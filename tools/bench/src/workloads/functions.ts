/**
 * Each function: its form in Boost.Math, its form in `scipy.special`, and then its rows. An empty form means that the
 * peer has no such function. The arguments are the doubles a, b, c and d; n and m are a and b as integers.
 * `parseRanges` has the notation of a row. Before a colon stand the named sets that it belongs to.
 */
export type FunctionEntry = readonly [boost: string, scipy: string, ...rows: string[]];

const GAMMA_SHAPES = ['0.05..1, 0..5', '100..120, 70..150', '2.5, 0..12', '10, 0..30'];
const GAMMA_INVERSE_SHAPES = ['0.05..1, 0..1', '100..1000, 0..1', '2.5, 0..1'];
const BETA_SHAPES = ['0.1..1, 0.1..1, 0..1', '200..300, 200..300, 0.4..0.6', '5, 8, 0..1', '6, 0.5, 0..1'];
const BETA_INVERSE_SHAPES = ['0.2..1, 0.2..1, 0..1', '100..1000, 100..1000, 0..1', '5, 8, 0..1'];
const GAMMA = '0.5..50, 0..60';
const GAMMA_INVERSE = '0.5..50, 0..1';
const BETA = '0.5..30, 0.5..30, 0..1';
const BETA_SHAPE_INVERSE = '0.5..30, 0.05..0.95, 0..1';

const ORDER = '0..20, 0.1..50';
const FIXED_ORDERS = ['2, 0.1..50', '10, 0.1..50', '2.5, 0.1..50'];
const ORDERS = [...FIXED_ORDERS, '-10..0, 0.1..50', '0..5, 50..500', '50..100, 20..200'];
const AIRY = ['-10..10', '-100..-10', '10..50'];

const AMPLITUDE = '0..1, 0..1.57';
const TURNS = '0..1, -10..10';
const JACOBI = '0..1, -8..8';
const ONE_MODULUS = '0.8, -8..8';
const CARLSON = ['0..10, 0..10, 0..10', 'log 1e-3..1e3, log 1e-3..1e3, log 1e-3..1e3'];

const KUMMER = '-10..10, 0.5..15, -20..20';

const degrees = (rest: string): string[] => [`5, ${rest}`, `50, ${rest}`];
const allDegrees = (rest: string): string[] => [`int 0..30, ${rest}`, ...degrees(rest)];
const STEP = 'int 1..30, -1..1, -1..1, -1..1';
const HARMONICS = 'int 10..20, int -10..10, 0..3.14, 0..6.28';
const ONE_HARMONIC = '3, 2, 0..3.14, 0..6.28';

// prettier-ignore
export const FUNCTIONS: Record<string, Record<string, FunctionEntry>> = {
  core: {
    sinPi: ['sin_pi(a)', '', 'functions: -10..10'],
    cosPi: ['cos_pi(a)', '', '-10..10'],
    log1p: ['log1p(a)', 'log1p(a)', 'functions: -0.9..3', 'log 1e-10..0.1'],
    expm1: ['expm1(a)', 'expm1(a)', 'functions: -3..3', 'log 1e-10..0.1', '-40..40'],
    cbrt: ['cbrt(a)', 'cbrt(a)', '-100..100', 'log 1e-10..1e10'],
    sqrt1pm1: ['sqrt1pm1(a)', '', '-0.9..3'],
    acosh: ['acosh(a)', '', '1..3', 'log 1..1e6'],
    asinh: ['asinh(a)', '', '-3..3', 'log 1e-6..1e6'],
    atanh: ['atanh(a)', '', '-1..1'],
    powm1: ['powm1(a, b)', 'powm1(a, b)', '0.1..10, -5..5', '0.99..1.01, -5..5'],
    hypot: ['hypot(a, b)', '', '-100..100, -100..100'],
    powInt: ['', '', '0.1..10, int -20..20', '-10..10, 5'],
    ulp: ['ulp(a)', '', 'log 1e-10..1e10'],
    nextAfter: ['nextafter(a, b)', '', '-100..100, -100..100'],
    ulpDistance: ['float_distance(a, b)', '', '1..2, 2..4'],
  },
  gamma: {
    gamma: ['tgamma(a)', 'gamma(a)', 'functions promoted: 0..30', '-30..0', '30..170'],
    lgamma: ['lgamma(a)', 'gammaln(a)', 'functions promoted: log 0.01..1e4', '0..10', '-30..0'],
    digamma: ['digamma(a)', 'psi(a)', 'functions: 0..50', '0..3', '-30..0'],
    trigamma: ['trigamma(a)', 'zeta(2, a)', 'functions: 0..50', '-30..0'],
    polygamma: ['polygamma(n, b)', 'polygamma(n, b)', 'int 2..10, 0.1..50', '2, 0.1..50', '3, -10..0'],
    gammaSign: ['', 'gammasgn(a)', '-30..30'],
    gamma1pm1: ['tgamma1pm1(a)', '', '-0.5..2'],
    gammaF32: ['tgamma(float(a))', '', '0.01..30'],
    gammaRatio: ['tgamma_ratio(a, b)', 'poch(b, a - b)', '0.1..50, 0.1..50', '200..250, 200..250'],
    gammaDeltaRatio: ['tgamma_delta_ratio(a, b)', '1 / poch(a, b)', '0.1..50, 0..10', 'log 1..1e6, 0.5'],
    factorial: ['factorial<double>(n)', 'gamma(a + 1)', 'int 0..170'],
    uncheckedFactorial: ['unchecked_factorial<double>(n)', '', 'int 0..170'],
    doubleFactorial: ['double_factorial<double>(n)', 'factorial2(n)', 'int 0..200'],
    risingFactorial: ['rising_factorial(a, m)', 'poch(a, b)', '0.1..30, int 0..20', '-20..0, int 0..20'],
    fallingFactorial: ['falling_factorial(a, m)', 'poch(a - b + 1, b)', '0.1..30, int 0..20'],
    binomialCoefficient: ['binomial_coefficient<double>(n, m)', 'binom(a, b)', 'int 30..60, int 0..30', 'int 200..1000, int 0..200'],
    beta: ['beta(a, b)', 'beta(a, b)', 'functions promoted: 0..30, 0..30', '0..1, 0..1', '50..400, 50..400'],
    lbeta: ['', 'betaln(a, b)', '0..30, 0..30', 'log 10..1e5, log 10..1e5'],
    erf: ['erf(a)', 'erf(a)', 'functions promoted: -4..4', '-0.5..0.5'],
    erfc: ['erfc(a)', 'erfc(a)', 'functions promoted: -2..10', '5..26'],
    erfcx: ['', 'erfcx(a)', '0..30', '-5..0'],
    erfInv: ['erf_inv(a)', 'erfinv(a)', 'functions promoted: -1..1'],
    erfcInv: ['erfc_inv(a)', 'erfcinv(a)', '0..2', 'log 1e-20..0.01'],
    zeta: ['zeta(a)', 'zeta(a)', '1..30', '0..1', '-30..0'],
    expintEi: ['expint(a)', 'expi(a)', '0..50', '-50..0'],
    expintEn: ['expint(n, b)', 'exp1(b) if is_fixed(n, 1) else expn(n, b)', 'int 1..10, 0..20', '1, 0..20', '3, 0..2'],
    gammaP: ['gamma_p(a, b)', 'gammainc(a, b)', `functions promoted: ${GAMMA}`, ...GAMMA_SHAPES],
    gammaQ: ['gamma_q(a, b)', 'gammaincc(a, b)', GAMMA, ...GAMMA_SHAPES],
    gammaLower: ['tgamma_lower(a, b)', '', GAMMA, GAMMA_SHAPES[0]],
    gammaUpper: ['tgamma(a, b)', '', GAMMA, GAMMA_SHAPES[0]],
    gammaPDerivative: ['gamma_p_derivative(a, b)', '', GAMMA, ...GAMMA_SHAPES.slice(0, 3)],
    gammaPInv: ['gamma_p_inv(a, b)', 'gammaincinv(a, b)', `functions promoted: ${GAMMA_INVERSE}`, ...GAMMA_INVERSE_SHAPES],
    gammaQInv: ['gamma_q_inv(a, b)', 'gammainccinv(a, b)', GAMMA_INVERSE, ...GAMMA_INVERSE_SHAPES],
    gammaPInvA: ['gamma_p_inva(a, b)', 'gdtrib(1, b, a)', '0.5..60, 0..1'],
    gammaQInvA: ['gamma_q_inva(a, b)', '', '0.5..60, 0..1'],
    ibeta: ['ibeta(a, b, c)', 'betainc(a, b, c)', `functions promoted: ${BETA}`, ...BETA_SHAPES],
    ibetac: ['ibetac(a, b, c)', 'betaincc(a, b, c)', BETA, ...BETA_SHAPES],
    ibetaDerivative: ['ibeta_derivative(a, b, c)', '', BETA, ...BETA_SHAPES.slice(0, 3)],
    ibetaInv: ['ibeta_inv(a, b, c)', 'betaincinv(a, b, c)', `functions promoted: ${BETA}`, ...BETA_INVERSE_SHAPES],
    ibetacInv: ['ibetac_inv(a, b, c)', 'betainccinv(a, b, c)', BETA, ...BETA_INVERSE_SHAPES],
    ibetaInvA: ['ibeta_inva(a, b, c)', 'btdtria(c, a, b)', BETA_SHAPE_INVERSE],
    ibetacInvA: ['ibetac_inva(a, b, c)', '', BETA_SHAPE_INVERSE],
    ibetaInvB: ['ibeta_invb(a, b, c)', 'btdtrib(a, c, b)', BETA_SHAPE_INVERSE],
    ibetacInvB: ['ibetac_invb(a, b, c)', '', BETA_SHAPE_INVERSE],
  },
  bessel: {
    besselJ0: ['cyl_bessel_j(0, a)', 'j0(a)', 'functions: 0..50', '50..1000'],
    besselJ1: ['cyl_bessel_j(1, a)', 'j1(a)', '-50..50', '50..1000'],
    besselY0: ['cyl_neumann(0, a)', 'y0(a)', 'functions: 0..50', '0..3', '50..1000'],
    besselY1: ['cyl_neumann(1, a)', 'y1(a)', '0..50', '0..3', '50..1000'],
    besselI0: ['cyl_bessel_i(0, a)', 'i0(a)', 'functions: 0..30', '30..700'],
    besselI1: ['cyl_bessel_i(1, a)', 'i1(a)', '-30..30', '30..700'],
    besselK0: ['cyl_bessel_k(0, a)', 'k0(a)', 'functions: 0..30', '0..2'],
    besselK1: ['cyl_bessel_k(1, a)', 'k1(a)', '0..30', '0..2'],
    besselJ: ['cyl_bessel_j(a, b)', 'jv(a, b)', 'functions: 0..20, 0..50', ...ORDERS],
    besselY: ['cyl_neumann(a, b)', 'yn(n, b) if is_fixed(a, n) else yv(a, b)', `functions: ${ORDER}`, ...ORDERS],
    besselI: ['cyl_bessel_i(a, b)', 'iv(a, b)', 'functions: 0..20, 0..50', ...ORDERS],
    besselK: ['cyl_bessel_k(a, b)', 'kv(a, b)', `functions: ${ORDER}`, ...ORDERS],
    besselIScaled: ['', 'ive(a, b)', ORDER, '0, 0..100', '2.5, log 1..1e4'],
    besselKScaled: ['', 'kve(a, b)', ORDER, '1, 0.1..100', '2.5, log 1..1e4'],
    besselJPrime: ['cyl_bessel_j_prime(a, b)', 'jvp(a, b)', ORDER, FIXED_ORDERS[0]],
    besselYPrime: ['cyl_neumann_prime(a, b)', 'yvp(a, b)', ORDER, FIXED_ORDERS[0]],
    besselIPrime: ['cyl_bessel_i_prime(a, b)', 'ivp(a, b)', ORDER, FIXED_ORDERS[0]],
    besselKPrime: ['cyl_bessel_k_prime(a, b)', 'kvp(a, b)', ORDER, FIXED_ORDERS[0]],
    sphericalBesselJ: ['sph_bessel(n, b)', 'spherical_jn(n, b)', 'int 0..20, 0.1..50', FIXED_ORDERS[0]],
    sphericalBesselY: ['sph_neumann(n, b)', 'spherical_yn(n, b)', 'int 0..20, 0.1..50', FIXED_ORDERS[0]],
    besselJZero: ['cyl_bessel_j_zero(a, m)', '', '0..20, int 1..50', '0, int 1..100'],
    besselYZero: ['cyl_neumann_zero(a, m)', '', '0..20, int 1..50', '0, int 1..100'],
    hankel1: ['cyl_hankel_1(a, b)', 'hankel1(a, b)', ORDER, FIXED_ORDERS[0]],
    hankel2: ['cyl_hankel_2(a, b)', 'hankel2(a, b)', ORDER],
    sphericalHankel1: ['sph_hankel_1(a, b)', '', 'int 0..20, 0.1..50'],
    sphericalHankel2: ['sph_hankel_2(a, b)', '', 'int 0..20, 0.1..50'],
    airyAi: ['airy_ai(a)', 'airy(a)[0]', `functions: ${AIRY[0]}`, ...AIRY.slice(1)],
    airyAiPrime: ['airy_ai_prime(a)', 'airy(a)[1]', ...AIRY],
    airyBi: ['airy_bi(a)', 'airy(a)[2]', ...AIRY],
    airyBiPrime: ['airy_bi_prime(a)', 'airy(a)[3]', ...AIRY],
  },
  elliptic: {
    ellipticK: ['ellint_1(a)', 'ellipk(a * a)', 'functions: 0..1', '0.99..1'],
    ellipticE: ['ellint_2(a)', 'ellipe(a * a)', 'functions: 0..1', '0.99..1'],
    ellipticD: ['ellint_d(a)', '', '0..1'],
    ellipticPi: ['ellint_3(a, b)', '', '0..1, -2..0.9'],
    ellipticF: ['ellint_1(a, b)', 'ellipkinc(b, a * a)', `functions: ${AMPLITUDE}`, TURNS],
    ellipticEInc: ['ellint_2(a, b)', 'ellipeinc(b, a * a)', `functions: ${AMPLITUDE}`, TURNS],
    ellipticDInc: ['ellint_d(a, b)', '', AMPLITUDE, TURNS],
    ellipticPiInc: ['ellint_3(a, b, c)', '', 'functions: 0..1, -2..0.9, 0..1.57', '0..1, -2..0.9, -10..10'],
    jacobiZeta: ['jacobi_zeta(a, b)', '', AMPLITUDE],
    heumanLambda: ['heuman_lambda(a, b)', '', AMPLITUDE],
    carlsonRC: ['ellint_rc(a, b)', 'elliprc(a, b)', '0..10, 0..10', '0..10, -10..0'],
    carlsonRF: ['ellint_rf(a, b, c)', 'elliprf(a, b, c)', ...CARLSON],
    carlsonRD: ['ellint_rd(a, b, c)', 'elliprd(a, b, c)', ...CARLSON],
    carlsonRG: ['ellint_rg(a, b, c)', 'elliprg(a, b, c)', ...CARLSON],
    carlsonRJ: ['ellint_rj(a, b, c, d)', 'elliprj(a, b, c, d)', `${CARLSON[0]}, 0..10`, `${CARLSON[0]}, -10..0`],
    jacobiSn: ['jacobi_sn(a, b)', 'ellipj(b, a * a)[0]', `functions: ${JACOBI}`, ONE_MODULUS],
    jacobiCn: ['jacobi_cn(a, b)', 'ellipj(b, a * a)[1]', JACOBI, ONE_MODULUS],
    jacobiDn: ['jacobi_dn(a, b)', 'ellipj(b, a * a)[2]', JACOBI, ONE_MODULUS],
    jacobiAmplitude: ['', 'ellipj(b, a * a)[3]', JACOBI, ONE_MODULUS],
    jacobiElliptic: ['jacobi_all(a, b)', 'ellipj(b, a * a)[:3]', JACOBI],
  },
  hypergeometric: {
    hypergeometric0F1: ['hypergeometric_0F1(a, b)', 'hyp0f1(a, b)', '0.5..15, -50..50'],
    hypergeometric1F0: ['hypergeometric_1F0(a, b)', '', '-5..5, -2..0.95'],
    hypergeometric1F1: ['hypergeometric_1F1(a, b, c)', 'hyp1f1(a, b, c)', `more: ${KUMMER}`],
    hypergeometric1F1Regularized: ['hypergeometric_1F1_regularized(a, b, c)', '', KUMMER],
    logHypergeometric1F1: ['log_hypergeometric_1F1(a, b, c)', '', KUMMER],
    hypergeometricU: ['', 'hyperu(a, b, c)', '0.1..10, -5..5, 0.1..30'],
    hypergeometric2F0: ['hypergeometric_2F0(a, b, c)', '', 'int -20..-1, 0.5..5, -1..1'],
    hypergeometric2F1: ['', 'hyp2f1(a, b, c, d)', 'more: -5..5, -5..5, 0.5..10, -2..0.95'],
    legendreFunctionP: ['', 'lpmv(0, a, b)', '0..10, -0.9..1'],
    legendreFunctionQ: ['', '', '0..10, 1.1..10'],
  },
  polynomials: {
    hermite: ['hermite(n, b)', 'eval_hermite(n, b)', 'functions: int 0..30, -8..8', ...degrees('-8..8')],
    legendreP: ['legendre_p(n, b)', 'eval_legendre(n, b)', 'functions: int 0..30, -1..1', ...degrees('-1..1')],
    legendreQ: ['legendre_q(n, b)', '', ...allDegrees('-1..1')],
    assocLegendreP: ['legendre_p(n, m, c)', 'lpmv(b, a, c)', 'int 10..20, int -10..10, -1..1', ...degrees('2, -1..1')],
    laguerre: ['laguerre(n, b)', 'eval_laguerre(n, b)', ...allDegrees('0..30')],
    assocLaguerre: ['laguerre(n, m, c)', 'eval_genlaguerre(n, b, c)', 'int 0..30, int 0..5, 0..30', ...degrees('2, 0..30')],
    chebyshevT: ['chebyshev_t(n, b)', 'eval_chebyt(n, b)', ...allDegrees('-1..1'), '10, 1..3'],
    chebyshevU: ['chebyshev_u(n, b)', 'eval_chebyu(n, b)', ...allDegrees('-1..1')],
    gegenbauer: ['gegenbauer(n, b, c)', 'eval_gegenbauer(n, b, c)', 'int 0..30, 0.1..5, -1..1', ...degrees('1.5, -1..1')],
    jacobiP: ['jacobi(n, b, c, d)', 'eval_jacobi(n, b, c, d)', 'int 0..30, 0..5, 0..5, -1..1', ...degrees('1.5, 0.5, -1..1')],
    hermiteNext: ['hermite_next(n, b, c, d)', '', STEP],
    legendreNext: ['legendre_next(n, b, c, d)', '', STEP],
    laguerreNext: ['laguerre_next(n, b, c, d)', '', STEP],
    chebyshevNext: ['chebyshev_next(b, c, d)', '', STEP],
    sphericalHarmonicRe: ['spherical_harmonic_r(n, m, c, d)', 'sph_harm_y(n, m, c, d).real', `functions: ${HARMONICS}`, ONE_HARMONIC],
    sphericalHarmonicIm: ['spherical_harmonic_i(n, m, c, d)', 'sph_harm_y(n, m, c, d).imag', HARMONICS, ONE_HARMONIC],
    sphericalHarmonic: ['spherical_harmonic(n, m, c, d)', 'sph_harm_y(n, m, c, d)', HARMONICS, ONE_HARMONIC],
    sphericalHarmonicsUpTo: ['', '', '8, 0..3.14, 0..6.28'],
  },
};
