/** Fits a gamma law to the rainfall of wet days. See README.md in this folder. */
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ieee } from '@sf/core';
import { batchEngine } from '@sf/core/batch';
import { GammaDistribution } from '@sf/distributions';
import { program } from 'commander';
import { fitGamma, scanLikelihood, summarise } from './fit';
import { DataError, readReadings } from './readings';

const SEATTLE = fileURLToPath(new URL('seattle.txt', import.meta.url));
const SHAPES = 1_000_000;
const HEAVY_MM = 50;

function report(title: string, readings: number[]): string {
  const wet = readings.filter((reading) => reading > 0);
  const sample = summarise(wet);
  const { shape, scale } = fitGamma(sample);
  const { peak, interval, nanoseconds } = scanLikelihood(sample, SHAPES);
  const law = new GammaDistribution(shape, scale, ieee);
  // log k - ψ(k) cancels as k grows, which costs the fit about log₁₀(k·log k) digits.
  const digits = 14 - Math.floor(Math.log10(Math.max(1, shape * Math.log(shape))));
  return `${title}
${wet.length} wet days among ${readings.length} readings

Gamma law by maximum likelihood (Newton's method on digamma and trigamma)
  shape   ${shape.toPrecision(digits)}
  scale   ${scale.toPrecision(digits)}

Likelihood over ${SHAPES.toLocaleString('en')} shapes (batch lgamma)
  peak    ${peak.toPrecision(5)}
  95%     ${interval.map((end) => end.toPrecision(5)).join(' to ')}
  engine  ${batchEngine()}, ${nanoseconds.toFixed(1)} ns an element

A wet day under the fitted law (GammaDistribution)
  chance above ${HEAVY_MM} mm   ${law.survival(HEAVY_MM).toPrecision(5)}
  99.9% quantile       ${law.quantile(0.999).toPrecision(5)} mm`;
}

program
  .name('npm start --')
  .description('Fits a gamma law to the readings above zero.')
  .argument('[file]', 'one number a line (default: daily rainfall in Seattle)')
  .parse();
const file: string | undefined = program.args[0];

try {
  // npm runs scripts in the project's root, and keeps the user's own folder in INIT_CWD.
  const path = file === undefined ? SEATTLE : resolve(process.env.INIT_CWD ?? '.', file);
  console.log(report(file ?? 'Daily rainfall in Seattle, 2012 to 2015, in mm (NOAA)', readReadings(path)));
} catch (error) {
  if (!(error instanceof DataError)) throw error;
  program.error(`${file ?? SEATTLE}: ${error.message}`);
}
