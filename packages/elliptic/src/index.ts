export { carlsonRC, carlsonRD, carlsonRF, carlsonRG, carlsonRJ } from './carlson';
export { ellipticD, ellipticE, ellipticK, ellipticPi } from './complete';
export { heumanLambda } from './heumanLambda';
export { ellipticDInc, ellipticEInc, ellipticF, ellipticPiInc } from './incomplete';
export { jacobiAmplitude, jacobiCn, jacobiDn, jacobiElliptic, jacobiSn, type JacobiValues } from './jacobi';
export { jacobiZeta } from './jacobiZeta';
