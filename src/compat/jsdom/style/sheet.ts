import type { Element } from '../../../index.js';
import { documentState } from '../state.js';
import { expose, listOf } from '../webidl.js';
import { deleteRule, insertRule, mediaList, ruleFor, type CSSRule } from './rules.js';
import { parseRules } from './syntax.js';

export abstract class StyleSheet {
  static {
    expose(this, 'StyleSheet');
  }
}

export class CSSStyleSheet extends StyleSheet {
  readonly cssRules = listOf<CSSRule>([]);
  readonly href = null;
  readonly type = 'text/css';
  ownerNode: Element | null = null;
  #isDisabled = false;

  static _parse(text: string, owner: Element | null): CSSStyleSheet {
    const sheet = new CSSStyleSheet();
    sheet.ownerNode = owner;
    for (const rule of parseRules(text)) sheet.cssRules.push(ruleFor(rule, sheet, null));
    return sheet;
  }

  get media(): string[] {
    return mediaList(this.ownerNode?.getAttribute('media') ?? '');
  }

  get disabled(): boolean {
    return this.#isDisabled;
  }

  set disabled(isDisabled: boolean) {
    this.#isDisabled = Boolean(isDisabled);
    this._didChange();
  }

  insertRule(text: string, index = 0): number {
    return insertRule(this, null, text, index);
  }

  deleteRule(index: number): void {
    deleteRule(this, this, index);
  }

  _didChange(): void {
    const state = this.ownerNode && documentState(this.ownerNode);
    if (state) state.sheetVersion++;
  }

  static {
    expose(this, 'CSSStyleSheet');
  }
}
