/** One Jest configuration for the whole workspace: `jest packages/gamma` runs one package's tests. */
export default {
  testMatch: ['<rootDir>/{packages/*,tools/*,examples}/test/**/*.test.ts'],
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: { module: 'commonjs', target: 'es2022', isolatedModules: true } }],
  },
  resolver: '<rootDir>/tools/testing/resolver.cjs',
  setupFilesAfterEnv: ['<rootDir>/tools/testing/src/setup.ts'],
  // The d3 packages, which the test kit plots with, are ES modules but for their "umd" export.
  testEnvironmentOptions: { customExportConditions: ['node', 'node-addons', 'umd'] },
  // Through the sandbox's global object, numeric loops run a hundred times slower.
  sandboxInjectedGlobals: [
    'Math',
    'Number',
    'Infinity',
    'Array',
    'Float64Array',
    'Object',
    'String',
    'BigInt',
    'Map',
    'Set',
    'Symbol',
    'ArrayBuffer',
    'Uint8Array',
    'Int32Array',
    'Uint32Array',
  ],
  // By default one core is left idle, which on a small machine doubles the time.
  maxWorkers: '100%',
  testTimeout: 120_000,
};
