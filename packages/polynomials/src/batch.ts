/** The functions of this package, applied to arrays. */
import { vectorBatch } from '@sf/core/internal';
import * as scalar from './index';

export const hermite = /* @__PURE__ */ vectorBatch('hermite', 2, scalar.hermite);
export const legendreP = /* @__PURE__ */ vectorBatch('legendreP', 2, scalar.legendreP);
export const legendreQ = /* @__PURE__ */ vectorBatch('legendreQ', 2, scalar.legendreQ);
export const assocLegendreP = /* @__PURE__ */ vectorBatch('assocLegendreP', 3, scalar.assocLegendreP);
export const laguerre = /* @__PURE__ */ vectorBatch('laguerre', 2, scalar.laguerre);
export const assocLaguerre = /* @__PURE__ */ vectorBatch('assocLaguerre', 3, scalar.assocLaguerre);
export const chebyshevT = /* @__PURE__ */ vectorBatch('chebyshevT', 2, scalar.chebyshevT);
export const chebyshevU = /* @__PURE__ */ vectorBatch('chebyshevU', 2, scalar.chebyshevU);
export const gegenbauer = /* @__PURE__ */ vectorBatch('gegenbauer', 3, scalar.gegenbauer);
export const jacobiP = /* @__PURE__ */ vectorBatch('jacobiP', 4, scalar.jacobiP);
export const hermiteNext = /* @__PURE__ */ vectorBatch('hermiteNext', 4, scalar.hermiteNext);
export const legendreNext = /* @__PURE__ */ vectorBatch('legendreNext', 4, scalar.legendreNext);
export const laguerreNext = /* @__PURE__ */ vectorBatch('laguerreNext', 4, scalar.laguerreNext);
export const chebyshevNext = /* @__PURE__ */ vectorBatch('chebyshevNext', 4, scalar.chebyshevNext);
export const sphericalHarmonicRe = /* @__PURE__ */ vectorBatch('sphericalHarmonicRe', 4, scalar.sphericalHarmonicRe);
export const sphericalHarmonicIm = /* @__PURE__ */ vectorBatch('sphericalHarmonicIm', 4, scalar.sphericalHarmonicIm);
export const legendrePPrime = /* @__PURE__ */ vectorBatch('legendrePPrime', 2, scalar.legendrePPrime);
export const chebyshevTPrime = /* @__PURE__ */ vectorBatch('chebyshevTPrime', 2, scalar.chebyshevTPrime);
export const gegenbauerPrime = /* @__PURE__ */ vectorBatch('gegenbauerPrime', 3, scalar.gegenbauerPrime);
export const jacobiPPrime = /* @__PURE__ */ vectorBatch('jacobiPPrime', 4, scalar.jacobiPPrime);
