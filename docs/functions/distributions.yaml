# The symbols stand for the constructor's parameters, in the order of `symbols`.
ArcsineDistribution:
  symbols: a, b
  formula: 'f(x) = \frac{1}{\pi \sqrt{(x - a) (b - x)}}'
  domain: a < b; a ≤ x ≤ b
  Excel: BETA.DIST(x, 0.5, 0.5, cumulative, min, max)
BernoulliDistribution:
  formula: 'P(X = x) = p^x (1 - p)^{1-x}'
  domain: 0 ≤ p ≤ 1; x = 0 or 1
  Excel: BINOM.DIST(x, 1, p, cumulative)
BetaDistribution:
  formula: 'f(x) = \frac{x^{\alpha-1} (1 - x)^{\beta-1}}{B(\alpha, \beta)}'
  domain: α, β > 0; 0 ≤ x ≤ 1
  Excel: BETA.DIST(x, alpha, beta, cumulative)
BetaBinomialDistribution:
  symbols: n, α, β
  formula: 'P(X = x) = \binom{n}{x} \frac{B(x + \alpha, n - x + \beta)}{B(\alpha, \beta)}'
  domain: Integer n ≥ 0; α, β > 0; x = 0, 1, …, n
BinomialDistribution:
  symbols: n, p
  formula: 'P(X = x) = \binom{n}{x} p^x (1 - p)^{n-x}'
  domain: Integer n ≥ 0; 0 ≤ p ≤ 1; x = 0, 1, …, n
  Excel: BINOM.DIST(x, trials, p, cumulative)
CauchyDistribution:
  symbols: μ, s
  formula: 'f(x) = \frac{1}{\pi} \frac{s}{s^2 + (x - \mu)^2}'
  domain: s > 0; any x
ChiSquaredDistribution:
  symbols: ν
  formula: 'f(x) = \frac{x^{\nu/2-1} e^{-x/2}}{2^{\nu/2} \, \Gamma(\nu/2)}'
  domain: ν > 0; x ≥ 0
  Excel: CHISQ.DIST(x, df, cumulative)
  note: &wholeDf Excel truncates degrees of freedom to integers.
DiscreteUniformDistribution:
  symbols: a, b
  formula: 'P(X = x) = \frac{1}{b - a + 1}'
  domain: Integers a ≤ b; x = a, a + 1, …, b
ExponentialDistribution:
  symbols: λ
  formula: 'f(x) = \lambda e^{-\lambda x}'
  domain: λ > 0; x ≥ 0
  Excel: EXPON.DIST(x, rate, cumulative)
  note: SciPy takes the scale, and the others the rate.
FisherFDistribution:
  symbols: m, n
  formula: 'f(x) = \frac{(m/n)^{m/2} \, x^{m/2-1}}{B(m/2, n/2) \, (1 + m x / n)^{(m + n)/2}}'
  domain: m, n > 0, or infinite; x ≥ 0
  Excel: F.DIST(x, df1, df2, cumulative)
  note: *wholeDf
GammaDistribution:
  symbols: k, s
  formula: 'f(x) = \frac{x^{k-1} e^{-x/s}}{s^k \, \Gamma(k)}'
  domain: k, s > 0; x ≥ 0
  Excel: GAMMA.DIST(x, shape, scale, cumulative)
  note: Unless the scale is named, the second parameter is the rate in R and the location in SciPy.
GeneralizedExtremeValueDistribution:
  symbols: μ, s, ξ
  formula: 'P(X \le x) = \exp\left(-\left(1 + \xi \frac{x - \mu}{s}\right)^{-1/\xi}\right)'
  domain: s > 0; ξ(x - μ) ≥ -s
  note: The shape has the opposite sign in SciPy.
GeneralizedParetoDistribution:
  symbols: μ, s, ξ
  formula: 'P(X > x) = \left(1 + \xi \frac{x - \mu}{s}\right)^{-1/\xi}'
  domain: s > 0; x ≥ μ and ξ(x - μ) ≥ -s
GeometricDistribution:
  formula: 'P(X = x) = p (1 - p)^x'
  domain: 0 < p ≤ 1; x = 0, 1, …
  Excel: NEGBINOM.DIST(x, 1, p, cumulative)
  note: SciPy counts trials, and the others failures.
