/** The manual's plots: for each family its curves, and the error of one member against MPFR. */
import { plotSvg, ulpPlotSvg } from '@sf/testkit';
import { scoped } from '@sf/tools-numerics/mp/real';
import { evaluate, loadReferences } from '@sf/tools-numerics/sweep/reference';
import { candidate, type Exports, loadBuilt } from '@sf/tools-numerics/sweep/subjects';

/** A call such as `gammaP(3, x)` or `GammaDistribution(2, 1).pdf(x)`, whose last argument varies. */
type CallText = string;

interface Figure {
  readonly curves: CallText[];
  readonly from: number;
  readonly to: number;
  readonly yRange?: [number, number];
  /** Its error is drawn over the same range. */
  readonly measured: CallText;
}

const FIGURES: Record<string, Figure> = {
  core: {
    curves: ['sinPi(x)', 'log1p(x)', 'expm1(x)', 'asinh(x)'],
    from: -1,
    to: 2,
    yRange: [-3, 3],
    measured: 'log1p(x)',
  },
  gamma: {
    curves: ['gamma(x)', 'digamma(x)', 'erf(x)', 'gammaP(2, x)'],
    from: -4,
    to: 5,
    yRange: [-6, 6],
    measured: 'gamma(x)',
  },
  bessel: {
    curves: ['besselJ(0, x)', 'besselJ(2.5, x)', 'besselJ(10, x)', 'besselY(0, x)'],
    from: 0,
    to: 25,
    yRange: [-1, 1],
    measured: 'besselJ(2.5, x)',
  },
  elliptic: {
    curves: ['jacobiSn(0.95, x)', 'jacobiCn(0.95, x)', 'jacobiDn(0.95, x)', 'jacobiZeta(0.95, x)'],
    from: 0,
    to: 12,
    measured: 'jacobiSn(0.95, x)',
  },
  hypergeometric: {
    curves: [
      'hypergeometric0F1(1.5, x)',
      'hypergeometric1F1(0.5, 1.5, x)',
      'hypergeometric1F1(4.5, 1, x)',
      'hypergeometric2F1(2.5, 3, 1, x)',
    ],
    from: -12,
    to: 0.5,
    yRange: [-0.5, 1.5],
    measured: 'hypergeometric1F1(4.5, 1, x)',
  },
  polynomials: {
    curves: ['legendreP(2, x)', 'legendreP(3, x)', 'legendreP(20, x)', 'chebyshevT(5, x)'],
    from: -1,
    to: 1,
    measured: 'legendreP(20, x)',
  },
  distributions: {
    curves: [
      'GammaDistribution(2, 1).pdf(x)',
      'LogNormalDistribution(0, 1).pdf(x)',
      'NoncentralChiSquaredDistribution(3, 2).pdf(x)',
      'WeibullDistribution(4, 5).pdf(x)',
    ],
    from: 0,
    to: 12,
    measured: 'GammaDistribution(2, 1).survival(x)',
  },
};

const MEASURED_POINTS = 300;

function parse(call: CallText): { name: string; fixed: number[] } {
  return { name: call.replace(/\(.*?\)/g, ''), fixed: (call.match(/(?<=[( ])[\d.]+/g) ?? []).map(Number) };
}

function curve(exports: Exports, call: CallText): (x: number) => number {
  const { name, fixed } = parse(call);
  return (x) => candidate(exports, name, {})([...fixed, x]);
}

/** SVG documents by file name. */
export async function plots(): Promise<Map<string, string>> {
  const references = await loadReferences();
  const files = new Map<string, string>();
  for (const [family, { curves, measured, yRange, from, to }] of Object.entries(FIGURES)) {
    const exports = await loadBuilt(family);
    const named = Object.fromEntries(curves.map((call) => [call.replace('Distribution', ''), curve(exports, call)]));
    files.set(`${family}.svg`, plotSvg(named, { from, to, yRange, height: 420 }));

    const { name, fixed } = parse(measured);
    const reference = references.find((one) => one.name === name);
    if (!reference) throw new Error(`there is no reference for ${name}`);
    const xs = Array.from({ length: MEASURED_POINTS }, (_, i) => from + ((to - from) * (i + 0.5)) / MEASURED_POINTS);
    const truth = xs.map((x) => [x, scoped(() => evaluate(reference, [...fixed, x]).value.toDecimal(25))]);
    const options = { title: `The error of ${measured}`, height: 420, clip: 4 };
    files.set(`${family}-error.svg`, ulpPlotSvg(curve(exports, measured), truth, options));
  }
  return files;
}
