/** What `@sf/gamma/internal` resolves to in the built package. See the file of the same name in core. */
import { refuseOldSiblings } from '@sf/core/internal';

// prettier-ignore
export const {
  ERFC_INV_TAIL_ROWS, ERF_INV_ROWS, LOG_ERFC_ROWS, betaLogPrefix$body, betaLogPrefix$registers, betaTail$body,
  betaTail$registers, ddLogGamma, ddLogGamma1p, deviance$body, deviance$registers, digammaPositive,
  erfcxExtended$body, erfcxExtended$registers, gammaFraction$body, gammaFraction$registers, gammaLogPrefix$body,
  gammaLogPrefix$registers, gammaTail$body, gammaTail$registers, invertShape, invertTail$body, invertTail$registers,
  logBeta$body, logBeta$registers, logGammaOf, logGammaOf$body, logGammaOf$registers, shareOfOdds$body,
  shareOfOdds$registers, stirlingRemainderOf$body, stirlingRemainderOf$registers,
} = refuseOldSiblings('@sf/gamma');
