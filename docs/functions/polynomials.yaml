hermite: { formula: 'H_n(x) = (-1)^n e^{x^2} \frac{d^n}{dx^n} e^{-x^2}' }
legendreP: { formula: 'P_n(x) = \frac{1}{2^n n!} \frac{d^n}{dx^n} (x^2 - 1)^n' }
legendrePPrime: { formula: '\frac{d}{dx} P_n(x)', SciPy: 'legendre_p(n, x, diff_n=1)[1]' }
legendreQ:
  formula: 'Q_n(x) = \frac12 \operatorname{p.v.} \int_{-1}^1 \frac{P_n(t)}{x - t} \,dt'
  note: SciPy returns the values and the derivatives of every degree up to n.
assocLegendreP: { formula: 'P_n^m(x) = (-1)^m (1 - x^2)^{m/2} \frac{d^m}{dx^m} P_n(x)' }
laguerre: { formula: 'L_n(x) = \sum_{k=0}^n \binom{n}{k} \frac{(-x)^k}{k!}' }
assocLaguerre:
  formula: 'L_n^{(\alpha)}(x) = \sum_{k=0}^n \binom{n + \alpha}{n - k} \frac{(-x)^k}{k!}'
  note: The m of Boost is α, and must be an integer from 0 up.
chebyshevT: { formula: 'T_n(\cos\theta) = \cos(n \theta)' }
chebyshevU: { formula: 'U_n(\cos\theta) = \frac{\sin((n + 1) \theta)}{\sin\theta}' }
chebyshevTPrime: { formula: '\frac{d}{dx} T_n(x)' }
gegenbauer: { formula: '\frac{1}{(1 - 2 x t + t^2)^\lambda} = \sum_{n=0}^\infty C_n^{(\lambda)}(x) \, t^n' }
gegenbauerPrime: { formula: '\frac{d}{dx} C_n^{(\lambda)}(x)' }
jacobiP:
  formula: 'P_n^{(\alpha, \beta)}(x) = \frac{1}{2^n} \sum_{k=0}^n \binom{n + \alpha}{n - k} \binom{n + \beta}{k} (x - 1)^k (x + 1)^{n-k}'
jacobiPPrime: { formula: '\frac{d}{dx} P_n^{(\alpha, \beta)}(x)' }

sphericalHarmonic:
  formula: 'Y_n^m(\theta, \phi) = \sqrt{\frac{2n + 1}{4 \pi} \frac{(n - m)!}{(n + m)!}} \, P_n^m(\cos\theta) \, e^{i m \phi}'
  note: The sph_harm of older SciPy took (m, n, phi, theta).
sphericalHarmonicRe: { formula: '\operatorname{Re} Y_n^m(\theta, \phi)' }
sphericalHarmonicIm: { formula: '\operatorname{Im} Y_n^m(\theta, \phi)' }
sphericalHarmonicsUpTo:
  formula: 'Y_l^m(\theta, \phi), \quad \lvert m \rvert \le l \le n'
  note: SciPy also takes the greatest order, and returns a matrix.

hermiteNext: { formula: '2 x H_n - 2 n H_{n-1}' }
legendreNext: { formula: '\frac{(2n + 1) x P_n - n P_{n-1}}{n + 1}' }
laguerreNext: { formula: '\frac{(2n + 1 - x) L_n - n L_{n-1}}{n + 1}' }
chebyshevNext: { formula: '2 x T_n - T_{n-1}' }
