gamma:
  formula: '\Gamma(x) = \int_0^\infty t^{x-1} e^{-t} \,dt'
  SciPy: gamma
  R: gamma
  Excel: GAMMA
  stdlib: gamma
  jstat: gammafn
lgamma:
  formula: '\ln\lvert\Gamma(x)\rvert'
  Boost: lgamma
  R: lgamma
  Excel: GAMMALN
  stdlib: gammaln
  jstat: gammaln
  note: Excel needs x > 0.
gammaSign: { formula: '\operatorname{sgn} \Gamma(x)' }
gammaF32: { formula: '\Gamma(x)', Boost: tgamma(float(x)), SciPy: gamma(numpy.float32(x)) }
reciprocalGamma: { formula: '\frac{1}{\Gamma(x)}' }
gamma1pm1: { formula: '\Gamma(1 + x) - 1' }
digamma: { formula: '\psi(x) = \frac{d}{dx} \ln\Gamma(x)', Boost: digamma, R: digamma, stdlib: digamma }
trigamma:
  { formula: '\psi_1(x) = \sum_{k=0}^\infty \frac{1}{(x + k)^2}', Boost: trigamma, R: trigamma, stdlib: trigamma }
polygamma: { formula: '\psi_n(x) = \frac{d^n}{dx^n} \psi(x)', Boost: polygamma, SciPy: polygamma, R: 'psigamma(x, n)' }
gammaRatio: { formula: '\frac{\Gamma(a)}{\Gamma(b)}', SciPy: 'poch(b, a - b)' }
gammaDeltaRatio: { formula: '\frac{\Gamma(a)}{\Gamma(a + \delta)}', SciPy: '1 / poch(a, delta)' }
beta:
  formula: 'B(a, b) = \frac{\Gamma(a) \Gamma(b)}{\Gamma(a + b)}'
  Boost: beta
  SciPy: beta
  R: beta
  stdlib: beta
  jstat: betafn
lbeta: { formula: '\ln B(a, b)', R: lbeta, stdlib: betaln, jstat: betaln }
factorial: { formula: 'n! = \prod_{k=1}^n k', Boost: factorial<double>, SciPy: factorial, R: factorial, Excel: FACT }
uncheckedFactorial: { formula: 'n!' }
doubleFactorial: { formula: 'n!! = n (n - 2) (n - 4) \cdots', Boost: double_factorial<double>, Excel: FACTDOUBLE }
risingFactorial: { formula: '(x)_n = \frac{\Gamma(x + n)}{\Gamma(x)}', stdlib: risingFactorial }
fallingFactorial: { formula: '\frac{\Gamma(x + 1)}{\Gamma(x - n + 1)}', SciPy: 'poch(x - n + 1, n)' }
binomialCoefficient:
  formula: '\binom{n}{k} = \frac{n!}{k! (n - k)!}'
  R: choose
  Excel: COMBIN
  stdlib: binomcoef
  jstat: combination
generalizedBinomial:
  formula: '\frac{\Gamma(x + 1)}{\Gamma(k + 1) \Gamma(x - k + 1)}'
  R: choose
  note: R rounds k to an integer.
bernoulli:
  formula: '\frac{t}{e^t - 1} = \sum_{n=0}^\infty B_n \frac{t^n}{n!}'
  stdlib: bernoulli
  note: Boost has the even n only.

erf:
  formula: '\operatorname{erf}(x) = \frac{2}{\sqrt\pi} \int_0^x e^{-t^2} \,dt'
  Boost: erf
  SciPy: erf
  R: 2 * pnorm(x * sqrt(2)) - 1
  Excel: ERF
  stdlib: erf
  jstat: erf
erfc:
  formula: '\operatorname{erfc}(x) = \frac{2}{\sqrt\pi} \int_x^\infty e^{-t^2} \,dt'
  Boost: erfc
  SciPy: erfc
  R: 2 * pnorm(-x * sqrt(2))
  Excel: ERFC
  stdlib: erfc
  jstat: erfc
