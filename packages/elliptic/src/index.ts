export { carlsonRC, carlsonRD, carlsonRF, carlsonRG, carlsonRJ } from './carlson';
export { ellipticD, ellipticE, ellipticK, ellipticPi } from './complete';
export { heumanLambda } from './heumanLambda';
export { ellipticDInc, ellipticEInc, ellipticF, ellipticPiInc } from './incomplete';
export { jacobiAmplitude, jacobiCn, jacobiDn, jacobiElliptic, jacobiSn, type JacobiValues } from './jacobi';
export {
  jacobiCd,
  jacobiCs,
  jacobiDc,
  jacobiDs,
  jacobiNc,
  jacobiNd,
  jacobiNs,
  jacobiSc,
  jacobiSd,
} from './jacobiQuotients';
export {
  jacobiTheta1,
  jacobiTheta1Tau,
  jacobiTheta2,
  jacobiTheta2Tau,
  jacobiTheta3,
  jacobiTheta3Tau,
  jacobiTheta3m1,
  jacobiTheta3m1Tau,
  jacobiTheta4,
  jacobiTheta4Tau,
  jacobiTheta4m1,
  jacobiTheta4m1Tau,
} from './jacobiTheta';
export { jacobiZeta } from './jacobiZeta';