GumbelDistribution:
  symbols: μ, s
  formula: 'P(X \le x) = \exp\left(-e^{-(x - \mu)/s}\right)'
  domain: s > 0; any x
HoltsmarkDistribution:
  symbols: μ, s
  formula: '\operatorname{E} e^{i t X} = \exp\left(i \mu t - \lvert s t \rvert^{3/2}\right)'
  domain: s > 0; any x
HyperexponentialDistribution:
  symbols: p, λ
  formula: 'f(x) = \sum_i p_i \lambda_i e^{-\lambda_i x}'
  domain: Each p ≥ 0 and λ > 0; x ≥ 0
HypergeometricDistribution:
  symbols: N, K, n
  formula: 'P(X = x) = \binom{K}{x} \binom{N - K}{n - x} \bigg/ \binom{N}{n}'
  domain: Integers K and n from 0 to N; integer x from max(0, n + K - N) to min(n, K)
  Excel: HYPGEOM.DIST(x, draws, successes, population, cumulative)
InverseChiSquaredDistribution:
  symbols: ν, s
  formula: 'f(x) = \frac{(\nu s / 2)^{\nu/2}}{\Gamma(\nu/2)} x^{-\nu/2-1} e^{-\nu s / (2 x)}'
  domain: ν, s > 0; x ≥ 0
InverseGammaDistribution:
  symbols: k, s
  formula: 'f(x) = \frac{s^k}{\Gamma(k)} x^{-k-1} e^{-s/x}'
  domain: k, s > 0; x ≥ 0
InverseGaussianDistribution:
  symbols: μ, λ
  formula: 'f(x) = \sqrt{\frac{\lambda}{2 \pi x^3}} \exp\left(-\frac{\lambda (x - \mu)^2}{2 \mu^2 x}\right)'
  domain: μ, λ > 0; x ≥ 0
KolmogorovSmirnovDistribution:
  formula: 'P(X > x) = 2 \sum_{k=1}^\infty (-1)^{k-1} e^{-2 n k^2 x^2}'
  domain: n > 0; x ≥ 0
KumaraswamyDistribution:
  formula: 'P(X > x) = (1 - x^a)^b'
  domain: a, b > 0; 0 ≤ x ≤ 1
LandauDistribution:
  symbols: μ, s
  formula: '\operatorname{E} e^{i t X} = \exp\left(i \mu t - \lvert s t \rvert - \frac{2 i}{\pi} s t \ln\lvert t \rvert\right)'
  domain: s > 0; any x
LaplaceDistribution:
  symbols: μ, s
  formula: 'f(x) = \frac{1}{2 s} e^{-\lvert x - \mu \rvert / s}'
  domain: s > 0; any x
LogisticDistribution:
  symbols: μ, s
  formula: 'P(X \le x) = \frac{1}{1 + e^{-(x - \mu)/s}}'
  domain: s > 0; any x
LogNormalDistribution:
  formula: 'f(x) = \frac{1}{x \sigma \sqrt{2 \pi}} \exp\left(-\frac{(\ln x - \mu)^2}{2 \sigma^2}\right)'
  domain: σ > 0; x ≥ 0
  Excel: LOGNORM.DIST(x, mu, sigma, cumulative)
MapAiryDistribution:
  symbols: μ, s
  formula: '\operatorname{E} e^{i t X} = \exp\left(i \mu t - \lvert s t \rvert^{3/2} (1 + i \operatorname{sgn} t)\right)'
  domain: s > 0; any x
NegativeBinomialDistribution:
  symbols: r, p
  formula: 'P(X = x) = \binom{x + r - 1}{x} p^r (1 - p)^x'
  domain: r > 0; 0 < p ≤ 1; x = 0, 1, …
  Excel: NEGBINOM.DIST(x, successes, p, cumulative)
  note: Excel truncates the successes to an integer.
NoncentralBetaDistribution:
  formula: 'P(X \le x) = \sum_{k=0}^\infty \frac{e^{-\lambda/2} (\lambda/2)^k}{k!} I_x(\alpha + k, \beta)'
  domain: α, β > 0; λ ≥ 0; 0 ≤ x ≤ 1
NoncentralChiSquaredDistribution:
  symbols: ν, λ
  formula: 'P(X \le x) = \sum_{k=0}^\infty \frac{e^{-\lambda/2} (\lambda/2)^k}{k!} P(\nu/2 + k, x/2)'
  domain: ν > 0; λ ≥ 0; x ≥ 0
