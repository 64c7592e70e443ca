import { checkInteger } from '../checks';
import { MAX_UNROLLED_ORDER, UNROLLED_POLYNOMIALS, UNROLLED_RATIONALS } from '../generated/unrolled';
import { show } from '../policy/show';
import type { Policy } from '../policy/policy';
import { readCoefficients } from './careful';
import { evaluatePolynomial, evaluateRational } from './evaluate';
import type { Evaluator, Factory, Unrolled } from './evaluator';

/**
 * - `'loop'`: Horner's rule in a loop.
 * - `'horner'`: the same, unrolled. The two give the same bits.
 * - `'secondOrder'`: the even and the odd terms as two chains in x², which the processor can run side by side.
 * - `'interleaved'`: the same, with the steps of the chains alternating. The two give the same bits.
 */
export type PolynomialMethod = 'loop' | 'horner' | 'secondOrder' | 'interleaved';

/** The policy of the compiled function, and how it evaluates. */
export interface CompileOptions extends Policy {
  /** The default is `'interleaved'`. */
  readonly method?: PolynomialMethod;
  /** Above this order (the highest power) every method is the loop. The default is 20; more counts as 20. */
  readonly maxUnrolledOrder?: number;
}

const METHODS: readonly PolynomialMethod[] = ['loop', 'horner', 'secondOrder', 'interleaved'];

/** From `npm run bench -- --tune`. */
const DEFAULT_METHOD = 'interleaved';

/** The unrolled code that the options ask for, if there is any for this order. */
function choose(caller: string, unrolled: Unrolled, order: number, options: CompileOptions): Factory | undefined {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${caller}: options must be an object such as { method: 'horner' }, not ${show(options)}`);
  }
  const { method = DEFAULT_METHOD, maxUnrolledOrder = MAX_UNROLLED_ORDER } = options;
  if (!METHODS.includes(method)) {
    throw new TypeError(`${caller}: options.method must be one of ${METHODS.join(', ')}, not ${show(method)}`);
  }
  checkInteger(`${caller}: options.maxUnrolledOrder`, maxUnrolledOrder, 0);
  return method === 'loop' || order > maxUnrolledOrder ? undefined : unrolled[method][order - 1];
}

/**
 * {@link evaluatePolynomial} with its coefficients bound, as straight-line code. It copies them, and uses no `eval`.
 *
 * @example
 * compilePolynomial([1, 2, 3, 4])(2); // 49
 */
export function compilePolynomial(coefficients: ArrayLike<number>, options: CompileOptions = {}): Evaluator {
  const p = readCoefficients('compilePolynomial', 'coefficients', coefficients);
  const factory = choose('compilePolynomial', UNROLLED_POLYNOMIALS, p.length - 1, options);
  const policy = { ...options };
  const packed = Float64Array.from(p);
  const loop: Evaluator = (x) => evaluatePolynomial(packed, x, policy);
  return factory?.(loop, ...p) ?? loop;
}

/**
 * {@link evaluateRational} with its coefficients bound, as {@link compilePolynomial} does it. The order is that of
 * the longer list.
 *
 * @example
 * compileRational([0, 1], [1, 0, 1], { method: 'horner' })(2); // 0.4
 */
export function compileRational(
  numerator: ArrayLike<number>,
  denominator: ArrayLike<number>,
  options: CompileOptions = {},
): Evaluator {
  const p = readCoefficients('compileRational', 'numerator', numerator);
  const q = readCoefficients('compileRational', 'denominator', denominator);
  const length = Math.max(p.length, q.length);
  const factory = choose('compileRational', UNROLLED_RATIONALS, length - 1, options);
  const policy = { ...options };
  const packedP = Float64Array.from(p);
  const packedQ = Float64Array.from(q);
  const loop: Evaluator = (x) => evaluateRational(packedP, packedQ, x, policy);
  const padded = (coefficients: number[]): number[] => Array.from({ length }, (_, i) => coefficients[i] ?? 0);
  return factory?.(loop, ...padded(p), ...padded(q)) ?? loop;
}
