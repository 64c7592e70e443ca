/** The complex functions, applied to arrays that hold real and imaginary parts in turn. */
import { unaryBatch } from '@sf/core/internal';
import * as scalar from './complex';

export const gamma = /* @__PURE__ */ unaryBatch('gamma', scalar.gamma);
export const logGamma = /* @__PURE__ */ unaryBatch('logGamma', scalar.logGamma);
export const digamma = /* @__PURE__ */ unaryBatch('digamma', scalar.digamma);
export const zeta = /* @__PURE__ */ unaryBatch('zeta', scalar.zeta);
export const erf = /* @__PURE__ */ unaryBatch('erf', scalar.erf);
export const erfc = /* @__PURE__ */ unaryBatch('erfc', scalar.erfc);
export const faddeeva = /* @__PURE__ */ unaryBatch('faddeeva', scalar.faddeeva);
export const expintE1 = /* @__PURE__ */ unaryBatch('expintE1', scalar.expintE1);
