# These take functions, laws or data. Their errors depend on what they are given, so none needs a formula, domain or bound.
evaluatePolynomial: { formula: '\sum_k c_k x^k', Excel: 'SERIESSUM(x, 0, 1, coefficients)' }
evaluateRational: { formula: '\sum_k a_k x^k \Big/ \sum_k b_k x^k' }
compilePolynomial: { NumPy: polynomial.Polynomial }
compileRational: {}
sumSeries: { formula: '\sum_{k=0}^\infty t_k' }
continuedFraction: { formula: 'b_0 + \cfrac{a_1}{b_1 + \cfrac{a_2}{b_2 + \cdots}}' }
findRoot: { formula: &root 'x \text{ such that } f(x) = 0', R: 'uniroot(f, interval, extendInt="yes")' }
toms748: { formula: *root, R: uniroot }
newton: { formula: *root, SciPy: optimize.newton }
halley: { formula: *root, SciPy: 'optimize.newton(f, guess, fprime, fprime2=fprime2)' }
ulp: {}
nextAfter: { Boost: nextafter, NumPy: nextafter }
ulpDistance: { Boost: float_distance, note: The distance has a sign in Boost. }
seededRandom: { R: set.seed, note: The stream of R is another one. }
numericCast: {}
lexicalCast: {}
polymorphicCast: {}
polymorphicDowncast: {}

chebyshevSeries: { formula: '\sum_k c_k T_k(x)', note: Boost halves c₀. }
polynomialRoots: { formula: 'z \text{ such that } \sum_k c_k z^k = 0', R: polyroot }

truncate: { formula: 'X \mid \text{lower} \le X \le \text{upper}' }
mixture: { formula: 'f(x) = \sum_i w_i f_i(x) \Big/ \sum_i w_i' }
locationScale: { formula: '\text{location} + \text{scale} \cdot X' }
fit:
  {
    formula: '\operatorname*{arg\,max}_\theta \sum_i \ln f(x_i; \theta)',
    SciPy: stats.rv_continuous.fit,
    R: MASS::fitdistr,
  }
goodnessOfFit: { SciPy: stats.goodness_of_fit, R: ks.test }
fromQuantiles: { formula: '\theta \text{ such that } P(X \le x_i; \theta) = p_i' }
findParameter: { formula: 't \text{ such that } P(X \le x; t) = p' }

integrate: { formula: &integral '\int_a^b f(x) \,dx', R: integrate }
tanhSinh: { formula: *integral }
expSinh: { formula: '\int_a^\infty f(x) \,dx' }
sinhSinh: { formula: '\int_{-\infty}^\infty f(x) \,dx' }
gaussKronrod: { formula: *integral, R: integrate }
gaussLegendre: { formula: *integral }
trapezoidal: { formula: *integral, note: SciPy takes samples in place of a function. }
fourierSin: { formula: '\int_0^\infty f(x) \sin(\omega x) \,dx' }
fourierCos: { formula: '\int_0^\infty f(x) \cos(\omega x) \,dx' }
principalValue: { formula: '\operatorname{p.v.} \int_a^b \frac{f(x)}{x - \text{pole}} \,dx' }
cubature: { formula: '\int_{a_1}^{b_1} \cdots \int_{a_n}^{b_n} f(x) \,dx_n \cdots dx_1' }
gaussLegendreRule: { formula: '\int_{-1}^1 f(x) \,dx \approx \sum_i w_i f(x_i)' }
gaussJacobiRule: { formula: '\int_{-1}^1 (1 - x)^\alpha (1 + x)^\beta f(x) \,dx \approx \sum_i w_i f(x_i)' }
gaussLaguerreRule: { formula: '\int_0^\infty x^\alpha e^{-x} f(x) \,dx \approx \sum_i w_i f(x_i)' }
gaussHermiteRule: { formula: '\int_{-\infty}^\infty e^{-x^2} f(x) \,dx \approx \sum_i w_i f(x_i)' }

minimize: { formula: &minimum '\operatorname*{arg\,min}_x f(x)', R: optim }
brentMinimize: { formula: *minimum, R: optimize }
Lbfgs: { R: 'optim(start, objective, method="L-BFGS-B")' }
NelderMead: { R: 'optim(start, objective, method="Nelder-Mead")' }
GradientDescent: {}
Nesterov: {}
DifferentialEvolution: {}
CmaEs: {}
curveFit:
  formula: '\operatorname*{arg\,min}_\theta \sum_i \left(\frac{y_i - f(x_i, \theta)}{\sigma_i}\right)^2'
  R: nls
  note: A sigma is absolute, as under absolute_sigma=True in SciPy.
leastSquares: { formula: '\operatorname*{arg\,min}_\theta \sum_i r_i(\theta)^2' }
derivative: { formula: '\frac{d^n f}{dx^n}' }
gradient: { formula: '\frac{\partial f}{\partial x_i}', SciPy: optimize.approx_fprime }
jacobian: { formula: '\frac{\partial f_i}{\partial x_j}' }
hessian: { formula: '\frac{\partial^2 f}{\partial x_i \, \partial x_j}', R: optimHess }
gradientNorm: {}
objectiveChange: {}
relativeObjectiveChange: {}
maxIterations: {}
wallClock: {}
onAbort: {}
anyOf: {}
unconstrained: {}
box: { SciPy: optimize.Bounds }
nonNegative: {}
unitSphere: {}
l2Ball: {}
l1Ball: {}
l1BallProjection: {}
simplex: {}
simplexProjection: {}
