complex.add: { formula: 'a + b', NumPy: a + b, R: a + b, Excel: IMSUM }
complex.sub: { formula: 'a - b', NumPy: a - b, R: a - b, Excel: IMSUB }
complex.mul: { formula: 'a b', NumPy: a * b, R: a * b, Excel: IMPRODUCT }
complex.div: { formula: '\frac{a}{b}', NumPy: a / b, R: a / b, Excel: IMDIV }
complex.conj: { formula: '\bar z', NumPy: conj, R: Conj, Excel: IMCONJUGATE }
complex.abs: { formula: '\lvert z \rvert', NumPy: abs, R: Mod, Excel: IMABS }
complex.arg: { formula: '\arg z', NumPy: angle, R: Arg, Excel: IMARGUMENT }
complex.exp: { formula: 'e^z', NumPy: exp, R: exp, Excel: IMEXP }
complex.log: { formula: '\ln\lvert z \rvert + i \arg z', NumPy: log, R: log, Excel: IMLN }
complex.sqrt: { formula: '\sqrt{z}', NumPy: sqrt, R: sqrt, Excel: IMSQRT }
complex.pow: { formula: 'e^{w \ln z}', NumPy: power, R: z^w, Excel: IMPOWER, note: Excel needs a real w. }
complex.lambertW: { formula: 'W_k(z) = w, \quad w e^w = z' }

complex.gamma: { formula: '\Gamma(z) = \int_0^\infty t^{z-1} e^{-t} \,dt' }
complex.logGamma: { formula: '\ln\Gamma(z) = \int_1^z \psi(t) \,dt' }
complex.digamma: { formula: '\psi(z) = \frac{d}{dz} \ln\Gamma(z)' }
complex.zeta: { formula: '\zeta(s) = \sum_{k=1}^\infty \frac{1}{k^s}' }
complex.erf: { formula: '\operatorname{erf}(z) = \frac{2}{\sqrt\pi} \int_0^z e^{-t^2} \,dt' }
complex.erfc: { formula: '1 - \operatorname{erf}(z)' }
complex.faddeeva: { formula: 'w(z) = e^{-z^2} \operatorname{erfc}(-i z)' }
complex.expintE1: { formula: 'E_1(z) = \int_z^\infty \frac{e^{-t}}{t} \,dt' }

complex.besselJ: { formula: 'J_v(z)' }
complex.besselY: { formula: 'Y_v(z)' }
complex.besselI: { formula: 'I_v(z)' }
complex.besselK: { formula: 'K_v(z)' }
complex.hankel1: { formula: 'H^{(1)}_v(z) = J_v(z) + i Y_v(z)' }
complex.hankel2: { formula: 'H^{(2)}_v(z) = J_v(z) - i Y_v(z)' }
complex.besselJScaled: { formula: 'e^{-\lvert \operatorname{Im} z \rvert} J_v(z)' }
complex.besselYScaled: { formula: 'e^{-\lvert \operatorname{Im} z \rvert} Y_v(z)' }
complex.besselIScaled: { formula: 'e^{-\lvert \operatorname{Re} z \rvert} I_v(z)' }
complex.besselKScaled: { formula: 'e^z K_v(z)' }
complex.hankel1Scaled: { formula: 'e^{-i z} H^{(1)}_v(z)' }
complex.hankel2Scaled: { formula: 'e^{i z} H^{(2)}_v(z)' }
complex.airyAi: { formula: '\operatorname{Ai}(z)' }
complex.airyBi: { formula: '\operatorname{Bi}(z)' }
complex.airyAiPrime: { formula: '\frac{d}{dz} \operatorname{Ai}(z)' }
complex.airyBiPrime: { formula: '\frac{d}{dz} \operatorname{Bi}(z)' }
