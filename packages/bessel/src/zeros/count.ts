export const BAD_COUNT = 'm counts the zeros, and must be an integer from 1 up';

export const isCount = (m: number): boolean => m >= 1 && Math.floor(m) === m;
