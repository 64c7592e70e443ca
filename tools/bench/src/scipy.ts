/** SciPy in a child process, which calls back for each value of the function. */
import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const NO_SCIPY =
  'SciPy is left out: python3 with SciPy was not found. Set SF_PEERS to a conda prefix with scipy.';

export interface Outcome {
  readonly value: number;
  readonly converged: boolean;
  readonly evaluations: number;
}

export interface Scipy {
  readonly version: string;
  run(
    method: 'quad' | 'lbfgs' | 'derivative' | 'cubature',
    args: readonly number[],
    f: (x: number[]) => number[],
  ): Promise<Outcome>;
  close(): void;
}

/** Debian's SciPy belongs to the system's Python, which may not be the first on the path. */
export function findPython(): { command: string; scipyVersion: string } | undefined {
  const { SF_PYTHON, SF_PEERS } = process.env;
  const named = SF_PYTHON || (SF_PEERS && join(SF_PEERS, 'bin/python'));
  for (const command of named ? [named] : ['/usr/bin/python3', 'python3']) {
    const { status, stdout } = spawnSync(command, ['-c', 'import scipy; print(scipy.__version__)'], {
      encoding: 'utf8',
    });
    if (status === 0) return { command, scipyVersion: stdout.trim() };
  }
  return undefined;
}

export async function startScipy(): Promise<Scipy | undefined> {
  const python = findPython();
  if (!python) return undefined;
  const script = fileURLToPath(new URL('scipyPeer.py', import.meta.url));
  const child = spawn(python.command, [script], { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const say = (word: string, numbers: readonly number[]): boolean =>
    child.stdin.write(`${word} ${numbers.join(' ')}\n`);
  const hear = async (): Promise<string[]> => {
    const { value, done } = await lines.next();
    if (done) throw new Error('SciPy ended before it gave a result');
    return value.split(' ');
  };
  const [, version] = await hear();
  return {
    version,
    async run(method, args, f) {
      say(method, args);
      for (let evaluations = 0; ; evaluations++) {
        const [word, ...rest] = await hear();
        const numbers = rest.map(Number);
        if (word === 'done') return { value: numbers[0], converged: numbers[1] === 1, evaluations };
        say('is', f(numbers));
      }
    },
    close: () => void child.stdin.end(),
  };
}
