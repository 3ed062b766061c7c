/** Selectors that scrapers use, run on the pages. */
export const SELECTORS = [
  'a[href]',
  'div p',
  '.content',
  '#footer a',
  'ul > li:nth-child(2n+1)',
  'meta[property^="og:"]',
  'h1, h2, h3',
  'div:has(> img)',
  'li:not(.active) > a',
  'h2 + p',
  'div div div span',
  'a[href*="facebook"]',
];

/** Paths run on XMarkAuction.xml. */
export const PATHS = [
  '/site/closed_auctions/closed_auction/annotation/description/text/keyword',
  '//closed_auction//keyword',
  '/site/people/person[profile/gender and profile/age]/name',
  '//keyword/ancestor::listitem/text/keyword',
  '/site/open_auctions/open_auction/bidder[following-sibling::bidder]',
  '//person[@id="person100"]/name',
  '//item[contains(description,"gold")]/name',
  '//open_auction/bidder[last()]/increase',
  '//item/name | //person/name',
  '//*[local-name()="price"][. > 40]',
];
