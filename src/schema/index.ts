export { SchemaError, type SchemaErrorCode } from './errors.js';
export { compileSchema, loadSchema } from './load.js';
export type { LoadOptions, ResolveContext, SchemaOptions, SchemaSource } from './load.js';
export type { Schema, ValidateOptions, ValidateStreamOptions } from './schema.js';
export type { Violation, ViolationCode } from './validate/violation.js';
