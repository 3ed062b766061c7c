import { resolveLimits } from '../../base/limits.js';
import { NodeType } from '../../base/node-type.js';
import type { SourceText } from '../../base/source-text.js';
import { Tag, TagFlag } from '../../base/tags.js';
import { didParse } from '../../dom/algorithms/changes.js';
import type { DocumentFragment } from '../../dom/nodes/document-fragment.js';
import type { Document } from '../../dom/nodes/document.js';
import type { Element } from '../../dom/nodes/element.js';
import type { Node } from '../../dom/nodes/node.js';
import { HTMLLexer } from '../../lexer/html/lexer.js';
import { State } from '../../lexer/html/tokens.js';
import type { HTMLOptions } from '../options.js';
import type { TreeObserver } from '../tree-observer.js';
import { Dispatcher } from './dispatcher.js';
import { ErrorReporter } from './error-reporter.js';
import { Mode } from './insertion-mode.js';
import { LocationRecorder } from './location-recorder.js';
import { resetMode } from './modes/common.js';
import { noteIntegration } from './modes/foreign-content.js';
import { OpenElement } from './open-elements.js';
import { TreeBuilder } from './tree-builder.js';

export interface HTMLParserSetup {
  /** The element whose content the input is. A fragment needs one. */
  context?: Element;
  observer?: TreeObserver;
  /** Sees each meta element, which may declare the encoding. */
  onMeta?: (meta: Element) => void;
}

/** Builds the standard's tree under `root`, from text that may arrive in any number of pieces. */
export class HTMLParser {
  private readonly lexer: HTMLLexer;
  private readonly tree: TreeBuilder;

  constructor(
    root: Document | DocumentFragment,
    options: HTMLOptions,
    setup: HTMLParserSetup = {},
  ) {
    const { onError, locations = false } = options;
    const dispatcher = new Dispatcher();
    const lexer = new HTMLLexer(dispatcher, {
      limits: resolveLimits(options.limits),
      tracksPlaces: locations || Boolean(onError),
      onFault: onError && ((code, offset) => tree.errors!.tokenizerFault(code, offset)),
    });
    const tree = new TreeBuilder(lexer, root, setup.context ?? null);
    tree.scripting = options.scripting ?? false;
    tree.observer = setup.observer ?? null;
    tree.onMeta = setup.onMeta ?? null;
    if (onError) tree.errors = new ErrorReporter(lexer, onError);
    if (locations) tree.locations = new LocationRecorder(lexer);
    this.lexer = lexer;
    this.tree = dispatcher.tree = tree;
    if (setup.context) this.enterContext(setup.context);
  }

  get source(): SourceText {
    return this.lexer.source;
  }

  write(text: string): void {
    this.feed(text, false);
  }

  end(text = ''): void {
    this.feed(text, true);
  }

  /** Lets go of the source before the token being read. */
  release(): void {
    this.lexer.source.release(this.lexer.tokenStart);
  }

  private feed(text: string, isLast: boolean): void {
    this.lexer.write(text, isLast);
    didParse(this.tree.document);
  }

  /** The opening steps of the fragment parsing algorithm. */
  private enterContext(context: Element): void {
    const { tree, lexer } = this;
    lexer.state = stateInside(context, tree.scripting);
    tree.stack.push(new OpenElement(tree.stack.base.element, tree.root));
    noteIntegration(tree.stack.top, context);
    if (context._name.tag === Tag.Template) tree.templateModes.push(Mode.InTemplate);
    resetMode(tree);
    tree.form = enclosingForm(context);
  }
}

function stateInside({ _name: { tag, flags } }: Element, scripting: boolean): State {
  if (tag === Tag.Title || tag === Tag.Textarea) return State.RCDATA;
  if (tag === Tag.Script) return State.ScriptData;
  if (tag === Tag.Plaintext) return State.PlainText;
  return flags & TagFlag.RawText || (tag === Tag.Noscript && scripting)
    ? State.RawText
    : State.Data;
}

/** The form element pointer of a fragment: a form that is around it, and so not on its stack. */
function enclosingForm(context: Element): OpenElement | null {
  for (let node: Node | null = context; node?.nodeType === NodeType.Element; node = node._parent) {
    if ((node as Element)._name.tag !== Tag.Form) continue;
    const form = new OpenElement(node as Element, node);
    form.isOpen = false;
    return form;
  }
  return null;
}
