"""Reads a function's name, then lines of an argument and a result. Prints the error of each result in ulps, by Arb."""
import math
import sys

from flint import acb, arb, ctx


def elliptic(name):
    return lambda k: getattr(acb(k * k), name)().real


def trigamma(x):
    """Arb takes a step for each unit of a negative x."""
    return (arb.pi() / x.sin_pi()) ** 2 - trigamma(1 - x) if x < 0 else acb(x).polygamma(1).real


K, E = elliptic("elliptic_k"), elliptic("elliptic_e")

FORMULAS = {
    "sinPi": arb.sin_pi,
    "cosPi": arb.cos_pi,
    "cbrt": lambda x: x.sgn() * abs(x).root(3),
    "sqrt1pm1": lambda x: x / ((1 + x).sqrt() + 1),
    "lgamma": lambda x: acb(x).lgamma().real,
    "gamma1pm1": lambda x: (1 + x).gamma() - 1,
    "trigamma": trigamma,
    "erfcx": lambda x: (x * x).exp() * x.erfc(),
    "erfInv": arb.erfinv,
    "erfcInv": arb.erfcinv,
    "expintEi": arb.ei,
    "sinhc": lambda x: x.sinh() / x,
    "log1pmx": lambda x: x.log1p() - x,
    "logit": lambda p: (p / (1 - p)).log(),
    "expit": lambda x: 1 / (1 + (-x).exp()),
    **{f"lambertW{name}": lambda x, k=k: x.lambertw(k) for name, k in [("0", 0), ("m1", -1)]},
    **{f"lambertW{name}Prime": lambda x, k=k: (-x.lambertw(k)).exp() / (1 + x.lambertw(k)) for name, k in [("0", 0), ("m1", -1)]},
    "reciprocalGamma": arb.rgamma,
    "bernoulli": lambda n: arb.bernoulli(int(float(n))),
    "dawson": lambda x: arb.pi().sqrt() / 2 * (-x * x).exp() * x.erfi(),
    "fresnelS": arb.fresnel_s,
    "fresnelC": arb.fresnel_c,
    "sineIntegral": arb.si,
    "cosineIntegral": arb.ci,
    "dilog": lambda x: acb(x).polylog(2).real,
    **{f"airy{name}Zero": lambda m, name=name: getattr(arb, f"airy_{name.lower()}_zero")(int(float(m))) for name in ["Ai", "Bi"]},
    "factorial": arb.fac,
    "doubleFactorial": lambda n: arb(math.prod(range(int(float(n)), 0, -2))),
    "ellipticK": K,
    "ellipticE": E,
    "ellipticD": lambda k: (K(k) - E(k)) / (k * k),
    **{f"bessel{kind}{n}": lambda x, kind=kind, n=n: getattr(x, f"bessel_{kind.lower()}")(n) for kind in "JYIK" for n in (0, 1)},
    **{f"airy{name}": lambda x, i=i: x.airy()[i] for i, name in enumerate(["Ai", "AiPrime", "Bi", "BiPrime"])},
}


def error(formula, x, y):
    """NaN where Arb does not settle, which leaves the point to MPFR."""
    for ctx.prec in (128, 512, 2600):
        value = formula(arb(x))
        if value.rel_accuracy_bits() < 80:
            continue
        nearest = float(value.mid()) if abs(value) < arb(2) ** 1024 else math.copysign(math.inf, float(value.sgn()))
        if math.isinf(nearest) or not math.isfinite(y):
            return 0 if y == nearest else math.inf
        return float(abs(value - y) / math.ulp(nearest))
    return math.nan


name = sys.stdin.readline().strip()
formula = FORMULAS.get(name) or getattr(arb, name)
for line in sys.stdin:
    print(str(error(formula, *map(float, line.split()))).replace("inf", "Infinity"))
