/** The functions of this package, applied to arrays. */
import { vectorBatch } from '@sf/core/internal';
import * as scalar from './index';

export const hypergeometric0F1 = /* @__PURE__ */ vectorBatch('hypergeometric0F1', 2, scalar.hypergeometric0F1);
export const hypergeometric1F0 = /* @__PURE__ */ vectorBatch('hypergeometric1F0', 2, scalar.hypergeometric1F0);
export const hypergeometric1F1 = /* @__PURE__ */ vectorBatch('hypergeometric1F1', 3, scalar.hypergeometric1F1);
export const hypergeometric1F1Regularized = /* @__PURE__ */ vectorBatch(
  'hypergeometric1F1Regularized',
  3,
  scalar.hypergeometric1F1Regularized,
);
export const logHypergeometric1F1 = /* @__PURE__ */ vectorBatch('logHypergeometric1F1', 3, scalar.logHypergeometric1F1);
export const hypergeometric2F1 = /* @__PURE__ */ vectorBatch('hypergeometric2F1', 4, scalar.hypergeometric2F1);
export const hypergeometric2F0 = /* @__PURE__ */ vectorBatch('hypergeometric2F0', 3, scalar.hypergeometric2F0);
export const hypergeometricU = /* @__PURE__ */ vectorBatch('hypergeometricU', 3, scalar.hypergeometricU);
export const legendreFunctionP = /* @__PURE__ */ vectorBatch('legendreFunctionP', 2, scalar.legendreFunctionP);
export const legendreFunctionQ = /* @__PURE__ */ vectorBatch('legendreFunctionQ', 2, scalar.legendreFunctionQ);
