/** The functions of this package, applied to arrays. They take the modulus k, not the parameter m = k². */
import { vectorBatch } from '@sf/core/internal';
import * as scalar from './index';

export const ellipticK = /* @__PURE__ */ vectorBatch('ellipticK', 1, scalar.ellipticK);
export const ellipticE = /* @__PURE__ */ vectorBatch('ellipticE', 1, scalar.ellipticE);
export const ellipticD = /* @__PURE__ */ vectorBatch('ellipticD', 1, scalar.ellipticD);

export const ellipticPi = /* @__PURE__ */ vectorBatch('ellipticPi', 2, scalar.ellipticPi);
export const ellipticF = /* @__PURE__ */ vectorBatch('ellipticF', 2, scalar.ellipticF);
export const ellipticEInc = /* @__PURE__ */ vectorBatch('ellipticEInc', 2, scalar.ellipticEInc);
export const ellipticDInc = /* @__PURE__ */ vectorBatch('ellipticDInc', 2, scalar.ellipticDInc);
export const ellipticPiInc = /* @__PURE__ */ vectorBatch('ellipticPiInc', 3, scalar.ellipticPiInc);
export const jacobiZeta = /* @__PURE__ */ vectorBatch('jacobiZeta', 2, scalar.jacobiZeta);
export const heumanLambda = /* @__PURE__ */ vectorBatch('heumanLambda', 2, scalar.heumanLambda);
export const carlsonRC = /* @__PURE__ */ vectorBatch('carlsonRC', 2, scalar.carlsonRC);
export const carlsonRF = /* @__PURE__ */ vectorBatch('carlsonRF', 3, scalar.carlsonRF);
export const carlsonRD = /* @__PURE__ */ vectorBatch('carlsonRD', 3, scalar.carlsonRD);
export const carlsonRG = /* @__PURE__ */ vectorBatch('carlsonRG', 3, scalar.carlsonRG);
export const carlsonRJ = /* @__PURE__ */ vectorBatch('carlsonRJ', 4, scalar.carlsonRJ);
export const jacobiSn = /* @__PURE__ */ vectorBatch('jacobiSn', 2, scalar.jacobiSn);
export const jacobiCn = /* @__PURE__ */ vectorBatch('jacobiCn', 2, scalar.jacobiCn);
export const jacobiDn = /* @__PURE__ */ vectorBatch('jacobiDn', 2, scalar.jacobiDn);
export const jacobiAmplitude = /* @__PURE__ */ vectorBatch('jacobiAmplitude', 2, scalar.jacobiAmplitude);
