/** Times contestants against each other on a machine that may be busy with other things. */
import type { Columns } from './inputs';

export type Scalar = (...args: number[]) => number;
export type Batch = (...args: (Float64Array | number | { out: Float64Array })[]) => Float64Array;

export interface Contestant {
  /** Every result of the last pass. */
  readonly results: Float64Array;
  /** Makes passes over the inputs for about so long, and gives the fastest in nanoseconds an element. */
  round(milliseconds: number): number | Promise<number>;
}

/** Long enough for the optimising compiler to finish. */
const WARM_UP_MILLISECONDS = 30;

/** Short, so that each contestant meets the machine's quiet moments as often as the others. */
const ROUND_MILLISECONDS = 3;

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

let textsMade = 0;

/**
 * The value of an expression that is compiled from text of its own. Closures of one function share their type feedback,
 * as do functions made from equal texts, and a loop that has seen many callees inlines none of them.
 */
export function compiled<F = Scalar>(expression: string, scope: object): F {
  return new Function(...Object.keys(scope), `return ${expression}; // ${textsMade++}`)(...Object.values(scope));
}

/** Calls f on each row, followed by the policy if there is one. */
export function scalarLoop(f: Scalar, columns: Columns, policy?: object): Contestant {
  const names = columns.map((_, i) => `x${i}`);
  const args = [...names.map((name) => `${name}[i]`), ...(policy ? ['policy'] : [])];
  const loop = compiled<(...arrays: Float64Array[]) => void>(
    `(out, ${names.join()}) => { for (let i = 0; i < out.length; i++) out[i] = f(${args.join()}); }`,
    { f, policy },
  );
  return contestant(columns[0].length, (out) => loop(out, ...columns));
}

/** A contestant whose passes are long stops once it has had this many times its share of the time. */
const MOST_SHARES = 3;

/** The best time of each contestant, in nanoseconds an element, over rounds in which they take turns. */
export async function race<Name>(
  contestants: ReadonlyMap<Name, Contestant>,
  rounds: number,
): Promise<Map<Name, number>> {
  const best = new Map<Name, number>();
  for (const [name, entrant] of contestants) best.set(name, await entrant.round(WARM_UP_MILLISECONDS));
  for (let round = 0; round < rounds; round++) {
    for (const [name, entrant] of contestants) {
      const passMilliseconds = (best.get(name)! * entrant.results.length) / 1e6;
      if (round * passMilliseconds > MOST_SHARES * rounds * ROUND_MILLISECONDS) continue;
      best.set(name, Math.min(best.get(name)!, await entrant.round(ROUND_MILLISECONDS)));
    }
  }
  return best;
}
