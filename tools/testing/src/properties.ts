import fc from 'fast-check';

/** A test that a claim holds on seeded draws. The claim asserts with `expect`. */
export function forAll(title: string, draws: fc.Arbitrary<number>[], claim: (...args: number[]) => void): void {
  test(title, () => fc.assert(fc.property(fc.tuple(...draws), (args) => void claim(...args))));
}
