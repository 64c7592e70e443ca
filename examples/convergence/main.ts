/** Profiles the convergence of a series and a continued fraction. See README.md in this folder. */
import { writeFileSync } from 'node:fs';
import { plotSvg, TestData } from '@sf/testkit';
import { program } from 'commander';
import { fraction, profile, series } from './profile';

const X = 0.5;

program.argument('[svg]', 'where to draw the error after each term').parse();
const file: string | undefined = program.args[0];

const terms = new TestData({ columns: ['x', 'series', 'fraction'] });
terms.insert((x) => [series(x, {}).terms, fraction(x, {}).terms], [-0.9, -0.5, 0.01, 0.1, 0.5, 0.9, 0.99]);
console.log(`Terms that log(1 + x) takes to converge\n${terms.toCsv('\t').trimEnd()}`);

if (file !== undefined) {
  const curves = { series: profile(series, X), 'continued fraction': profile(fraction, X) };
  const svg = plotSvg(curves, { title: `log(1 + ${X})`, xLabel: 'terms', yLabel: 'relative error', logY: true });
  try {
    writeFileSync(file, svg);
  } catch (error) {
    program.error(`cannot write the plot: ${(error as Error).message}`);
  }
}
