export { hypergeometric0F1 } from './hypergeometric0F1';
export { hypergeometric1F0 } from './hypergeometric1F0';
export { hypergeometric1F1, hypergeometric1F1Regularized, logHypergeometric1F1 } from './hypergeometric1F1';
export { hypergeometric2F0 } from './hypergeometric2F0';
export { hypergeometric2F1 } from './hypergeometric2F1';
export { hypergeometricPFQ } from './hypergeometricPFQ';
export { hypergeometricU } from './hypergeometricU';
export { legendreFunctionP, legendreFunctionQ } from './legendreFunction';
