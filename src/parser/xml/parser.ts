import { forgetLastMatch } from '../../base/last-match.js';
import { resolveLimits } from '../../base/limits.js';
import { SourceText } from '../../base/source-text.js';
import type { Element } from '../../dom/nodes/element.js';
import { Faults } from '../../lexer/xml/faults.js';
import { XMLLexer } from '../../lexer/xml/lexer.js';
import type { XMLOptions } from '../options.js';
import type { XMLSink } from './sink.js';
import { Structure } from './structure.js';

/**
 * A non-validating XML 1.0 processor with namespaces, fed text in chunks of any size. With a
 * `context`, the input is that element's content rather than a document.
 */
export class XMLParser {
  readonly source = new SourceText();
  private readonly structure: Structure;
  private readonly lexer: XMLLexer;

  constructor(
    private readonly sink: XMLSink,
    options: XMLOptions,
    context?: Element,
  ) {
    const limits = resolveLimits(options.limits);
    const faults = new Faults(this.source, Boolean(options.recover), options.onError);
    const settings = { source: this.source, faults, limits, locations: Boolean(options.locations) };
    if (settings.locations) sink.locateIn?.(this.source);
    this.structure = new Structure(sink, settings, context);
    this.lexer = new XMLLexer(this.structure, faults, limits, sink.keepsAll);
  }

  /** Pieces count as one write: an error's excerpt may reach into those after its own. */
  write(text: string | readonly string[]): void {
    this.feed(typeof text === 'string' ? [text] : text, false);
  }

  end(text = ''): void {
    this.feed([text], true);
  }

  /** Lets go of the source that no later error or location can point into. */
  release(): void {
    this.structure.release(this.lexer.offset);
  }

  private feed(pieces: readonly string[], isLast: boolean): void {
    for (const piece of pieces) this.source.append(piece);
    try {
      for (const piece of pieces) this.lexer.write(piece, isLast);
      if (isLast) this.structure.end();
    } finally {
      this.sink.flush?.();
      forgetLastMatch();
    }
  }
}
