/**
 * The other JavaScript libraries, under sf's names and argument order. A peer is listed only where it has the function
 * itself: `Math.sin(Math.PI * x)` is not `sinPi`, and the bessel package takes only integer orders.
 */
import type { Scalar } from './timing';

export interface Peer {
  readonly name: string;
  /** False for those with too few digits to compare with. */
  readonly setsTarget: boolean;
  readonly functions: Readonly<Partial<Record<string, Scalar>>>;
  /** Those that take only an integer order. */
  readonly integerOrder?: Peer['functions'];
}

type Library = Record<string, Scalar>;

/** Functions with the same arguments, listed as `ours:theirs` or by the one name. */
function renamed(library: Library, names: string): Peer['functions'] {
  return Object.fromEntries(names.split(' ').map((pair) => [pair.split(':')[0], library[pair.split(':').at(-1)!]]));
}

/** For stdlib's flags: whether a function is regularized, and whether it is the upper tail. */
const [YES, NO] = [true, false] as unknown as number[];

function stdlib(library: Library): Peer['functions'] {
  const { betainc, ellipj, betaincinv, ellipe, ellipk, gammainc, gammaincinv, spence } = library;
  const sici = library.sici as unknown as { assign(x: number, out: number[], stride: 1, offset: 0): number[] };
  const both = [0.5, 0.5];
  const { am, cn, dn, sn } = ellipj as unknown as Library;
  return {
    sinPi: library.sinpi,
    log1p: library.log1p,
    expm1: library.expm1,
    gamma: library.gamma,
    lgamma: library.gammaln,
    digamma: library.digamma,
    trigamma: library.trigamma,
    hypergeometric2F1: library.hyp2f1,
    erf: library.erf,
    erfc: library.erfc,
    erfInv: library.erfinv,
    beta: library.beta,
    gammaP: (a, x) => gammainc(x, a),
    gammaPInv: (a, p) => gammaincinv(p, a),
    ibeta: (a, b, x) => betainc(x, a, b),
    ibetaInv: (a, b, p) => betaincinv(p, a, b),
    ellipticK: (k) => ellipk(k * k),
    ellipticE: (k) => ellipe(k * k),
    jacobiSn: (k, u) => sn(u, k * k),
    besselJ0: library.besselj0,
    besselY0: library.bessely0,
    ...renamed(library, 'acosh asinh atanh cbrt hypot powm1 erfcx zeta polygamma gamma1pm1 gammaDeltaRatio'),
    ...renamed(library, 'cosPi:cospi erfcInv:erfcinv lbeta:betaln besselJ1:besselj1 besselY1:bessely1'),
    gammaQ: (a, x) => gammainc(x, a, YES, YES),
    ibetac: (a, b, x) => betainc(x, a, b, YES, YES),
    gammaLower: (a, x) => gammainc(x, a, NO, NO),
    gammaUpper: (a, x) => gammainc(x, a, NO, YES),
    gammaQInv: (a, q) => gammaincinv(q, a, YES),
    ibetacInv: (a, b, q) => betaincinv(q, a, b, YES),
    jacobiCn: (k, u) => cn(u, k * k),
    jacobiDn: (k, u) => dn(u, k * k),
    jacobiAmplitude: (k, u) => am(u, k * k),
    ...renamed(library, 'sqrt1pm1 powInt:pow gammaSign:gammasgn factorial doubleFactorial:factorial2'),
    ...renamed(library, 'risingFactorial fallingFactorial binomialCoefficient:binomcoef'),
    ...renamed(library, 'log1pmx logit expit logAddExp:logaddexp bernoulli fresnelS:fresnels fresnelC:fresnelc'),
    dilog: (x) => spence(1 - x),
    sineIntegral: (x) => sici.assign(x, both, 1, 0)[0],
    cosineIntegral: (x) => sici.assign(x, both, 1, 0)[1],
  };
}

