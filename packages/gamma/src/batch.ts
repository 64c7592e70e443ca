/** The functions of this package, applied to arrays. */
import { batch, vectorize } from '@sf/core/internal';
import { digammaKernel } from './digamma';
import { erfcKernel, erfKernel } from './erf';
import { erfcInvKernel, erfInvKernel } from './erfInv';
import { gammaKernel } from './gamma';
import * as scalar from './index';
import { lgammaKernel } from './lgamma';
import { trigammaKernel } from './trigamma';

export const gamma = /* @__PURE__ */ batch('gamma', 1, scalar.gamma, vectorize(gammaKernel));
export const lgamma = /* @__PURE__ */ batch('lgamma', 1, scalar.lgamma, vectorize(lgammaKernel));
export const digamma = /* @__PURE__ */ batch('digamma', 1, scalar.digamma, vectorize(digammaKernel));
export const trigamma = /* @__PURE__ */ batch('trigamma', 1, scalar.trigamma, vectorize(trigammaKernel));
export const erf = /* @__PURE__ */ batch('erf', 1, scalar.erf, vectorize(erfKernel));
export const erfc = /* @__PURE__ */ batch('erfc', 1, scalar.erfc, vectorize(erfcKernel));
export const erfInv = /* @__PURE__ */ batch('erfInv', 1, scalar.erfInv, vectorize(erfInvKernel));
export const erfcInv = /* @__PURE__ */ batch('erfcInv', 1, scalar.erfcInv, vectorize(erfcInvKernel));

export const gammaSign = /* @__PURE__ */ batch('gammaSign', 1, scalar.gammaSign);
export const gamma1pm1 = /* @__PURE__ */ batch('gamma1pm1', 1, scalar.gamma1pm1);
export const erfcx = /* @__PURE__ */ batch('erfcx', 1, scalar.erfcx);
export const factorial = /* @__PURE__ */ batch('factorial', 1, scalar.factorial);
export const uncheckedFactorial = /* @__PURE__ */ batch('uncheckedFactorial', 1, scalar.uncheckedFactorial);
export const doubleFactorial = /* @__PURE__ */ batch('doubleFactorial', 1, scalar.doubleFactorial);
