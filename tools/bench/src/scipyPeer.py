"""Runs SciPy on functions that stay in the calling process, so that both contestants get the same bits.

Each line is a word and numbers. The name of a method starts a run, "at" asks for values, and "done" gives the result.
"""
import sys
import warnings

import numpy
import scipy
from scipy import integrate
from scipy.optimize import minimize

warnings.simplefilter("ignore")


def say(word, numbers):
    print(word, *(repr(float(x)).replace("inf", "Infinity") for x in numbers), flush=True)


def ask(x):
    say("at", x)
    return [float(word) for word in sys.stdin.readline().split()[1:]]


def run_quad(a, b, tolerance):
    value, _, _, *complaint = integrate.quad(lambda x: ask([x])[0], a, b, epsabs=tolerance, epsrel=0, limit=1000, full_output=1)
    return value, not complaint


def run_lbfgs(tolerance, *start):
    def value_and_gradient(x):
        value, *gradient = ask(x)
        return value, numpy.array(gradient)

    result = minimize(value_and_gradient, start, jac=True, method="L-BFGS-B", options={"gtol": tolerance, "ftol": 0})
    return result.fun, result.success


def run_derivative(x):
    from scipy.differentiate import derivative

    result = derivative(numpy.vectorize(lambda t: ask([t])[0], otypes=[float]), x)
    return result.df, result.success


def run_cubature(dimension, tolerance, most):
    """Genz and Malik's rule as in sf, since the default one takes 21 points on each axis."""
    n = int(dimension)
    limit = int(most / 2**n / (2**n + 2 * n * n + 2 * n + 1) / 2)
    f = lambda points: numpy.array([ask(x)[0] for x in points])
    result = integrate.cubature(f, [0] * n, [1] * n, rule="genz-malik", rtol=tolerance, max_subdivisions=limit)
    return result.estimate, result.status == "converged"


print("scipy", scipy.__version__, flush=True)
for line in iter(sys.stdin.readline, ""):
    word, *numbers = line.split()
    say("done", globals()[f"run_{word}"](*map(float, numbers)))
