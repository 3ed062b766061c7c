const STRAY_HTML =
  /^(?:[abp]|[bh]r|h\d|center|div|font|html|iframe|img|link|meta|(?:no)?script|pre|span|strong|style|table)$/i;

/** Whether servers put elements of this name around a document: in warnings, trackers and adverts. */
export const isStrayHTML = (name: string): boolean => STRAY_HTML.test(name);

export const isFeed = (name: string): boolean => /^(?:rss|feed|rdf:RDF)$/.test(name);
