/** SciPy in a child process, which calls back for each value of the function. */
import { spawn, spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const NO_SCIPY = 'python3 with SciPy was not found (on Debian, python3-scipy), so its columns are empty.';

export interface Outcome {
  readonly value: number;
  readonly converged: boolean;
  readonly evaluations: number;
}

export interface Scipy {
  readonly version: string;
  run(method: 'quad' | 'lbfgs', args: readonly number[], f: (x: number[]) => number[]): Promise<Outcome>;
  close(): void;
}

/** Debian's SciPy belongs to the system's Python, which may not be the first on the path. */
function findPython(): string | undefined {
  const candidates = process.env.SF_PYTHON ? [process.env.SF_PYTHON] : ['/usr/bin/python3', 'python3'];
  return candidates.find((python) => spawnSync(python, ['-c', 'import scipy']).status === 0);
}

export async function startScipy(): Promise<Scipy | undefined> {
  const python = findPython();
  if (!python) return undefined;
  const script = fileURLToPath(new URL('scipyPeer.py', import.meta.url));
  const child = spawn(python, [script], { stdio: ['pipe', 'pipe', 'inherit'] });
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
