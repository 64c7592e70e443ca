import { ieee } from '@sf/core';
import { hardArguments } from '@sf/tools-testing';
import { FIGURES, make, NAMES, POINT_METHODS, seeded, sf } from './laws';

const RANGES = {
  pdf: [0, Infinity],
  cdf: [0, 1],
  survival: [0, 1],
  logCdf: [-Infinity, 0],
  logSurvival: [-Infinity, 0],
  hazard: [0, Infinity],
  cumulativeHazard: [0, Infinity],
  variance: [0, Infinity],
  standardDeviation: [0, Infinity],
  kurtosis: [1 - 1e-15, Infinity],
};
const WITHIN_SUPPORT = ['quantile', 'inverseSurvival', 'median', 'mode', 'random'];

/** A default policy would throw these. A failure to converge stays NaN, and so counts as a fault. */
const MARK = 0.123456;
const marking = { ...ieee, domainError: () => MARK, poleError: () => MARK };

const POINTS = hardArguments(1).flat();

test.each(NAMES)('any doubles give %s a result in range or a clear error', (name) => {
  const arity = sf[`${name}Distribution`].length;
  const random = seeded(1);
  const faults = [];
  for (const args of hardArguments(
    arity,
    name.startsWith('Noncentral') ? Number(process.env.SF_DRAWS ?? 200) : undefined,
  )) {
    const law = make(name, ...args, marking);
    const isSound = !args.includes(NaN);
    const x = POINTS[Math.floor(random() * POINTS.length)];
    for (const method of [...POINT_METHODS, ...FIGURES, 'random']) {
      const y = method === 'random' ? law.random(random) : law[method](x);
      const [least, most] = WITHIN_SUPPORT.includes(method) ? law.support() : (RANGES[method] ?? [-Infinity, Infinity]);
      const givesNaN = !isSound || (Number.isNaN(x) && POINT_METHODS.includes(method));
      const isRight = givesNaN ? Number.isNaN(y) : y === MARK || (y >= least && y <= most);
      if (!isRight) faults.push(`(${args}).${method}(${x}) = ${y}`);
    }
  }
  expect(faults.slice(0, 8)).toEqual([]);
});
