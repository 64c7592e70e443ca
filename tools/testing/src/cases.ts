import { ieee } from '@sf/core';

type Numeric = (...args: never[]) => unknown;

/** A call and its exact result; or a call, the name of the error that it throws, and its result under `ieee`. */
type Case = [args: number[], result: unknown] | [args: number[], error: string, underIeee: unknown];

/** Special values and errors of one function. */
export function testCases(f: Numeric, cases: Case[]): void {
  const call = f as (...args: unknown[]) => unknown;
  for (const [args, ...outcome] of cases) {
    test(`${f.name}(${args.map((x) => (Object.is(x, -0) ? '-0' : x)).join(', ')}) gives ${outcome[0]}`, () => {
      expect(call(...args, ieee)).toEqual(outcome.at(-1));
      if (outcome.length === 1) expect(call(...args)).toEqual(outcome[0]);
      else {
        const strict = { underflowError: 'throw' };
        expect(() => call(...args, strict)).toThrow(expect.objectContaining({ name: outcome[0], args }));
      }
    });
  }
}