erfcx: { formula: 'e^{x^2} \operatorname{erfc}(x)' }
erfInv:
  formula: 'x \text{ such that } \operatorname{erf}(x) = p'
  SciPy: erfinv
  R: qnorm((1 + p) / 2) / sqrt(2)
  Excel: NORM.S.INV((1 + p) / 2) / SQRT(2)
  stdlib: erfinv
erfcInv:
  formula: 'x \text{ such that } \operatorname{erfc}(x) = q'
  SciPy: erfcinv
  R: -qnorm(q / 2) / sqrt(2)
  Excel: -NORM.S.INV(q / 2) / SQRT(2)
  stdlib: erfcinv
  jstat: erfcinv
dawson: { formula: 'e^{-x^2} \int_0^x e^{t^2} \,dt' }
erfi: { formula: '\frac{2}{\sqrt\pi} \int_0^x e^{t^2} \,dt' }
fresnelS: { formula: 'S(x) = \int_0^x \sin\frac{\pi t^2}{2} \,dt', stdlib: fresnels }
fresnelC: { formula: 'C(x) = \int_0^x \cos\frac{\pi t^2}{2} \,dt', stdlib: fresnelc }
voigt:
  formula: '\int_{-\infty}^\infty \frac{e^{-t^2 / (2 \sigma^2)}}{\sigma \sqrt{2 \pi}} \frac{\gamma / \pi}{(x - t)^2 + \gamma^2} \,dt'
owensT: { formula: 'T(h, a) = \frac{1}{2 \pi} \int_0^a \frac{e^{-h^2 (1 + t^2) / 2}}{1 + t^2} \,dt' }

zeta: { formula: '\zeta(s) = \sum_{k=1}^\infty \frac{1}{k^s}', Boost: zeta, SciPy: zeta }
hurwitzZeta: { formula: '\zeta(s, a) = \sum_{k=0}^\infty \frac{1}{(a + k)^s}', note: SciPy needs s > 1. }
dilog: { formula: '\operatorname{Li}_2(x) = -\int_0^x \frac{\ln(1 - t)}{t} \,dt', stdlib: spence(1 - x) }
expintEi: { formula: '\operatorname{Ei}(x) = \operatorname{p.v.} \int_{-\infty}^x \frac{e^t}{t} \,dt' }
expintEn: { formula: 'E_n(x) = \int_1^\infty \frac{e^{-x t}}{t^n} \,dt' }
expintE: { formula: 'E_v(x) = \int_1^\infty \frac{e^{-x t}}{t^v} \,dt' }
sineIntegral: { formula: '\operatorname{Si}(x) = \int_0^x \frac{\sin t}{t} \,dt', stdlib: 'sici(x)[0]' }
cosineIntegral: { formula: '\operatorname{Ci}(x) = -\int_x^\infty \frac{\cos t}{t} \,dt', stdlib: 'sici(x)[1]' }

gammaP:
  formula: 'P(a, x) = \frac{1}{\Gamma(a)} \int_0^x t^{a-1} e^{-t} \,dt'
  R: pgamma(x, a)
  Excel: GAMMA.DIST(x, a, 1, TRUE)
  stdlib: gammainc(x, a)
  jstat: lowRegGamma
gammaQ:
  formula: 'Q(a, x) = \frac{1}{\Gamma(a)} \int_x^\infty t^{a-1} e^{-t} \,dt'
  R: pgamma(x, a, lower.tail=FALSE)
  Excel: 1 - GAMMA.DIST(x, a, 1, TRUE)
  stdlib: gammainc(x, a, true, true)
logGammaP: { formula: '\ln P(a, x)', R: 'pgamma(x, a, log.p=TRUE)' }
logGammaQ: { formula: '\ln Q(a, x)', R: 'pgamma(x, a, lower.tail=FALSE, log.p=TRUE)' }
gammaLower:
  formula: '\gamma(a, x) = \int_0^x t^{a-1} e^{-t} \,dt'
  SciPy: gammainc(a, x) * gamma(a)
  R: pgamma(x, a) * gamma(a)
  stdlib: gammainc(x, a, false)
  jstat: gammap
