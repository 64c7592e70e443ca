import type { DomainError, EvaluationError, MathError, OverflowError, PoleError, UnderflowError } from './errors';

/** What to do about one kind of error: throw it, return the IEEE 754 result, or return what a handler gives. */
export type ErrorAction<E extends MathError = MathError> = 'throw' | 'ignore' | ((error: E) => number);

/** How one call treats errors and precision. There is no global setting. */
export interface Policy {
  /** Throws by default; NaN when ignored. */
  readonly domainError?: ErrorAction<DomainError>;
  /** Throws by default; when ignored, the signed infinity, or NaN where the pole has no sign. */
  readonly poleError?: ErrorAction<PoleError>;
  /** Throws by default; the signed infinity when ignored. */
  readonly overflowError?: ErrorAction<OverflowError>;
  /** Ignored by default, which gives the signed zero. */
  readonly underflowError?: ErrorAction<UnderflowError>;
  /** Throws by default; the best estimate, or NaN, when ignored. */
  readonly evaluationError?: ErrorAction<EvaluationError>;
  /** Asks for a result within 0.51 ulp, from every function of one argument and the others that say so. */
  readonly promoteDouble?: boolean;
}

/** A function's last argument. A number there is ignored, so that `xs.map(gamma)` works. */
export type PolicyArgument = Policy | number;

/** The policy that never throws: every error gives its IEEE 754 result. */
export const ieee: Policy = /* @__PURE__ */ Object.freeze({
  domainError: 'ignore',
  poleError: 'ignore',
  overflowError: 'ignore',
  underflowError: 'ignore',
  evaluationError: 'ignore',
});