NoncentralFDistribution:
  symbols: m, n, λ
  formula: 'X = \frac{\chi^2_m(\lambda) / m}{\chi^2_n / n}'
  domain: m > 0; n > 0, or infinite; λ ≥ 0; x ≥ 0
NoncentralTDistribution:
  symbols: ν, δ
  formula: 'X = \frac{Z + \delta}{\sqrt{\chi^2_\nu / \nu}}'
  domain: ν > 0, or infinite; any x
NormalDistribution:
  symbols: μ, σ
  formula: 'f(x) = \frac{1}{\sigma \sqrt{2 \pi}} \exp\left(-\frac{(x - \mu)^2}{2 \sigma^2}\right)'
  domain: σ > 0; any x
  Excel: NORM.DIST(x, mean, sd, cumulative)
ParetoDistribution:
  symbols: s, α
  formula: 'P(X > x) = \left(\frac{s}{x}\right)^\alpha'
  domain: s, α > 0; x ≥ s
PertDistribution:
  symbols: a, c, b
  formula: 'f(x) \propto (x - a)^{4 (c - a)/(b - a)} (b - x)^{4 (b - c)/(b - a)}'
  domain: a ≤ c ≤ b, a < b; a ≤ x ≤ b
  Excel: BETA.DIST(x, a, 6 - a, cumulative, lower, upper)
  note: In those calls w = upper - lower, and a = 1 + 4(mode - lower)/w.
PoissonDistribution:
  symbols: λ
  formula: 'P(X = x) = \frac{\lambda^x e^{-\lambda}}{x!}'
  domain: λ ≥ 0; x = 0, 1, …
  Excel: POISSON.DIST(x, mean, cumulative)
RayleighDistribution:
  formula: 'P(X > x) = e^{-x^2 / (2 \sigma^2)}'
  domain: σ > 0; x ≥ 0
  Excel: WEIBULL.DIST(x, 2, sigma * SQRT(2), cumulative)
SasPoint5Distribution:
  symbols: μ, s
  formula: '\operatorname{E} e^{i t X} = \exp\left(i \mu t - \lvert s t \rvert^{1/2}\right)'
  domain: s > 0; any x
SkewNormalDistribution:
  symbols: μ, s, α
  formula: 'f(x) = \frac{e^{-(x - \mu)^2 / (2 s^2)}}{s \sqrt{2 \pi}} \operatorname{erfc}\left(-\alpha \frac{x - \mu}{s \sqrt{2}}\right)'
  domain: s > 0; any x
StudentizedRangeDistribution:
  symbols: k, ν
  formula: 'X = \frac{\max(Z_1, \dots, Z_k) - \min(Z_1, \dots, Z_k)}{\sqrt{\chi^2_\nu / \nu}}'
  domain: Integer k from 2 to 1e6; ν > 0, or infinite; x ≥ 0
  note: R has only ptukey and qtukey.
StudentTDistribution:
  symbols: ν
  formula: 'f(x) = \frac{(1 + x^2/\nu)^{-(\nu + 1)/2}}{\sqrt{\nu} \, B(1/2, \nu/2)}'
  domain: ν > 0, or infinite; any x
  Excel: T.DIST(x, df, cumulative)
  note: *wholeDf
TriangularDistribution:
  symbols: a, c, b
  formula: 'f(x) = \frac{2}{b - a} \min\left(\frac{x - a}{c - a}, \frac{b - x}{b - c}\right)'
  domain: a ≤ c ≤ b, a < b; a ≤ x ≤ b
  note: In that call w = upper - lower.
UniformDistribution:
  symbols: a, b
  formula: 'f(x) = \frac{1}{b - a}'
  domain: a < b; a ≤ x ≤ b
VonMisesDistribution:
  symbols: μ, κ
  formula: 'f(x) = \frac{e^{\kappa \cos(x - \mu)}}{2 \pi I_0(\kappa)}'
  domain: κ ≥ 0; μ - π ≤ x ≤ μ + π
WeibullDistribution:
  symbols: k, s
  formula: 'P(X > x) = e^{-(x/s)^k}'
  domain: k, s > 0; x ≥ 0
  Excel: WEIBULL.DIST(x, shape, scale, cumulative)
