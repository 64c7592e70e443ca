export { Compiler } from './compiler';
