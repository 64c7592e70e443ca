export { BadCast, BadLexicalCast, BadNumericCast } from './cast/errors';
export { lexicalCast, type LexicalTypes, type LexicalValue } from './cast/lexicalCast';
export { numericCast, type NumericTypes } from './cast/numericCast';
export { polymorphicCast, polymorphicDowncast } from './cast/polymorphicCast';
