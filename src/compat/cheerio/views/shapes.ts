// The plain parts of domhandler's types.

/** The kinds of raw node. Having domhandler's name and members, it is the same type to TypeScript. */
export enum ElementType {
  /** A document or a fragment. */
  Root = 'root',
  /** A run of text. */
  Text = 'text',
  /** A doctype or a processing instruction. */
  Directive = 'directive',
  /** A comment. */
  Comment = 'comment',
  /** HTML's script element. */
  Script = 'script',
  /** HTML's style element. */
  Style = 'style',
  /** Any other element. */
  Tag = 'tag',
  /** A CDATA section. */
  CDATA = 'cdata',
}

/** A raw node of any origin: one of ours, or one that domhandler made. */
export interface RawNode {
  /** The kind of node. */
  readonly type: `${ElementType}`;
}

/** An attribute, as `attributes` lists it. */
export interface Attribute {
  /** Its key in `attribs`. */
  name: string;
  /** Its value. */
  value: string;
  /** Set for such as `xlink:href` in HTML. */
  namespace?: string;
  /** Set for such as `xlink:href` in HTML. */
  prefix?: string;
}

/** A stretch of the source. Lines and columns count from 1. */
export interface Location {
  /** The line of its first character. */
  startLine: number;
  /** The column of its first character. */
  startCol: number;
  /** The offset of its first character. */
  startOffset: number;
  /** The line just past its last character. */
  endLine: number;
  /** The column just past its last character. */
  endCol: number;
  /** The offset just past its last character. */
  endOffset: number;
}

/** Where an element and its parts stood in the source. */
export interface ElementLocation extends Location {
  /** Its attributes, by name. */
  attrs?: Record<string, Location>;
  /** Its start tag. */
  startTag?: Location;
  /** Its end tag, if it has one. */
  endTag?: Location;
}
