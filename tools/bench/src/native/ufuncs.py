"""Times SciPy on whole arrays. server.ts has the protocol, and workloads/ has the forms."""
import re
import sys
import time
import warnings

import numpy as np
from scipy import special

warnings.simplefilter("ignore")


def is_fixed(argument, value):
    return np.ndim(argument) == 0 and argument == value


def load(count, columns, form):
    data = np.frombuffer(sys.stdin.buffer.read(8 * count * columns)).reshape(columns, count).copy()
    # A fixed argument is one number, as a user would pass it.
    args = [column[0] if (column == column[0]).all() else column for column in data]
    names = {**vars(special), "exp": np.exp, "log": np.log, "logaddexp": np.logaddexp, "is_fixed": is_fixed, "x": args[-1]}
    names.update(zip("abcd", args))
    names.update(zip("nm", (arg.astype(np.int64) for arg in args)))
    if re.search(r"\bz\b", form):
        names["z"] = data[-2] + 1j * data[-1]
    if "stats." in form:
        from scipy import stats

        names["stats"] = stats
    return eval("lambda: " + form, names)


def total(result):
    """One double for each element, where a function gives several or a complex one."""
    result = sum(result) if isinstance(result, tuple) else result
    return result.real + result.imag


def fastest(run, milliseconds):
    deadline = time.perf_counter_ns() + 1e6 * milliseconds
    best = np.inf
    while best == np.inf or time.perf_counter_ns() < deadline:
        start = time.perf_counter_ns()
        run()
        best = min(best, time.perf_counter_ns() - start)
    return best


while line := sys.stdin.buffer.readline().decode():
    word, *rest = line.strip().split(" ", 3)
    if word == "load":
        count = int(rest[0])
        run = load(count, int(rest[1]), rest[2])
        answer = total(run())
    else:
        answer = fastest(run, float(rest[0])) / count
    sys.stdout.buffer.write(np.asarray(answer, np.float64).tobytes())
    sys.stdout.buffer.flush()
