/** The values of `nodeType`. Namespace nodes exist only as results of XPath's namespace axis. */
export const enum NodeType {
  Element = 1,
  Attribute = 2,
  Text = 3,
  CDATASection = 4,
  ProcessingInstruction = 7,
  Comment = 8,
  Document = 9,
  DocumentType = 10,
  DocumentFragment = 11,
  Namespace = 13,
}

/** A CDATA section is text too. */
export const isTextType = (type: number): boolean =>
  type === NodeType.Text || type === NodeType.CDATASection;
