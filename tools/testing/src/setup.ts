/** Runs before every test file. `SF_SEED=7 npm test` tries the properties on other points. */
import fc from 'fast-check';
import { matchers } from '../../../packages/testkit/src/accuracy/matchers';
import { SEED } from './doubles';

expect.extend(matchers);
fc.configureGlobal({ seed: SEED });
