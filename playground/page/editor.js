import { create } from './create.js';

/** A text field that can mark places in its text, on a copy that lies behind it. */
export class Editor {
  #field;
  #copy;

  constructor(field, onChange) {
    this.#field = field;
    this.#copy = field.previousElementSibling;
    field.addEventListener('input', onChange);
    field.addEventListener('scroll', () => this.#follow());
  }

  get text() {
    return this.#field.value;
  }

  set text(text) {
    this.#field.value = text;
  }

  /** Marks each `{ start, end, kind }`. With no end, the word or the character at the start. */
  mark(spans) {
    const { text } = this;
    const copy = document.createDocumentFragment();
    let done = 0;
    for (const { start, end, kind = '' } of spans.toSorted((a, b) => a.start - b.start)) {
      if (start < done) continue;
      const word = /^(?:[:<&/]*[-\w]+|.)?/u.exec(text.slice(start, start + 80))[0];
      const marked = end === undefined ? word : text.slice(start, end);
      copy.append(text.slice(done, start), create('mark', kind, marked || ' '));
      done = start + marked.length;
    }
    this.#copy.replaceChildren(copy);
    this.#follow();
  }

  /** Scrolls to a line that is out of sight. */
  reveal(line) {
    const field = this.#field;
    const height = parseFloat(getComputedStyle(field).lineHeight);
    const top = (line - 1) * height;
    if (top < field.scrollTop || top + 2 * height > field.scrollTop + field.clientHeight) {
      field.scrollTop = top - field.clientHeight / 3;
    }
  }

  placeCaret({ line, offset }) {
    this.#field.setSelectionRange(offset, offset);
    this.#field.focus();
    this.reveal(line);
  }

  #follow() {
    this.#copy.scrollTo(this.#field.scrollLeft, this.#field.scrollTop);
  }
}
