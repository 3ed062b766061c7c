import type { Name } from '../../../base/name.js';
import { Tag } from '../../../base/tags.js';
import { runAdoptionAgency } from '../adoption-agency.js';
import { Mode, type Reprocess } from '../insertion-mode.js';
import { HEADINGS } from '../tag-sets.js';
import type { TreeBuilder } from '../tree-builder.js';
import { closeOrIgnore } from './common.js';
import { closeTemplate } from './head.js';

export function endTagInBody(tree: TreeBuilder, name: Name): Reprocess {
  const { stack } = tree;
  const { tag } = name;
  // prettier-ignore
  switch (tag) {
    case Tag.Address: case Tag.Article: case Tag.Aside: case Tag.Blockquote: case Tag.Button:
    case Tag.Center: case Tag.Dd: case Tag.Details: case Tag.Dialog: case Tag.Dir: case Tag.Div:
    case Tag.Dl: case Tag.Dt: case Tag.Fieldset: case Tag.Figcaption: case Tag.Figure:
    case Tag.Footer: case Tag.Header: case Tag.Hgroup: case Tag.Listing: case Tag.Main:
    case Tag.Menu: case Tag.Nav: case Tag.Ol: case Tag.Pre: case Tag.Search: case Tag.Section:
    case Tag.Select: case Tag.Summary: case Tag.Ul:
      return void closeOrIgnore(tree, stack.inScope(tag));
    case Tag.Li:
      return void closeOrIgnore(tree, stack.inListItemScope(tag));
    case Tag.P:
      if (closeOrIgnore(tree, stack.inButtonScope(tag))) return;
      return tree.close(tree.openImplied(tag));
    case Tag.H1: case Tag.H2: case Tag.H3: case Tag.H4: case Tag.H5: case Tag.H6:
      return endHeading(tree, tag);
    case Tag.A: case Tag.B: case Tag.Big: case Tag.Code: case Tag.Em: case Tag.Font: case Tag.I:
    case Tag.Nobr: case Tag.S: case Tag.Small: case Tag.Strike: case Tag.Strong: case Tag.Tt:
    case Tag.U:
      return endFormatting(tree, name);
    case Tag.Applet: case Tag.Marquee: case Tag.Object:
      if (closeOrIgnore(tree, stack.inScope(tag))) tree.formatting.clearToMarker();
      return;
    case Tag.Form:
      return endForm(tree);
    case Tag.Br:
      tree.errors?.strayEndTag();
      tree.reconstructFormatting();
      tree.insertVoid(name, null);
      tree.framesetOK = false;
      return;
    case Tag.Template:
      return void closeTemplate(tree);
    case Tag.Body: case Tag.Html:
      return endBody(tree, tag);
    default:
      return anyOtherEndTag(tree, name);
  }
}

export function endFormatting(tree: TreeBuilder, name: Name): void {
  if (!runAdoptionAgency(tree, name)) anyOtherEndTag(tree, name);
}

function anyOtherEndTag(tree: TreeBuilder, name: Name): void {
  const { top } = tree.stack;
  const entry = tree.stack.topmostNamed(name);
  if (entry === null) tree.errors?.strayEndTag();
  else if (entry.level === top.level) tree.close(entry);
  else tree.errors?.misnested(top.element._name);
}

function endHeading(tree: TreeBuilder, tag: Tag): void {
  const heading = tree.stack.scoped(tree.stack.topmostOf(HEADINGS));
  if (heading !== null && heading.tag !== tag) tree.errors?.misnested(heading.element._name);
  closeOrIgnore(tree, heading);
}

function endForm(tree: TreeBuilder): void {
  const { stack } = tree;
  if (tree.isInTemplateContents) return void closeOrIgnore(tree, stack.inScope(Tag.Form));
  const form = stack.scoped(tree.form);
  tree.form = null;
  if (form === null) return tree.errors?.strayEndTag();
  tree.generateImpliedEndTags();
  if (form !== stack.top) tree.errors?.misnested(stack.top.element._name);
  tree.remove(form);
}

/** Nothing is popped: what follows `</body>` still goes into whatever is open. */
function endBody(tree: TreeBuilder, tag: Tag): Reprocess {
  const body = tree.stack.inScope(Tag.Body);
  if (body === null) return tree.errors?.strayEndTag();
  tree.locations?.closed(body.element);
  tree.mode = Mode.AfterBody;
  if (tag === Tag.Html) return Mode.AfterBody;
}