/** Its complete elliptic integrals take 1 - m, the others m = k²; `igami` inverts Q. */
function cephes(library: Library): Peer['functions'] {
  const { ellie, ellik, ellpe, ellpk, igami } = library;
  const { airy, ellpj } = library as unknown as Record<string, (...args: number[]) => [number, Record<string, number>]>;
  return {
    log1p: library.log1p,
    expm1: library.expm1,
    gamma: library.gamma,
    lgamma: library.lgam,
    digamma: library.psi,
    erf: library.erf,
    erfc: library.erfc,
    beta: library.beta,
    gammaP: library.igam,
    gammaPInv: (a, p) => igami(a, 1 - p),
    ibeta: library.incbet,
    ibetaInv: library.incbi,
    ellipticK: (k) => ellpk(1 - k * k),
    ellipticE: (k) => ellpe(1 - k * k),
    ellipticF: (k, phi) => ellik(phi, k * k),
    ellipticEInc: (k, phi) => ellie(phi, k * k),
    jacobiSn: (k, u) => ellpj(u, k * k)[1].sn,
    besselJ0: library.j0,
    besselY0: library.y0,
    besselI0: library.i0,
    besselK0: library.k0,
    besselJ: library.jv,
    besselY: library.yv,
    besselI: library.iv,
    airyAi: (x) => airy(x)[1].ai,
    airyAiPrime: (x) => airy(x)[1].aip,
    airyBi: (x) => airy(x)[1].bi,
    airyBiPrime: (x) => airy(x)[1].bip,
    jacobiCn: (k, u) => ellpj(u, k * k)[1].cn,
    jacobiDn: (k, u) => ellpj(u, k * k)[1].dn,
    jacobiAmplitude: (k, u) => ellpj(u, k * k)[1].ph,
    ...renamed(library, 'hypergeometric1F1:hyperg hypergeometric2F1:hyp2f1'),
    ...renamed(library, 'powInt:powi gammaQInv:igami'),
    ...renamed(library, 'acosh asinh atanh cbrt lbeta gammaQ:igamc expintEn:expn'),
    ...renamed(library, 'besselJ1:j1 besselY1:y1 besselI1:i1 besselK1:k1'),
    ...renamed(library, 'dawson:dawsn hurwitzZeta:zeta reciprocalGamma:rgamma'),
  };
}

function jstat(library: Library): Peer['functions'] {
  const { erfcinv, gammapinv, ibeta, ibetainv } = library;
  return {
    gamma: library.gammafn,
    lgamma: library.gammaln,
    erf: library.erf,
    erfc: library.erfc,
    erfInv: (x) => erfcinv(1 - x),
    beta: library.betafn,
    gammaP: library.lowRegGamma,
    gammaPInv: (a, p) => gammapinv(p, a),
    ibeta: (a, b, x) => ibeta(x, a, b),
    ibetaInv: (a, b, p) => ibetainv(p, a, b),
  };
}

function bessel({ besseli, besselj, besselk, bessely }: Library): Peer['functions'] {
  return {
    besselJ0: (x) => besselj(x, 0),
    besselY0: (x) => bessely(x, 0),
    besselI0: (x) => besseli(x, 0),
    besselK0: (x) => besselk(x, 0),
  };
}

/** @param require Loads the CommonJS builds. Only a section that races them pays for that. */
export function loadPeers(require: NodeJS.Require): Peer[] {
  return [
    {
      name: 'Math',
      setsTarget: true,
      functions: renamed(
        Math as unknown as Library,
        'log1p expm1 acosh asinh atanh cbrt hypot powInt:pow exp log pow sin cos',
      ),
    },
    { name: 'stdlib', setsTarget: true, functions: stdlib(require('@stdlib/math-base-special')) },
    {
      name: 'cephes',
      setsTarget: true,
      functions: cephes(require('cephes')),
      integerOrder: renamed(require('cephes'), 'besselJ:jn besselY:yn besselK:kn'),
    },
    { name: 'jstat', setsTarget: false, functions: jstat(require('jstat')) },
    { name: 'bessel', setsTarget: false, functions: bessel(require('bessel')) },
  ];
}

/** The peers that have a function, by name. @param order The first argument, if it is fixed. */
export function functionPeers(peers: readonly Peer[], name: string, order?: number): [string, Scalar][] {
  return peers.flatMap((peer): [string, Scalar][] => {
    const f = (Number.isInteger(order) && peer.integerOrder?.[name]) || peer.functions[name];
    return f ? [[peer.name, f]] : [];
  });
}
