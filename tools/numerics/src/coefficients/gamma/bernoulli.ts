import { range } from '../../fit/chebyshev';
import { constant, table } from '../../fit/source';
import { bernoulli } from '../../mp/gamma';

const MAX_BERNOULLI = 258;

export default function (): string {
  const values = [1, ...range(MAX_BERNOULLI / 2, 1).map((k) => bernoulli(k).toNumber())];
  const lines = range(Math.ceil(values.length / 4)).map((line) => values.slice(4 * line, 4 * line + 4));
  return [
    constant('MAX_BERNOULLI', 'The last even n whose Bₙ is a finite double.', MAX_BERNOULLI),
    table('EVEN_BERNOULLI', 'B₂ₖ from k = 0, correctly rounded.', lines),
  ].join('\n');
}
