"""Times the fit of one SciPy law on the doubles of standard input, and prints the seconds and the estimates."""
import json
import sys
import time

import numpy
from scipy import stats

name, rounds, fixed = sys.argv[1], int(sys.argv[2]), json.loads(sys.argv[3])
data = numpy.frombuffer(sys.stdin.buffer.read())
times = []
while len(times) < rounds and sum(times) < 3:
    start = time.perf_counter()
    estimates = getattr(stats, name).fit(data, **fixed)
    times.append(time.perf_counter() - start)
print(json.dumps([min(times), *map(float, estimates)]))
