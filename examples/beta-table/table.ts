/** A table of the beta function from its definition, in arithmetic so wide that the formula needs no care. */
import { powerParam, randomParam, TestData } from '@sf/testkit';
import { Decimal } from 'decimal.js';
import gmp from 'gmp-wasm';

const BITS = 1000;
const DIGITS = 40;

/** What is used here of gmp-wasm's `Float`, whose own declaration is circular. */
interface Wide {
  add(y: Wide): Wide;
  mul(y: Wide): Wide;
  div(y: Wide): Wide;
  gamma(): Wide;
}

export async function betaTable(): Promise<TestData> {
  const { getContext } = await gmp.init();

  /** B(a, b) = Γ(a)·Γ(b) / Γ(a + b) */
  function trueBeta(a: number, b: number): string {
    const context = getContext({ precisionBits: BITS });
    const [x, y] = [a, b].map((shape) => context.Float(shape) as unknown as Wide);
    const digits = x.gamma().mul(y.gamma()).div(x.add(y).gamma()).toString();
    context.destroy();
    return new Decimal(digits).toPrecision(DIGITS);
  }

  const small = powerParam(0, -20, -11);
  const moderate = randomParam(0, 10, 10);
  const large = randomParam(10, 400, 10, { seed: 2 });
  return new TestData({ columns: ['a', 'b', 'expected'] })
    .insert(trueBeta, small, small)
    .insert(trueBeta, small, large)
    .insert(trueBeta, moderate, moderate)
    .insert(trueBeta, moderate, large)
    .insert(trueBeta, large, large);
}
