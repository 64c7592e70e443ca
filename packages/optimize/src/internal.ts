/** What the sibling packages compile in. It is no entry of the built package. */
export { brentMinimize } from './brentMinimize';
export { leastSquares } from './leastSquares';
export { minimize } from './minimize';
export { NelderMead } from './nelderMead';
export { newtonMinimum } from './newtonMinimum';
export { maxIterations } from './stopping';
export { norm } from './vectors';
