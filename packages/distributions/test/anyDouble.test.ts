import { ieee } from '@sf/core';
import { hardArguments } from '@sf/tools-testing';
import { arityOf, FIGURES, make, NAMES, POINT_METHODS, seeded } from './laws';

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

/** The moments or tails of these are integrals, or they share their code. They get so many of the rows, evenly spread. */
const FEW = {
  ...{ BetaBinomial: 250, Hyperexponential: 300, Kumaraswamy: 100, StudentizedRange: 30, VonMises: 200 },
  ...{ Holtsmark: 400, InverseChiSquared: 600, Landau: 400, MapAiry: 400, SasPoint5: 400, SkewNormal: 600 },
};

function rowsOf(name) {
  const draws = name.startsWith('Noncentral') ? Number(process.env.SF_DRAWS ?? 200) : undefined;
  const rows = hardArguments(arityOf(name), draws);
  const stride = process.env.SF_DRAWS ? 1 : Math.ceil(rows.length / (FEW[name] ?? rows.length));
  const few = rows.filter((_, i) => i % stride === 0);
  // Hardly any double is a number of groups.
  return name === 'StudentizedRange' ? few.map(([, df], i) => [[2, 3, 30][Math.floor((3 * i) / few.length)], df]) : few;
}

test.each(NAMES)('any doubles give %s a result in range or a clear error', (name) => {
  const random = seeded(1);
  const faults = [];
  for (const args of rowsOf(name)) {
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
