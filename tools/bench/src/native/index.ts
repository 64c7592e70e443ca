/** The native peers, Boost.Math and SciPy, from the conda environment that `SF_PEERS` names. */
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Columns } from '../inputs';
import { findPython, NO_SCIPY } from '../scipy';
import type { Contestant } from '../timing';
import { type Workload, WORKLOADS } from '../workloads';
import { NativeBoost } from './boost';
import { Server } from './server';

const SOURCES = fileURLToPath(new URL('.', import.meta.url));

/** Outside the checkout, so that all checkouts share it. */
const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'sf-bench');

/** The versions that the targets are set against. */
const WANTED = ['Boost 1.91 ', 'SciPy 1.18.'];

export class NativePeers {
  private readonly boost = NativeBoost.find({ prefix: process.env.SF_PEERS, cache: CACHE, sources: SOURCES });
  private readonly python = findPython();
  private scipy?: Server;

  get complete(): boolean {
    return typeof this.boost !== 'string' && this.python !== undefined;
  }

  /** Sentences that name each peer with its version, or say that it is missing. */
  notes(): string[] {
    const found = [
      ...(typeof this.boost === 'string' ? [] : [this.boost.description]),
      ...(this.python ? [`SciPy ${this.python.scipyVersion}`] : []),
    ];
    const asWanted = found.every((peer) => WANTED.some((wanted) => peer.startsWith(wanted)));
    return [
      ...(found.length > 0 ? [`Native: ${found.join(' and ')}.`] : []),
      ...(typeof this.boost === 'string' ? [this.boost] : []),
      ...(this.python ? [] : [NO_SCIPY]),
      ...(asWanted
        ? []
        : ['The targets are set against Boost 1.91 and SciPy 1.18. Set SF_PEERS to a conda prefix with those.']),
    ];
  }

  /** Those that have the function, by name. With `promote` that is Boost in `long double`. */
  async contestants(workload: Workload, columns: Columns, promote = false): Promise<[string, Contestant][]> {
    const entrants: [string, Contestant][] = [];
    if (workload.boost && typeof this.boost !== 'string') {
      const family = WORKLOADS.filter(
        (row) => row.family === workload.family && (!promote || row.sets.includes('promoted')),
      );
      entrants.push(['Boost', await this.boost.contestant(workload, columns, family, promote)]);
    }
    return workload.scipy && !promote ? [...entrants, ...(await this.ufunc(workload.scipy, columns))] : entrants;
  }

  /** SciPy alone, if it is there. In the form, z is the complex number of the last two columns. */
  async ufunc(form: string, columns: Columns): Promise<[string, Contestant][]> {
    if (!this.python) return [];
    this.scipy ??= new Server(this.python.command, [join(SOURCES, 'ufuncs.py')]);
    return [['SciPy', await this.scipy.contestant(form, columns)]];
  }

  close(): void {
    if (typeof this.boost !== 'string') this.boost.close();
    this.scipy?.close();
  }
}
