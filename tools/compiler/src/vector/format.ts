/** Core's run time reads what this back end writes. Core is built by this compiler, so it cannot be a dependency. */
export * from '../../../../packages/core/src/batch/format';
