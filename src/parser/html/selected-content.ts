import { Tag } from '../../base/tags.js';
import { clone } from '../../dom/algorithms/clone.js';
import { attribute, has } from '../../dom/html/elements.js';
import type { Element } from '../../dom/nodes/element.js';
import { linkLast, unlink } from '../../dom/algorithms/links.js';
import { following } from '../../dom/algorithms/walk.js';
import type { OpenElement } from './open-elements.js';
import type { TreeBuilder } from './tree-builder.js';

interface SelectState {
  /** With no option marked, a drop-down shows its first. */
  readonly isDropDown: boolean;
  readonly disabledGroups: Set<OpenElement>;
  selected: Element | null;
  /** The select's first selectedcontent element. */
  mirror: Element | null;
}

const SELECT_OR_TEMPLATE = [Tag.Select, Tag.Template];

/** Copies each select's chosen option into its `<selectedcontent>`, as the parser closes it. */
export class SelectedContent {
  private readonly selects = new WeakMap<OpenElement, SelectState>();

  constructor(private readonly tree: TreeBuilder) {}

  opened(entry: OpenElement): void {
    if (entry.tag === Tag.Select) return this.selectOpened(entry);
    const state = this.currentState();
    if (state === undefined) return;
    if (entry.tag === Tag.Option) this.optionOpened(entry, state);
    else if (entry.tag === Tag.Selectedcontent) this.mirrorOpened(entry, state);
    else if (has(entry.element, 'disabled')) state.disabledGroups.add(entry);
  }

  closed(entry: OpenElement): void {
    const state = entry.tag === Tag.Option ? this.currentState() : undefined;
    if (state?.selected === entry.element) this.reflect(state);
  }

  private currentState(): SelectState | undefined {
    const nearest = this.tree.stack.topmostOf(SELECT_OR_TEMPLATE);
    return nearest === null ? undefined : this.selects.get(nearest);
  }

  private selectOpened(select: OpenElement): void {
    if (has(select.element, 'multiple')) return;
    const isDropDown = !(parseInt(attribute(select.element, 'size') ?? '', 10) > 1);
    this.selects.set(select, {
      isDropDown,
      disabledGroups: new Set(),
      selected: null,
      mirror: null,
    });
  }

  private optionOpened(option: OpenElement, state: SelectState): void {
    const { stack } = this.tree;
    const { level } = stack.topmost(Tag.Select)!;
    const isInside = (entry: OpenElement | null | undefined) => (entry?.level ?? -1) >= level;
    const group = stack.topmost(Tag.Optgroup);
    if (
      isInside(option.namesake) ||
      isInside(stack.topmost(Tag.Datalist)) ||
      isInside(group?.namesake)
    )
      return;

    const isDefault =
      state.selected === null &&
      state.isDropDown &&
      !has(option.element, 'disabled') &&
      !state.disabledGroups.has(group!);
    if (isDefault || has(option.element, 'selected')) state.selected = option.element;
  }

  private mirrorOpened(mirror: OpenElement, state: SelectState): void {
    const { stack } = this.tree;
    const isNested =
      mirror.namesake ?? stack.topmost(Tag.Select)!.namesake ?? stack.topmost(Tag.Option);
    if (state.mirror !== null || isNested) return;
    state.mirror = mirror.element;
    this.reflect(state);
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
