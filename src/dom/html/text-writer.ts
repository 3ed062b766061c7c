import { WhiteSpace, type Layout } from './display.js';

/** @internal Joins the pieces of rendered text, collapsing spaces and line breaks as layout does. */
export class TextWriter {
  text = '';
  /** A collapsed space waits to see whether its line goes on. */
  spaceWaits = false;
  private spaceIsVisible = true;
  private lineHasContent: boolean;
  private requiredBreaks = 0;

  constructor(lineHasContent: boolean) {
    this.lineHasContent = lineHasContent;
  }

  writeText(data: string, { whiteSpace, visible }: Layout): void {
    if (whiteSpace === WhiteSpace.Collapse) return this.writeCollapsed(data, visible);
    data.split('\n').forEach((line, index) => {
      if (index > 0) this.writeBreak('\n', visible);
      if (whiteSpace === WhiteSpace.KeepBreaks) this.writeCollapsed(line, visible);
      else if (line !== '') this.writeContent(visible ? line : '');
    });
  }

  /** With no text, this stands for something else in the line, such as an image. */
  writeContent(text = ''): void {
    this.append(this.spaceWaits && this.spaceIsVisible ? ` ${text}` : text);
    this.spaceWaits = false;
    this.lineHasContent = true;
  }

  writeBreak(separator: string, visible: boolean): void {
    this.endLine();
    if (visible) this.append(separator);
  }

  /** Of the breaks required in a row only the largest counts, and at either end none does. */
  endLine(requiredBreaks = 0): void {
    this.spaceWaits = this.lineHasContent = false;
    this.requiredBreaks = Math.max(this.requiredBreaks, requiredBreaks);
  }

  private writeCollapsed(data: string, visible: boolean): void {
    const text = data.replace(/[\t\n\r ]{2,}|[\t\n\r]/g, ' ');
    const words = text.slice(text[0] === ' ' ? 1 : 0, text.endsWith(' ') ? -1 : undefined);
    if (text[0] === ' ') this.writeSpace(visible);
    if (words !== '') this.writeContent(visible ? words : '');
    if (text.endsWith(' ')) this.writeSpace(visible);
  }

  private writeSpace(visible: boolean): void {
    if (this.spaceWaits || !this.lineHasContent) return;
    this.spaceWaits = true;
    this.spaceIsVisible = visible;
  }

  private append(text: string): void {
    if (text === '') return;
    this.text += this.text === '' ? text : '\n'.repeat(this.requiredBreaks) + text;
    this.requiredBreaks = 0;
  }
}
