/**
 * Each complex function: its form in SciPy or NumPy, and then its rows. A row is the order, if there is one, and the two
 * parts of z, in the notation of `parseRanges`.
 */
export type ComplexEntry = readonly [scipy: string, ...rows: string[]];

const GAMMA = ['-10..10, -10..10', '0..100, -100..100'];
const ERROR = ['-4..4, -4..4', '-20..20, -1..1'];
const BESSEL = [
  '0..20, -20..20, -20..20',
  '1, -10..10, -10..10',
  '-5..5, -200..200, -50..50',
  '50..100, 20..150, -60..60',
];
const AIRY = ['-8..8, -8..8', '-40..40, -40..40'];

const cylinder = (name: string, form: string): Record<string, ComplexEntry> => ({
  [name]: [`${form}(a, z)`, ...BESSEL],
  [`${name}Scaled`]: [`${form}e(a, z)`, BESSEL[0]],
});

export const COMPLEX_FUNCTIONS: Record<string, Record<string, ComplexEntry>> = {
  core: {
    lambertW: ['lambertw(z, n)', '0, -10..10, -10..10', 'int -3..3, -1..1, -1..1'],
  },
  gamma: {
    gamma: ['gamma(z)', ...GAMMA],
    logGamma: ['loggamma(z)', ...GAMMA],
    digamma: ['psi(z)', ...GAMMA],
    zeta: ['zeta(z)', '-10..10, -30..30', '0.5, 100..1000'],
    erf: ['erf(z)', ...ERROR],
    erfc: ['erfc(z)', ...ERROR],
    faddeeva: ['wofz(z)', ...ERROR],
    expintE1: ['exp1(z)', '-5..5, -5..5', '-50..50, -50..50'],
  },
  bessel: {
    ...cylinder('besselJ', 'jv'),
    ...cylinder('besselY', 'yv'),
    ...cylinder('besselI', 'iv'),
    ...cylinder('besselK', 'kv'),
    ...cylinder('hankel1', 'hankel1'),
    ...cylinder('hankel2', 'hankel2'),
    airyAi: ['airy(z)[0]', ...AIRY],
    airyAiPrime: ['airy(z)[1]', AIRY[0]],
    airyBi: ['airy(z)[2]', ...AIRY],
    airyBiPrime: ['airy(z)[3]', AIRY[0]],
  },
};
