/** Spreads one large array over worker threads. See README.md in this folder. */
import { availableParallelism } from 'node:os';
import { gammaPInv } from '@sf/gamma/batch';
import { InvalidArgumentError, program } from 'commander';
import { Piscina } from 'piscina';
import type { Slice } from './worker';

const SHAPE = 2.5;
/** Several slices a thread, so that none waits long for the slowest. */
const SLICES_PER_THREAD = 8;

function count(text: string): number {
  if (!/^[1-9]\d{0,7}$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1 to 99999999.');
  return Number(text);
}

const { length, threads } = program
  .option('--length <count>', 'elements in the array', count, 4_000_000)
  .option('--threads <count>', 'worker threads', count, availableParallelism())
  .parse()
  .opts<{ length: number; threads: number }>();
if (threads > 256) program.error('error: --threads must be at most 256');

const shared = (): Float64Array => new Float64Array(new SharedArrayBuffer(8 * length));
const [probabilities, alone, together] = [shared(), shared(), shared()];
for (let i = 0; i < length; i++) probabilities[i] = (i + 0.5) / length;

const pool = new Piscina<Slice, void>({
  filename: new URL('worker.ts', import.meta.url).href,
  minThreads: threads,
  maxThreads: threads,
});

function inParallel(): Promise<unknown> {
  const size = Math.ceil(length / (threads * SLICES_PER_THREAD));
  const slices = Array.from({ length: Math.ceil(length / size) }, (_, i) => ({
    shape: SHAPE,
    probabilities: probabilities.subarray(i * size, (i + 1) * size),
    out: together.subarray(i * size, (i + 1) * size),
  }));
  return Promise.all(slices.map((slice) => pool.run(slice)));
}

/** The best of three, since the first run also starts the threads and compiles the code. */
async function milliseconds(work: () => unknown): Promise<number> {
  let best = Infinity;
  for (let run = 0; run < 3; run++) {
    const start = performance.now();
    await work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

const parallel = await milliseconds(inParallel);
await pool.destroy();
const serial = await milliseconds(() => gammaPInv(SHAPE, probabilities, { out: alone }));

console.log(`${length} quantiles of a gamma law`);
console.log(`  this thread  ${serial.toFixed(0)} ms`);
console.log(`  ${threads} workers    ${parallel.toFixed(0)} ms, a speed-up of ${(serial / parallel).toFixed(2)}`);
console.log(`  same bits    ${alone.every((x, i) => Object.is(x, together[i])) ? 'yes' : 'no'}`);
