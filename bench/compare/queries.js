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
  '//item[location="United States"]/name/text()',
  '//text()[contains(., "gold")]',
  '//open_auction[count(bidder) > 5]',
  '//increase/../preceding-sibling::bidder[1]',
  '//seller/@person | //buyer/@person',
  '//bidder[1]',
  '//*[text()[contains(., "gold")]]',
];

/** Paths run on vk.xml. */
export const REGISTRY_PATHS = [
  '/registry/commands/command[proto/name="vkCreateInstance"]/param',
  '//type[@category="struct"]/member/name',
  '//name[starts-with(text(), "vkCmd")]',
  '//type[count(member) > 10]/@name',
  '//enum[@extends]/ancestor::extension',
  '//param/name/preceding-sibling::type',
  '//enums/enum | //require/enum',
  '//*[@name="VkResult"]',
];