gammaUpper:
  formula: '\Gamma(a, x) = \int_x^\infty t^{a-1} e^{-t} \,dt'
  SciPy: gammaincc(a, x) * gamma(a)
  R: pgamma(x, a, lower.tail=FALSE) * gamma(a)
gammaPDerivative:
  formula: '\frac{x^{a-1} e^{-x}}{\Gamma(a)}'
  SciPy: stats.gamma.pdf(x, a)
  R: dgamma(x, a)
  Excel: GAMMA.DIST(x, a, 1, FALSE)
gammaPInv:
  formula: 'x \text{ such that } P(a, x) = p'
  R: qgamma(p, a)
  Excel: GAMMA.INV(p, a, 1)
  stdlib: gammaincinv(p, a)
  jstat: gammapinv(p, a)
gammaQInv:
  formula: 'x \text{ such that } Q(a, x) = q'
  R: qgamma(q, a, lower.tail=FALSE)
  Excel: GAMMA.INV(1 - q, a, 1)
gammaPInvA: { formula: 'a \text{ such that } P(a, x) = p', SciPy: 'gdtrib(1, p, x)' }
gammaQInvA: { formula: 'a \text{ such that } Q(a, x) = q', SciPy: 'gdtrib(1, 1 - q, x)' }

ibeta:
  formula: 'I_x(a, b) = \frac{1}{B(a, b)} \int_0^x t^{a-1} (1 - t)^{b-1} \,dt'
  Boost: ibeta
  R: pbeta(x, a, b)
  Excel: BETA.DIST(x, a, b, TRUE)
  stdlib: betainc(x, a, b)
  jstat: ibeta(x, a, b)
ibetac:
  formula: '1 - I_x(a, b)'
  Boost: ibetac
  R: pbeta(x, a, b, lower.tail=FALSE)
  Excel: 1 - BETA.DIST(x, a, b, TRUE)
ibetaDerivative:
  formula: '\frac{x^{a-1} (1 - x)^{b-1}}{B(a, b)}'
  SciPy: stats.beta.pdf(x, a, b)
  R: dbeta(x, a, b)
  Excel: BETA.DIST(x, a, b, FALSE)
betaLower:
  formula: 'B_x(a, b) = \int_0^x t^{a-1} (1 - t)^{b-1} \,dt'
  SciPy: betainc(a, b, x) * beta(a, b)
  R: pbeta(x, a, b) * beta(a, b)
  stdlib: betainc(x, a, b, false)
betaUpper:
  formula: '\int_x^1 t^{a-1} (1 - t)^{b-1} \,dt'
  SciPy: betaincc(a, b, x) * beta(a, b)
  R: pbeta(x, a, b, lower.tail=FALSE) * beta(a, b)
ibetaInv:
  formula: 'x \text{ such that } I_x(a, b) = p'
  R: qbeta(p, a, b)
  Excel: BETA.INV(p, a, b)
  stdlib: betaincinv(p, a, b)
  jstat: ibetainv(p, a, b)
ibetacInv:
  formula: 'x \text{ such that } 1 - I_x(a, b) = q'
  R: qbeta(q, a, b, lower.tail=FALSE)
  Excel: BETA.INV(1 - q, a, b)
ibetaInvA: { formula: 'a \text{ such that } I_x(a, b) = p', note: 'SciPy takes (p, b, x).' }
ibetaInvB: { formula: 'b \text{ such that } I_x(a, b) = p', note: 'SciPy takes (a, p, x).' }
ibetacInvA: { formula: 'a \text{ such that } 1 - I_x(a, b) = q', SciPy: 'btdtria(1 - q, b, x)' }
ibetacInvB: { formula: 'b \text{ such that } 1 - I_x(a, b) = q', SciPy: 'btdtrib(a, 1 - q, x)' }
