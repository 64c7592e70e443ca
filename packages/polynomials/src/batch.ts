/** The functions of this package, applied to arrays. */
import { batch } from '@sf/core/internal';
import * as scalar from './index';

export const hermite = /* @__PURE__ */ batch('hermite', 2, scalar.hermite);
export const legendreP = /* @__PURE__ */ batch('legendreP', 2, scalar.legendreP);
export const legendreQ = /* @__PURE__ */ batch('legendreQ', 2, scalar.legendreQ);
export const assocLegendreP = /* @__PURE__ */ batch('assocLegendreP', 3, scalar.assocLegendreP);
export const laguerre = /* @__PURE__ */ batch('laguerre', 2, scalar.laguerre);
export const assocLaguerre = /* @__PURE__ */ batch('assocLaguerre', 3, scalar.assocLaguerre);
export const chebyshevT = /* @__PURE__ */ batch('chebyshevT', 2, scalar.chebyshevT);
export const chebyshevU = /* @__PURE__ */ batch('chebyshevU', 2, scalar.chebyshevU);
export const gegenbauer = /* @__PURE__ */ batch('gegenbauer', 3, scalar.gegenbauer);
export const jacobiP = /* @__PURE__ */ batch('jacobiP', 4, scalar.jacobiP);
export const hermiteNext = /* @__PURE__ */ batch('hermiteNext', 4, scalar.hermiteNext);
export const legendreNext = /* @__PURE__ */ batch('legendreNext', 4, scalar.legendreNext);
export const laguerreNext = /* @__PURE__ */ batch('laguerreNext', 4, scalar.laguerreNext);
export const chebyshevNext = /* @__PURE__ */ batch('chebyshevNext', 4, scalar.chebyshevNext);
export const sphericalHarmonicRe = /* @__PURE__ */ batch('sphericalHarmonicRe', 4, scalar.sphericalHarmonicRe);
export const sphericalHarmonicIm = /* @__PURE__ */ batch('sphericalHarmonicIm', 4, scalar.sphericalHarmonicIm);
