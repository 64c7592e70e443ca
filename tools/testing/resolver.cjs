/* global module, process */
/**
 * Tests get the public entries of the packages as users do, built, which is also many times as quick. Sources get sources,
 * and so does a test that imports an `/internal` entry or a path. With `SF_SOURCE=1` every test gets the source.
 */
module.exports = (request, options) => {
  const [, name, entry = 'index'] = /^@sf\/(\w+|tools-testing)(?:\/(\w+))?$/.exec(request) ?? [];
  if (!name || /[\\/]dist$/.test(options.basedir)) return options.defaultResolver(request, options);
  const isSource = process.env.SF_SOURCE || entry === 'internal' || /packages[\\/]\w+[\\/]src\b/.test(options.basedir);
  const inPackage = isSource ? `src/${entry}.ts` : `dist/${entry}.cjs`;
  const file = name === 'tools-testing' ? `tools/testing/src/${entry}.ts` : `packages/${name}/${inPackage}`;
  return options.defaultResolver(`${options.rootDir}/${file}`, options);
};
