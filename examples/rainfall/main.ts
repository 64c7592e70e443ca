/** Fits laws to the rainfall of wet days. See README.md in this folder. */
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { program } from 'commander';
import { plotFits } from './plot';
import { DataError, readReadings, writeFile } from './readings';
import { rankLaws, report } from './report';

const SEATTLE = fileURLToPath(new URL('seattle.txt', import.meta.url));

const { plot, ...options } = program
  .name('npm start --')
  .description('Fits several laws to the readings above zero, and ranks them.')
  .argument('[file]', 'one number a line, or a table such as a CSV file (default: daily rainfall in Seattle)')
  .option('--column <name>', 'the column of the readings, by its name or its number from 1')
  .option('--decimal <mark>', 'a point or a comma, where the file leaves that open')
  .option('--separator <mark>', 'what stands between the columns, where the file leaves that open')
  .option('--header <line>', 'the number of the line with the names, or 0 for none', Number)
  .option('--plot <file>', 'write an SVG of the histogram under the fitted densities, and a quantile plot')
  .parse()
  .opts();
const file: string | undefined = program.args[0];
if (plot !== undefined && !/\.svg$/i.test(plot))
  program.error(`${plot}: the plot is SVG, so its name must end in .svg`);

// npm runs scripts in the project's root, and keeps the user's own folder in INIT_CWD.
const pathOf = (name: string): string => resolve(process.env.INIT_CWD ?? '.', name);

/** Ends the program with a message that names the file, if the user's data or disk is at fault. */
function about<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return program.error(`${name}: ${error.message}`);
  }
}

const title = file ?? 'Daily rainfall in Seattle, 2012 to 2015, in mm (NOAA)';
const notes: string[] = [];
const values = about(title, () =>
  readReadings(pathOf(file ?? SEATTLE), { ...options, onNote: (note) => notes.push(note) }),
);
const wet = Float64Array.from(values.filter((reading) => reading > 0));
const fits = about(title, () => rankLaws(wet));

console.log(
  [title, ...notes, `${wet.length} wet days among ${values.length} readings`, '', report(wet, fits)].join('\n'),
);
if (plot !== undefined) {
  about(plot, () => writeFile(pathOf(plot), plotFits(title, wet, fits)));
  console.log(`\nThe plot is in ${plot}`);
}
