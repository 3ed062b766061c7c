import { attributeValue } from '../../base/name.js';
import { Tag } from '../../base/tags.js';
import { clone } from '../../dom/clone.js';
import type { Element } from '../../dom/element.js';
import { linkLast, unlink } from '../../dom/links.js';
import { following } from '../../dom/walk.js';
import type { OpenElement } from './open-elements.js';
import type { TreeBuilder } from './tree-builder.js';

interface SelectState {
  selected: Element | null;
  /** The select's first selectedcontent element. */
  mirror: Element | null;
}

const has = (element: Element, name: string): boolean =>
  attributeValue(element._attributes, name) !== null;

/** Copies each select's chosen option into its `<selectedcontent>`, as the parser closes it. */
export class SelectedContent {
  private readonly selects = new Map<OpenElement, SelectState>();

  constructor(private readonly tree: TreeBuilder) {}

  selectOpened(select: OpenElement): void {
    if (!has(select.element, 'multiple'))
      this.selects.set(select, { selected: null, mirror: null });
  }

  optionOpened(option: OpenElement): void {
    const { stack } = this.tree;
    const select = this.nearestSelect();
    const state = select && this.selects.get(select);
    if (!state) return;
    const inside = (entry: OpenElement | null): OpenElement | null =>
      entry !== null && entry.level >= select.level ? entry : null;
    const group = inside(stack.topmost(Tag.Optgroup));
    const isListed =
      !inside(option.namesake) &&
      !inside(stack.topmost(Tag.Datalist)) &&
      !(group && inside(group.namesake));
    if (!isListed) return;

    const isDisabled =
      has(option.element, 'disabled') || (group !== null && has(group.element, 'disabled'));
    const isDropDown = !(
      parseInt(attributeValue(select.element._attributes, 'size') ?? '', 10) > 1
    );
    if (has(option.element, 'selected') || (state.selected === null && isDropDown && !isDisabled)) {
      state.selected = option.element;
    }
  }

  mirrorOpened(mirror: OpenElement): void {
    const select = this.nearestSelect();
    const state = select && this.selects.get(select);
    if (
      !state ||
      state.mirror ||
      select.namesake ||
      mirror.namesake ||
      this.tree.stack.has(Tag.Option)
    )
      return;
    state.mirror = mirror.element;
    this.reflect(state);
  }

  closed(entry: OpenElement): void {
    if (entry.tag === Tag.Select) this.selects.delete(entry);
    if (entry.tag !== Tag.Option) return;
    const select = this.nearestSelect();
    const state = select && this.selects.get(select);
    if (state && state.selected === entry.element) this.reflect(state);
  }

  private nearestSelect(): OpenElement | null {
    const nearest = this.tree.stack.topmostOf([Tag.Select, Tag.Template]);
    return nearest?.tag === Tag.Select ? nearest : null;
  }

  private reflect({ selected, mirror }: SelectState): void {
    if (selected === null || mirror === null) return;
    const copy = clone(selected, selected._document, true);
    for (let node = copy._first; node !== null; node = following(node, copy))
      this.tree.countNodes(1);
    while (mirror._first !== null) unlink(mirror._first);
    for (let child = copy._first; child !== null; child = copy._first) {
      unlink(child);
      linkLast(mirror, child);
    }
  }
}
