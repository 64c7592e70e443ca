/** Times contestants against each other on a machine that may be busy with other things. */
import type { Columns } from './inputs';

export type Scalar = (...args: number[]) => number;
export type Batch = (...args: (Float64Array | { out: Float64Array })[]) => Float64Array;

export interface Contestant {
  /** Every result of the last pass. */
  readonly results: Float64Array;
  /** Makes passes over the inputs for about so long, and gives the fastest in nanoseconds an element. */
  round(milliseconds: number): number;
}

/** Long enough for the optimising compiler to finish. */
const WARM_UP_MILLISECONDS = 30;

/** Short, so that each contestant meets the machine's quiet moments as often as the others. */
const ROUND_MILLISECONDS = 4;

/** A contestant from a function that fills `results`. */
export function contestant(count: number, pass: (results: Float64Array) => void): Contestant {
  const results = new Float64Array(count);
  const round = (milliseconds: number): number => {
    const deadline = performance.now() + milliseconds;
    let best = Infinity;
    do {
      const start = performance.now();
      pass(results);
      best = Math.min(best, performance.now() - start);
    } while (performance.now() < deadline);
    return (best * 1e6) / count;
  };
  return { results, round };
}

let loopsMade = 0;

/**
 * Calls f on each row, followed by the policy if there is one.
 *
 * The loop is compiled from text of its own. Closures of one function share their type feedback, as do functions made
 * from equal texts, and a loop that has seen many callees inlines none of them.
 */
export function scalarLoop(f: Scalar, columns: Columns, policy?: object): Contestant {
  const names = columns.map((_, i) => `x${i}`);
  const args = [...names.map((name) => `${name}[i]`), ...(policy ? ['policy'] : [])];
  const source = `return function loop${loopsMade++}(out, ${names.join()}) {
    for (let i = 0; i < out.length; i++) out[i] = f(${args.join()});
  }`;
  const loop = new Function('f', 'policy', source)(f, policy) as (...arrays: Float64Array[]) => void;
  return contestant(columns[0].length, (out) => loop(out, ...columns));
}

export function batchCall(f: Batch, columns: Columns): Contestant {
  return contestant(columns[0].length, (out) => f(...columns, { out }));
}

/** The best time of each contestant, in nanoseconds an element, over rounds in which they take turns. */
export function race<Name>(contestants: ReadonlyMap<Name, Contestant>, rounds: number): Map<Name, number> {
  const best = new Map([...contestants].map(([name, entrant]) => [name, entrant.round(WARM_UP_MILLISECONDS)]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, entrant] of contestants) {
      best.set(name, Math.min(best.get(name) as number, entrant.round(ROUND_MILLISECONDS)));
    }
  }
  return best;
}
