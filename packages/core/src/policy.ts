/** The errors and policies alone. The other packages import this entry, and so load none of core's functions. */
export { DomainError, EvaluationError, MathError, OverflowError, PoleError, UnderflowError } from './policy/errors';
export { type ErrorAction, ieee, type Policy, type PolicyArgument } from './policy/policy';
