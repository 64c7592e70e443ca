/** `npm run sweep-promoted`: every function of one argument under `promoteDouble`, and the bounds of the middle tiers. */
import { join } from 'node:path';
import { Command } from 'commander';
import { count } from '../arguments';
import { hasOneArgument, loadReferences, promotedLimit } from '../sweep/reference';
import { BOUNDED_NAMES, checkBounds } from './bounds';
import { sweep } from './sweep';

const command = new Command('npm run sweep-promoted --')
  .argument('[names...]', 'functions; all by default')
  .option('--points <count>', 'points for each function, scored by Arb', count, 100_000)
  .option('--bound-points <count>', 'points for each error bound, checked against MPFR', count, 2000)
  .option('--seed <text>', 'chooses the points', '1')
  .addHelpText('after', '\nSet SF_PEERS to a conda prefix with python-flint, unless python3 has it.')
  .parse();
const { points, boundPoints, seed } = command.opts<{ points: number; boundPoints: number; seed: string }>();
const python = process.env.SF_PEERS ? join(process.env.SF_PEERS, 'bin/python') : 'python3';

const references = await loadReferences();
const ofOneArgument = references.filter((reference) => hasOneArgument(reference) && promotedLimit(reference));
const names = [...new Set([...ofOneArgument.map(({ name }) => name), ...BOUNDED_NAMES])];
const unknown = command.args.filter((name) => !names.includes(name));
if (unknown.length > 0) command.error(`there is no sweep for ${unknown.join(', ')}`);

for (const name of command.args.length > 0 ? command.args : names) {
  const reference = ofOneArgument.find((candidate) => candidate.name === name);
  const figures: string[] = [];
  let isSound = true;
  if (reference) {
    const { worst, ...found } = await sweep(reference, points, seed, python);
    isSound = worst.error <= promotedLimit(reference)! && found.unsteady === 0;
    figures.push(`max ${worst.error.toFixed(4)} at ${worst.x}; of ${found.points}, ${found.misrounded} misrounded`);
    if (found.unsteady > 0) figures.push(`${found.unsteady} changed when repeated`);
  }
  if (BOUNDED_NAMES.includes(name)) {
    const [share, undecided] = checkBounds(name, references, boundPoints, seed);
    isSound &&= share < 1;
    figures.push(`${share.toFixed(2)} of the bound, ${(100 * undecided).toFixed(1)}% undecided`);
  }
  if (!isSound) process.exitCode = 1;
  console.log(`${isSound ? 'ok  ' : 'OVER'} ${name.padEnd(16)} ${figures.join('; ')}`);
}
