export { build } from './build.js';
export type { BuildAttributes, BuildChild, BuildOptions, BuildSpec, Built } from './build.js';
export { check, type CheckOptions } from './check.js';
export { diff, equivalent, type CompareOptions, type Difference } from './compare/diff.js';
export { extract, type ExtractOptions } from './extract/extract.js';
export type { Extracted, Field, Reading, Shape } from './extract/shape.js';
export { tableRecords, type TableOptions } from './table/records.js';
export { readTime, type TimeOptions } from './time/read-time.js';
export { toObject, type ObjectOptions, type ObjectValue } from './to-object.js';
