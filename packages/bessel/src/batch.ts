/** The real-valued functions of this package, applied to arrays. */
import { batch, vectorBatch } from '@sf/core/internal';
import * as scalar from './index';

export const besselJ0 = /* @__PURE__ */ vectorBatch('besselJ0', 1, scalar.besselJ0);
export const besselJ1 = /* @__PURE__ */ vectorBatch('besselJ1', 1, scalar.besselJ1);
export const besselY0 = /* @__PURE__ */ vectorBatch('besselY0', 1, scalar.besselY0);
export const besselY1 = /* @__PURE__ */ vectorBatch('besselY1', 1, scalar.besselY1);
export const besselI0 = /* @__PURE__ */ vectorBatch('besselI0', 1, scalar.besselI0);
export const besselI1 = /* @__PURE__ */ vectorBatch('besselI1', 1, scalar.besselI1);
export const besselK0 = /* @__PURE__ */ vectorBatch('besselK0', 1, scalar.besselK0);
export const besselK1 = /* @__PURE__ */ vectorBatch('besselK1', 1, scalar.besselK1);

export const airyAi = /* @__PURE__ */ vectorBatch('airyAi', 1, scalar.airyAi);
export const airyAiPrime = /* @__PURE__ */ vectorBatch('airyAiPrime', 1, scalar.airyAiPrime);
export const airyBi = /* @__PURE__ */ vectorBatch('airyBi', 1, scalar.airyBi);
export const airyBiPrime = /* @__PURE__ */ vectorBatch('airyBiPrime', 1, scalar.airyBiPrime);
export const besselI = /* @__PURE__ */ vectorBatch('besselI', 2, scalar.besselI);
export const besselIPrime = /* @__PURE__ */ vectorBatch('besselIPrime', 2, scalar.besselIPrime);
export const besselIScaled = /* @__PURE__ */ vectorBatch('besselIScaled', 2, scalar.besselIScaled);
export const besselJ = /* @__PURE__ */ vectorBatch('besselJ', 2, scalar.besselJ);
export const besselJPrime = /* @__PURE__ */ vectorBatch('besselJPrime', 2, scalar.besselJPrime);
export const besselK = /* @__PURE__ */ vectorBatch('besselK', 2, scalar.besselK);
export const besselKPrime = /* @__PURE__ */ vectorBatch('besselKPrime', 2, scalar.besselKPrime);
export const besselKScaled = /* @__PURE__ */ vectorBatch('besselKScaled', 2, scalar.besselKScaled);
export const besselY = /* @__PURE__ */ vectorBatch('besselY', 2, scalar.besselY);
export const besselYPrime = /* @__PURE__ */ vectorBatch('besselYPrime', 2, scalar.besselYPrime);
export const besselJZero = /* @__PURE__ */ batch('besselJZero', 2, scalar.besselJZero);
export const besselYZero = /* @__PURE__ */ batch('besselYZero', 2, scalar.besselYZero);
export const sphericalBesselJ = /* @__PURE__ */ vectorBatch('sphericalBesselJ', 2, scalar.sphericalBesselJ);
export const sphericalBesselY = /* @__PURE__ */ vectorBatch('sphericalBesselY', 2, scalar.sphericalBesselY);
export const sphericalBesselJPrime = /* @__PURE__ */ vectorBatch(
  'sphericalBesselJPrime',
  2,
  scalar.sphericalBesselJPrime,
);
export const sphericalBesselYPrime = /* @__PURE__ */ vectorBatch(
  'sphericalBesselYPrime',
  2,
  scalar.sphericalBesselYPrime,
);
export const sphericalBesselI = /* @__PURE__ */ vectorBatch('sphericalBesselI', 2, scalar.sphericalBesselI);
export const sphericalBesselK = /* @__PURE__ */ vectorBatch('sphericalBesselK', 2, scalar.sphericalBesselK);
export const besselJPrimeZero = /* @__PURE__ */ batch('besselJPrimeZero', 2, scalar.besselJPrimeZero);
export const besselYPrimeZero = /* @__PURE__ */ batch('besselYPrimeZero', 2, scalar.besselYPrimeZero);
export const airyAiZero = /* @__PURE__ */ vectorBatch('airyAiZero', 1, scalar.airyAiZero);
export const airyBiZero = /* @__PURE__ */ vectorBatch('airyBiZero', 1, scalar.airyBiZero);
