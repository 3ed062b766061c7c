/** The fixed pieces of HTML around a name, joined once so that the serialiser adds fewer strings. */
export interface NameMarkup {
  /** `<a>` */
  bareTag: string;
  /** `<a` */
  tagStart: string;
  /** `</a>`, or nothing for a void element. */
  endTag: string;
  /** ` a="` */
  firstAttribute: string;
  /** `" a="`, which also closes the value before. */
  laterAttribute: string;
}
