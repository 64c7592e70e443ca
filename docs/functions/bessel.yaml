besselJ:
  formula: 'J_v(x) = \sum_{k=0}^\infty \frac{(-1)^k (x/2)^{v + 2k}}{k! \, \Gamma(v + k + 1)}'
  R: besselJ(x, v)
  Excel: BESSELJ(x, v)
  note: &order R and Excel take the order last, and Excel truncates it to an integer.
besselY:
  formula: 'Y_v(x) = \frac{J_v(x) \cos(v \pi) - J_{-v}(x)}{\sin(v \pi)}'
  R: besselY(x, v)
  Excel: BESSELY(x, v)
  note: *order
besselI:
  formula: 'I_v(x) = \sum_{k=0}^\infty \frac{(x/2)^{v + 2k}}{k! \, \Gamma(v + k + 1)}'
  R: besselI(x, v)
  Excel: BESSELI(x, v)
  note: *order
besselK:
  formula: 'K_v(x) = \int_0^\infty e^{-x \cosh t} \cosh(v t) \,dt'
  R: besselK(x, v)
  Excel: BESSELK(x, v)
  note: *order
besselIScaled: { formula: 'e^{-\lvert x \rvert} I_v(x)', R: 'besselI(x, v, expon.scaled=TRUE)' }
besselKScaled: { formula: 'e^x K_v(x)', R: 'besselK(x, v, expon.scaled=TRUE)' }
besselJPrime: { formula: '\frac{d}{dx} J_v(x)' }
besselYPrime: { formula: '\frac{d}{dx} Y_v(x)' }
besselIPrime: { formula: '\frac{d}{dx} I_v(x)' }
besselKPrime: { formula: '\frac{d}{dx} K_v(x)' }
besselJ0: { formula: 'J_0(x)', R: 'besselJ(x, 0)', Excel: 'BESSELJ(x, 0)', stdlib: besselj0 }
besselJ1: { formula: 'J_1(x)', R: 'besselJ(x, 1)', Excel: 'BESSELJ(x, 1)', stdlib: besselj1 }
besselY0: { formula: 'Y_0(x)', R: 'besselY(x, 0)', Excel: 'BESSELY(x, 0)', stdlib: bessely0 }
besselY1: { formula: 'Y_1(x)', R: 'besselY(x, 1)', Excel: 'BESSELY(x, 1)', stdlib: bessely1 }
besselI0: { formula: 'I_0(x)', R: 'besselI(x, 0)', Excel: 'BESSELI(x, 0)' }
besselI1: { formula: 'I_1(x)', R: 'besselI(x, 1)', Excel: 'BESSELI(x, 1)' }
besselK0: { formula: 'K_0(x)', R: 'besselK(x, 0)', Excel: 'BESSELK(x, 0)' }
besselK1: { formula: 'K_1(x)', R: 'besselK(x, 1)', Excel: 'BESSELK(x, 1)' }

sphericalBesselJ: { formula: 'j_n(x) = \sqrt{\frac{\pi}{2 x}} \, J_{n + 1/2}(x)' }
sphericalBesselY: { formula: 'y_n(x) = \sqrt{\frac{\pi}{2 x}} \, Y_{n + 1/2}(x)' }
sphericalBesselI: { formula: 'i_n(x) = \sqrt{\frac{\pi}{2 x}} \, I_{n + 1/2}(x)' }
sphericalBesselK: { formula: 'k_n(x) = \sqrt{\frac{\pi}{2 x}} \, K_{n + 1/2}(x)' }
sphericalBesselJPrime: { formula: '\frac{d}{dx} j_n(x)' }
sphericalBesselYPrime: { formula: '\frac{d}{dx} y_n(x)' }

hankel1: { formula: 'H^{(1)}_v(x) = J_v(x) + i Y_v(x)' }
hankel2: { formula: 'H^{(2)}_v(x) = J_v(x) - i Y_v(x)' }
sphericalHankel1: { formula: '\sqrt{\frac{\pi}{2 x}} \, H^{(1)}_{v + 1/2}(x)' }
sphericalHankel2: { formula: '\sqrt{\frac{\pi}{2 x}} \, H^{(2)}_{v + 1/2}(x)' }

besselJZero:
  formula: '\text{the } m \text{-th } x > 0 \text{ with } J_v(x) = 0'
  note: &zeros SciPy needs an integer order, and returns the first m zeros.
besselYZero: { formula: '\text{the } m \text{-th } x > 0 \text{ with } Y_v(x) = 0', note: *zeros }
besselJPrimeZero: { formula: '\text{the } m \text{-th } x > 0 \text{ with } J_v^\prime(x) = 0', note: *zeros }
besselYPrimeZero: { formula: '\text{the } m \text{-th } x > 0 \text{ with } Y_v^\prime(x) = 0', note: *zeros }

airyAi: { formula: '\operatorname{Ai}(x) = \frac{1}{\pi} \int_0^\infty \cos(t^3/3 + x t) \,dt' }
airyBi:
  formula: '\operatorname{Bi}(x) = \frac{1}{\pi} \int_0^\infty \left(e^{x t - t^3/3} + \sin(t^3/3 + x t)\right) dt'
airyAiPrime: { formula: '\frac{d}{dx} \operatorname{Ai}(x)' }
airyBiPrime: { formula: '\frac{d}{dx} \operatorname{Bi}(x)' }
airyAiZero:
  formula: '\text{the } m \text{-th } x < 0 \text{ with } \operatorname{Ai}(x) = 0'
  note: &airyZeros SciPy returns four arrays, of which the first holds the first m zeros.
airyBiZero: { formula: '\text{the } m \text{-th } x < 0 \text{ with } \operatorname{Bi}(x) = 0', note: *airyZeros }
