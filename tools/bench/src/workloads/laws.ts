/** Each law: its rows, and its form in each peer. The parameters are a, b, c and d, and the point or probability is x. */
export const METHODS = ['pdf', 'logPdf', 'cdf', 'survival', 'quantile'] as const;
export type Method = (typeof METHODS)[number];

/** Functions of their own for the two tails and the quantile. An empty one is missing. */
export type Tails = readonly [cdf: string, survival?: string, quantile?: string];

export interface LawEntry {
  /** The parameters, then the range of x. Before a colon stand the methods that are in the set `laws`. */
  readonly rows: readonly string[];
  /** Without the suffix `_distribution`. Empty if Boost has no such law. */
  readonly boost: string;
  /** Where Boost's own method is not the same function. */
  readonly boostMethods?: Partial<Record<Method, string>>;
  /** From `scipy.stats`, for the methods that have no ufunc in `special`. */
  readonly stats?: string;
  readonly special?: Tails;
  readonly stdlib?: string;
  readonly cephes?: Tails;
  readonly jstat?: string;
}

// prettier-ignore
export const LAWS: Record<string, Record<string, LawEntry>> = {
  'closed-form laws': {
    Arcsine: { rows: ['-1, 3, -1..3'], boost: 'arcsine(a, b)', stats: 'arcsine(a, b - a)', stdlib: 'arcsine(a, b)' },
    Cauchy: { rows: ['1.5, 2.5, -30..30'], boost: 'cauchy(a, b)', stats: 'cauchy(a, b)', stdlib: 'cauchy(a, b)' },
    Exponential: { rows: ['cdf: 0.7, 0..10'], boost: 'exponential(a)', stats: 'expon(scale=1 / a)', stdlib: 'exponential(a)' },
    GeneralizedExtremeValue: { rows: ['1.5, 2.5, 0.2, -3..25'], boost: '', stats: 'genextreme(-c, a, b)' },
    GeneralizedPareto: { rows: ['1.5, 2.5, 0.2, 1.5..25'], boost: '', stats: 'genpareto(c, a, b)' },
    Gumbel: { rows: ['1.5, 2.5, -4..16'], boost: 'extreme_value(a, b)', stats: 'gumbel_r(a, b)', stdlib: 'gumbel(a, b)' },
    InverseGaussian: { rows: ['1.5, 4, 0.1..6', '1, 100, 0.7..1.4'], boost: 'inverse_gaussian(a, b)', stats: 'invgauss(a / b, scale=b)' },
    KolmogorovSmirnov: {
      rows: ['100, 0.03..0.2'], boost: 'kolmogorov_smirnov(a)', stats: 'kstwobign(scale=a ** -0.5)',
      special: ['', 'kolmogorov(x * a ** 0.5)', 'kolmogi(1 - x) / a ** 0.5'],
    },
    Kumaraswamy: {
      rows: ['2.5, 4, 0..1'], boost: '', stdlib: 'kumaraswamy(a, b)',
      special: ['-expm1(b * log1p(-x ** a))', '(1 - x ** a) ** b', '(-expm1(log1p(-x) / b)) ** (1 / a)'],
    },
    Laplace: {
      rows: ['1.5, 2.5, -12..15'], boost: 'laplace(a, b)', stats: 'laplace(a, b)', stdlib: 'laplace(a, b)',
      // In Boost 1.91, this law's logpdf is not the logarithm of its pdf.
      boostMethods: { logPdf: 'std::log(pdf(law, x))' },
    },
    Logistic: {
      rows: ['1.5, 2.5, -15..18'], boost: 'logistic(a, b)', stats: 'logistic(a, b)', stdlib: 'logistic(a, b)',
      special: ['expit((x - a) / b)', 'expit((a - x) / b)', 'a + b * logit(x)'],
    },
    LogNormal: {
      rows: ['pdf cdf: 0.5, 0.8, 0..12'], boost: 'lognormal(a, b)', stats: 'lognorm(b, scale=exp(a))', stdlib: 'lognormal(a, b)',
      special: ['ndtr((log(x) - a) / b)', 'ndtr((a - log(x)) / b)', 'exp(a + b * ndtri(x))'],
    },
    Normal: {
      rows: ['pdf cdf quantile: 1.5, 2.5, -8..11'], boost: 'normal(a, b)', stats: 'norm(a, b)', stdlib: 'normal(a, b)', jstat: 'normal(a, b)',
      special: ['ndtr((x - a) / b)', 'ndtr((a - x) / b)', 'a + b * ndtri(x)'],
      cephes: ['ndtr((x - a) / b)', 'ndtr((a - x) / b)', 'a + b * ndtri(x)'],
    },
    Pareto: { rows: ['2, 3.5, 2..20'], boost: 'pareto(a, b)', stats: 'pareto(b, scale=a)', stdlib: 'pareto1(b, a)' },
    Rayleigh: { rows: ['2.5, 0..10'], boost: 'rayleigh(a)', stats: 'rayleigh(scale=a)', stdlib: 'rayleigh(a)' },
    Triangular: { rows: ['-1, 0.5, 4, -1..4'], boost: 'triangular(a, b, c)', stats: 'triang((b - a) / (c - a), a, c - a)', stdlib: 'triangular(a, c, b)' },
    Uniform: { rows: ['-1, 4, -1..4'], boost: 'uniform(a, b)', stats: 'uniform(a, b - a)', stdlib: 'uniform(a, b)' },
    Weibull: { rows: ['pdf quantile: 1.7, 3, 0..9'], boost: 'weibull(a, b)', stats: 'weibull_min(a, scale=b)', stdlib: 'weibull(a, b)' },
  },
  'gamma and beta laws': {
    Beta: {
      rows: ['pdf cdf quantile: 3.5, 8.25, 0..1', '0.5, 0.7, 0..1', '120, 250, 0.24..0.41'],
      boost: 'beta(a, b)', stats: 'beta(a, b)', stdlib: 'beta(a, b)', jstat: 'beta(a, b)',
      special: ['betainc(a, b, x)', 'betaincc(a, b, x)', 'betaincinv(a, b, x)'],
      cephes: ['incbet(a, b, x)', 'incbet(b, a, 1 - x)', 'incbi(a, b, x)'],
    },
    ChiSquared: {
      rows: ['1, 0..10', '10, 0..30', '200, 140..270'], boost: 'chi_squared(a)', stats: 'chi2(a)', stdlib: 'chisquare(a)',
      special: ['chdtr(a, x)', 'chdtrc(a, x)', '2 * gammaincinv(a / 2, x)'],
      cephes: ['chdtr(a, x)', 'chdtrc(a, x)', 'chdtri(a, 1 - x)'],
    },
    FisherF: {
      rows: ['5, 20, 0..6', '40, 300, 0.4..2'], boost: 'fisher_f(a, b)', stats: 'f(a, b)', stdlib: 'f(a, b)',
      special: ['fdtr(a, b, x)', 'fdtrc(a, b, x)', 'fdtri(a, b, x)'],
      cephes: ['fdtr(a, b, x)', 'fdtrc(a, b, x)', 'fdtri(a, b, 1 - x)'],
    },
    Gamma: {
      rows: ['pdf cdf quantile: 7.3, 2, 0..45', '0.6, 2, 0..10', '150, 2, 220..390'],
      boost: 'gamma(a, b)', stats: 'gamma(a, scale=b)', stdlib: 'gamma(a, 1 / b)', jstat: 'gamma(a, b)',
      special: ['gammainc(a, x / b)', 'gammaincc(a, x / b)', 'b * gammaincinv(a, x)'],
      cephes: ['igam(a, x / b)', 'igamc(a, x / b)', 'b * igami(a, 1 - x)'],
    },
    InverseChiSquared: {
      rows: ['7, 0.6, 0.1..4'], boost: 'inverse_chi_squared(a, b)', stats: 'invgamma(a / 2, scale=a * b / 2)',
      special: ['chdtrc(a, a * b / x)', 'chdtr(a, a * b / x)', 'a * b / chdtri(a, x)'],
    },
    InverseGamma: {
      rows: ['3.5, 2, 0.1..4'], boost: 'inverse_gamma(a, b)', stats: 'invgamma(a, scale=b)', stdlib: 'invgamma(a, b)',
      special: ['gammaincc(a, b / x)', 'gammainc(a, b / x)', 'b / gammainccinv(a, x)'],
      cephes: ['igamc(a, b / x)', 'igam(a, b / x)', 'b / igami(a, x)'],
    },
    Pert: { rows: ['-1, 0.3, 4, -1..4'], boost: '', stats: 'beta(1 + 4 * (b - a) / (c - a), 1 + 4 * (c - b) / (c - a), a, c - a)' },
    StudentT: {
      rows: ['pdf cdf quantile: 12, -5..5', '3, -8..8', '200, -4..4'], boost: 'students_t(a)', stats: 't(a)', stdlib: 't(a)', jstat: 'studentt(a)',
      special: ['stdtr(a, x)', 'stdtr(a, -x)', 'stdtrit(a, x)'],
      cephes: ['stdtr(a, x)', 'stdtr(a, -x)', 'stdtri(a, x)'],
    },
  },
  'discrete laws': {
    Bernoulli: { rows: ['0.3, int 0..1'], boost: 'bernoulli(a)', stats: 'bernoulli(a)', stdlib: 'bernoulli(a)' },
    BetaBinomial: { rows: ['40, 2.5, 4, int 0..40'], boost: '', stats: 'betabinom(n, b, c)' },
    Binomial: {
      rows: ['pdf cdf: 200, 0.3, int 35..85', '20, 0.4, int 0..20'], boost: 'binomial(a, b)', stats: 'binom(n, b)', stdlib: 'binomial(a, b)',
      special: ['bdtr(x, n, b)', 'bdtrc(x, n, b)'],
      cephes: ['bdtr(x, a, b)', 'bdtrc(x, a, b)'],
    },
    DiscreteUniform: { rows: ['1, 100, int 1..100'], boost: '', stats: 'randint(n, m + 1)', stdlib: 'discreteUniform(a, b)' },
    Geometric: {
      rows: ['0.2, int 0..30'], boost: 'geometric(a)', stats: 'geom(a, loc=-1)', stdlib: 'geometric(a)',
      boostMethods: { quantile: 'std::ceil(quantile(law, x))' },
    },
    Hypergeometric: {
      rows: ['50, 20, 12, int 0..12', '2000, 600, 150, int 25..65'],
      boost: 'hypergeometric(b, c, a)', stats: 'hypergeom(n, m, int(c))', stdlib: 'hypergeometric(a, b, c)',
    },
    NegativeBinomial: {
      rows: ['8, 0.4, int 0..35', '100, 0.6, int 35..105'], boost: 'negative_binomial(a, b)', stats: 'nbinom(a, b)', stdlib: 'negativeBinomial(a, b)',
      special: ['nbdtr(x, a, b)', 'nbdtrc(x, a, b)'],
      cephes: ['nbdtr(x, a, b)', 'nbdtrc(x, a, b)'],
    },
    Poisson: {
      rows: ['pdf cdf: 14.5, int 0..35', '2.5, int 0..10', '400, int 330..470'], boost: 'poisson(a)', stats: 'poisson(a)', stdlib: 'poisson(a)',
      special: ['pdtr(x, a)', 'pdtrc(x, a)'],
      cephes: ['pdtr(x, a)', 'pdtrc(x, a)'],
    },
  },
  // SciPy's `levy_stable` integrates for each value, and is no rival.
  'stable laws': {
    Holtsmark: { rows: ['1.5, 2.5, -25..28'], boost: 'holtsmark(a, b)' },
    Landau: { rows: ['1.5, 2.5, -3..60'], boost: 'landau(a, b)', stats: 'landau(a + b * log(b) / 1.5707963267948966, b)' },
    MapAiry: { rows: ['1.5, 2.5, -9..40'], boost: 'mapairy(a, b)' },
    SasPoint5: { rows: ['1.5, 2.5, -100..100'], boost: 'saspoint5(a, b)' },
  },
  'laws of sums and integrals': {
    Hyperexponential: { rows: ['0.25, 0.75, 0.5, 4, 0..8'], boost: 'hyperexponential({a, b}, {c, d})' },
    SkewNormal: { rows: ['1.5, 2.5, 3, -1..10'], boost: 'skew_normal(a, b, c)', stats: 'skewnorm(c, a, b)' },
    // SciPy takes some milliseconds a value, which is too long for a row.
    StudentizedRange: { rows: ['3, 12, 0..7'], boost: '' },
    VonMises: { rows: ['0, 2, -3.14..3.14'], boost: '', stats: 'vonmises_line(b, a)' },
  },
  'noncentral laws': {
    NoncentralBeta: { rows: ['3.5, 8.25, 6, 0..1', '10, 20, 100, 0.5..0.9'], boost: 'non_central_beta(a, b, c)' },
    NoncentralChiSquared: {
      rows: ['cdf: 6, 9, 0..45', '10, 200, 130..300'], boost: 'non_central_chi_squared(a, b)', stats: 'ncx2(a, b)',
      special: ['chndtr(x, a, b)', '', 'chndtrix(x, a, b)'],
    },
    NoncentralF: {
      rows: ['4, 20, 9, 0..12', '10, 100, 80, 4..16'], boost: 'non_central_f(a, b, c)', stats: 'ncf(a, b, c)',
      special: ['ncfdtr(a, b, c, x)', '', 'ncfdtri(a, b, c, x)'],
    },
    NoncentralT: {
      rows: ['cdf: 18, 2.5, -1..7', '100, 10, 6..15'], boost: 'non_central_t(a, b)', stats: 'nct(a, b)',
      special: ['nctdtr(a, b, x)', 'nctdtr(a, -b, -x)', 'nctdtrit(a, b, x)'],
    },
  },
};

export function tailForm(tails: Tails | undefined, method: Method): string | undefined {
  return tails?.[['cdf', 'survival', 'quantile'].indexOf(method)] || undefined;
}
