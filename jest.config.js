/** One Jest configuration for the whole workspace: `jest packages/gamma` runs one package's tests. */
export default {
  testMatch: ['<rootDir>/{packages/*,tools/*,examples}/test/**/*.test.ts'],
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: { module: 'commonjs', target: 'es2022', isolatedModules: true } }],
  },
  // Source, not builds: core's tests can then use the test kit, which depends on core.
  moduleNameMapper: {
    '^@sf/tools-testing$': '<rootDir>/tools/testing/src/index.ts',
    '^@sf/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
    '^@sf/(\\w+)/(\\w+)$': '<rootDir>/packages/$1/src/$2.ts',
  },
  // The d3 packages, which the test kit plots with, are ES modules but for their "umd" export.
  testEnvironmentOptions: { customExportConditions: ['node', 'node-addons', 'umd'] },
  // Through the sandbox's global object, numeric loops run a hundred times slower.
  sandboxInjectedGlobals: ['Math', 'Number'],
  testTimeout: 120_000,
};
