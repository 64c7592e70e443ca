/** The 100-year level of the sea's temperature off Peru. See README.md in this folder. */
import { readFileSync } from 'node:fs';
import { goodnessOfFit } from '@sf/distributions/fit';
import { readColumns } from '@sf/testkit';
import { returnLevel } from './level';

const [years, ...months] = readColumns(readFileSync(new URL('pacific.csv', import.meta.url))).map(
  ({ values }) => values,
);
const maxima = Array.from(years, (_, i) => Math.max(...months.map((month) => month[i])));
const record = Math.max(...maxima);

const { found, level, interval } = returnLevel(maxima, 100, 0.95);
const { law, standardErrors } = found;
const estimates = Object.entries(law.parameters).map(
  ([name, value]) => `  ${name.padEnd(9)}${value.toFixed(3).padStart(7)} ± ${standardErrors[name].toFixed(3)}`,
);

console.log(`The warmest month of each year in the eastern Pacific, ${years[0]} to ${years.at(-1)}, in °C (NOAA)

Generalised extreme value law of the ${maxima.length} maxima
${estimates.join('\n')}
  Kolmogorov-Smirnov distance ${goodnessOfFit(law, maxima).kolmogorovSmirnov.toFixed(3)}

100-year level   ${level.toFixed(2)}
95% interval     ${interval.map((end) => end.toFixed(2)).join(' to ')}, by the profile likelihood
The record of ${record.toFixed(2)}, in ${years[maxima.indexOf(record)]}, is passed once in ${Math.round(1 / law.survival(record))} years`);
