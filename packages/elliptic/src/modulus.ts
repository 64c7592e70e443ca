export const MODULUS_RANGE = 'the modulus k must be from -1 to 1 (k = √m, not the parameter m)';
export const AT_UNIT_MODULUS = 'the integral diverges at k = ±1; |k| must be below 1';
