export * as PACKAGES from '../../generated/families.js';
