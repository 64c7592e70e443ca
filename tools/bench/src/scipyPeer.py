"""Runs SciPy on functions that stay in the calling process, so that both contestants get the same bits.

Each line is a word and numbers. "quad" or "lbfgs" starts a run, "at" asks for values, and "done" gives the result.
"""
import sys
import warnings

import numpy
import scipy
from scipy.integrate import quad
from scipy.optimize import minimize

warnings.simplefilter("ignore")


def say(word, numbers):
    print(word, *(repr(float(x)).replace("inf", "Infinity") for x in numbers), flush=True)


def ask(x):
    say("at", x)
    return [float(word) for word in sys.stdin.readline().split()[1:]]


def run_quad(a, b, tolerance):
    value, _, _, *complaint = quad(lambda x: ask([x])[0], a, b, epsabs=tolerance, epsrel=0, limit=1000, full_output=1)
    return value, not complaint


def run_lbfgs(tolerance, *start):
    def value_and_gradient(x):
        value, *gradient = ask(x)
        return value, numpy.array(gradient)

    result = minimize(value_and_gradient, start, jac=True, method="L-BFGS-B", options={"gtol": tolerance, "ftol": 0})
    return result.fun, result.success


print("scipy", scipy.__version__, flush=True)
for line in iter(sys.stdin.readline, ""):
    word, *numbers = line.split()
    say("done", {"quad": run_quad, "lbfgs": run_lbfgs}[word](*map(float, numbers)))
