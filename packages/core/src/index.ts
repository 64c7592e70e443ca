export type { Complex } from './complex';
export { DomainError, EvaluationError, MathError, OverflowError, PoleError, UnderflowError } from './policy/errors';
export { type ErrorAction, ieee, type Policy, type PolicyArgument } from './policy/policy';
