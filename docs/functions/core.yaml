exp: { formula: 'e^x', NumPy: exp, R: exp, Excel: EXP }
expm1: { formula: 'e^x - 1', Boost: expm1, SciPy: expm1, R: expm1 }
log: { formula: '\ln x', NumPy: log, R: log, Excel: LN }
log1p: { formula: '\ln(1 + x)', Boost: log1p, SciPy: log1p, R: log1p }
log1pmx: { formula: '\ln(1 + x) - x', Boost: log1pmx, stdlib: log1pmx }
pow: { formula: 'x^y', NumPy: power, R: x^y, Excel: POWER }
powm1: { formula: 'x^y - 1', Boost: powm1, SciPy: powm1 }
powInt: { formula: 'x^n', NumPy: power, R: x^n, Excel: POWER }
sqrt1pm1: { formula: '\sqrt{1 + x} - 1', Boost: sqrt1pm1 }
cbrt: { formula: '\sqrt[3]{x}', Boost: cbrt, SciPy: cbrt }
hypot: { formula: '\sqrt{x^2 + y^2}', Boost: hypot, NumPy: hypot }
sin: { formula: '\sin x', NumPy: sin, R: sin, Excel: SIN }
cos: { formula: '\cos x', NumPy: cos, R: cos, Excel: COS }
sinPi: { formula: '\sin(\pi x)', R: sinpi }
cosPi: { formula: '\cos(\pi x)', R: cospi }
sinc: { formula: '\frac{\sin x}{x}', SciPy: sinc(x / pi), stdlib: sinc(x / PI) }
sinhc: { formula: '\frac{\sinh x}{x}' }
asinh: { formula: '\ln\left(x + \sqrt{x^2 + 1}\right)', Boost: asinh, NumPy: arcsinh, R: asinh, Excel: ASINH }
acosh: { formula: '\ln\left(x + \sqrt{x^2 - 1}\right)', Boost: acosh, NumPy: arccosh, R: acosh, Excel: ACOSH }
atanh: { formula: '\frac12 \ln\frac{1 + x}{1 - x}', Boost: atanh, NumPy: arctanh, R: atanh, Excel: ATANH }
logit: { formula: '\ln\frac{p}{1 - p}', R: qlogis, stdlib: logit }
expit: { formula: '\frac{1}{1 + e^{-x}}', R: plogis, stdlib: expit }
logAddExp: { formula: '\ln(e^x + e^y)', Boost: logaddexp, stdlib: logaddexp }
logSumExp: { formula: '\ln \sum_i e^{x_i}', Boost: logsumexp }
agm:
  formula: '\frac{\pi}{2} \bigg/ \int_0^{\pi/2} \frac{dt}{\sqrt{x^2 \cos^2 t + y^2 \sin^2 t}}'
  Boost: tools::agm
  note: The formula is for positive arguments. Negative ones change the sign.
lambertW0: { formula: 'W_0(x) = w \ge -1, \quad w e^w = x' }
lambertW0Prime: { formula: '\frac{W_0(x)}{x (1 + W_0(x))}' }
lambertWm1: { formula: 'W_{-1}(x) = w \le -1, \quad w e^w = x' }
lambertWm1Prime: { formula: '\frac{W_{-1}(x)}{x (1 + W_{-1}(x))}' }
