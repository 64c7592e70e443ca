export { brentMinimize, type BrentOptions, type BrentResult } from './brentMinimize';
export { CmaEs, type CmaEsOptions } from './cmaEs';
export {
  box,
  type Constraint,
  l1Ball,
  l1BallProjection,
  l2Ball,
  nonNegative,
  simplex,
  simplexProjection,
  unconstrained,
  unitSphere,
} from './constraints';
export { curveFit, type CurveFitOptions } from './curveFit';
export { derivative, type DerivativeOptions, type DerivativeResult } from './derivative';
export { DifferentialEvolution, type DifferentialEvolutionOptions } from './differentialEvolution';
export { GradientDescent, type GradientDescentOptions, Nesterov, type NesterovOptions } from './gradientDescent';
export { Lbfgs, type LbfgsOptions } from './lbfgs';
export { leastSquares, type LeastSquaresOptions } from './leastSquares';
export type { ResidualOptions } from './leastSquares/problem';
export type { LeastSquaresResult } from './leastSquares/result';
export { minimize, type MinimizeOptions, type MinimizeResult } from './minimize';
export { NelderMead, type NelderMeadOptions } from './nelderMead';
export type { Gradient, GradientOptions, Objective, Optimizer } from './optimizer';
export { gradient, hessian, jacobian, type PartialDerivativeOptions } from './partialDerivatives';
export {
  anyOf,
  gradientNorm,
  maxIterations,
  objectiveChange,
  onAbort,
  type Progress,
  relativeObjectiveChange,
  type StoppingRule,
  wallClock,
} from './stopping';
