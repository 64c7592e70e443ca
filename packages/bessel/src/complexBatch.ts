/** The complex functions, applied to arrays that hold real and imaginary parts in turn. */
import { indexedBatch, unaryBatch } from '@sf/core/internal';
import * as scalar from './complex';

export const besselJ = /* @__PURE__ */ indexedBatch('besselJ', scalar.besselJ);
export const besselJScaled = /* @__PURE__ */ indexedBatch('besselJScaled', scalar.besselJScaled);
export const besselY = /* @__PURE__ */ indexedBatch('besselY', scalar.besselY);
export const besselYScaled = /* @__PURE__ */ indexedBatch('besselYScaled', scalar.besselYScaled);
export const besselI = /* @__PURE__ */ indexedBatch('besselI', scalar.besselI);
export const besselIScaled = /* @__PURE__ */ indexedBatch('besselIScaled', scalar.besselIScaled);
export const besselK = /* @__PURE__ */ indexedBatch('besselK', scalar.besselK);
export const besselKScaled = /* @__PURE__ */ indexedBatch('besselKScaled', scalar.besselKScaled);
export const hankel1 = /* @__PURE__ */ indexedBatch('hankel1', scalar.hankel1);
export const hankel1Scaled = /* @__PURE__ */ indexedBatch('hankel1Scaled', scalar.hankel1Scaled);
export const hankel2 = /* @__PURE__ */ indexedBatch('hankel2', scalar.hankel2);
export const hankel2Scaled = /* @__PURE__ */ indexedBatch('hankel2Scaled', scalar.hankel2Scaled);
export const airyAi = /* @__PURE__ */ unaryBatch('airyAi', scalar.airyAi);
export const airyAiPrime = /* @__PURE__ */ unaryBatch('airyAiPrime', scalar.airyAiPrime);
export const airyBi = /* @__PURE__ */ unaryBatch('airyBi', scalar.airyBi);
export const airyBiPrime = /* @__PURE__ */ unaryBatch('airyBiPrime', scalar.airyBiPrime);
