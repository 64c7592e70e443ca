/** Runs before every test file. `SF_SEED=7 npm test` tries the properties on other points. */
import { matchers } from '@sf/testkit';
import fc from 'fast-check';
import { SEED } from './doubles';

// Each `expect` makes an error, and most of its cost is the stack. Jest's own limit is 100.
Error.stackTraceLimit = 10;

expect.extend(matchers);
fc.configureGlobal({ seed: SEED });
