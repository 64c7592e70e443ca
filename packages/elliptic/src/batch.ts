/** The functions of this package, applied to arrays. They take the modulus k, not the parameter m = k². */
import { batch, vectorBatch } from '@sf/core/internal';
import * as scalar from './index';

export const ellipticK = /* @__PURE__ */ vectorBatch('ellipticK', 1, scalar.ellipticK);
export const ellipticE = /* @__PURE__ */ vectorBatch('ellipticE', 1, scalar.ellipticE);
export const ellipticD = /* @__PURE__ */ vectorBatch('ellipticD', 1, scalar.ellipticD);

export const ellipticPi = /* @__PURE__ */ batch('ellipticPi', 2, scalar.ellipticPi);
export const ellipticF = /* @__PURE__ */ batch('ellipticF', 2, scalar.ellipticF);
export const ellipticEInc = /* @__PURE__ */ batch('ellipticEInc', 2, scalar.ellipticEInc);
export const ellipticDInc = /* @__PURE__ */ batch('ellipticDInc', 2, scalar.ellipticDInc);
export const ellipticPiInc = /* @__PURE__ */ batch('ellipticPiInc', 3, scalar.ellipticPiInc);
export const jacobiZeta = /* @__PURE__ */ batch('jacobiZeta', 2, scalar.jacobiZeta);
export const heumanLambda = /* @__PURE__ */ batch('heumanLambda', 2, scalar.heumanLambda);
export const carlsonRC = /* @__PURE__ */ batch('carlsonRC', 2, scalar.carlsonRC);
export const carlsonRF = /* @__PURE__ */ batch('carlsonRF', 3, scalar.carlsonRF);
export const carlsonRD = /* @__PURE__ */ batch('carlsonRD', 3, scalar.carlsonRD);
export const carlsonRG = /* @__PURE__ */ batch('carlsonRG', 3, scalar.carlsonRG);
export const carlsonRJ = /* @__PURE__ */ batch('carlsonRJ', 4, scalar.carlsonRJ);
export const jacobiSn = /* @__PURE__ */ batch('jacobiSn', 2, scalar.jacobiSn);
export const jacobiCn = /* @__PURE__ */ batch('jacobiCn', 2, scalar.jacobiCn);
export const jacobiDn = /* @__PURE__ */ batch('jacobiDn', 2, scalar.jacobiDn);
export const jacobiAmplitude = /* @__PURE__ */ batch('jacobiAmplitude', 2, scalar.jacobiAmplitude);
