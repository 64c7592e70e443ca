export * as PACKAGES from '../../generated/families.js';
export * as COMPLEX from '../../generated/complex.js';
