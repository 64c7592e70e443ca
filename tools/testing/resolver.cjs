/* global module */
/**
 * Tests and sources get the source of an `@sf` package, so core's tests can use the test kit, which depends on core.
 * Built files get built files.
 */
module.exports = (request, options) => {
  const [, name, entry = 'index'] = /^@sf\/(\w+|tools-testing)(?:\/(\w+))?$/.exec(request) ?? [];
  if (!name || /[\\/]dist$/.test(options.basedir)) return options.defaultResolver(request, options);
  const folder = name === 'tools-testing' ? 'tools/testing' : `packages/${name}`;
  return options.defaultResolver(`${options.rootDir}/${folder}/src/${entry}.ts`, options);
};
