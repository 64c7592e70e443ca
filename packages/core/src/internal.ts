export { Call } from './policy/call';
export { branded, show, showCall } from './policy/errors';
export { promotes } from './policy/policy';
