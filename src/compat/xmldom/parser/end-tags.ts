const NAME = /[^\s<>]*/y;

/** Tells whether an end tag is still to come. It reads the source backwards, and only as far as it must. */
export class EndTags {
  private readonly lastByName = new Map<string, number>();
  private searchedFrom: number;

  constructor(private readonly text: string) {
    this.searchedFrom = text.length;
  }

  hasAfter(name: string, offset: number): boolean {
    const { text, lastByName } = this;
    while (!lastByName.has(name) && this.searchedFrom > offset) {
      const at = (this.searchedFrom = text.lastIndexOf('</', this.searchedFrom - 1));
      if (at < 0) break;
      NAME.lastIndex = at + '</'.length;
      const found = NAME.exec(text)![0];
      if (!lastByName.has(found)) lastByName.set(found, at);
    }
    return (lastByName.get(name) ?? -1) >= offset;
  }
}
