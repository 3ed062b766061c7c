/** A new element of the page. Strings become text nodes: nothing here can be read as markup. */
export function create(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

export function createButton(action, ...children) {
  const button = create('button', '', ...children);
  button.addEventListener('click', action);
  return button;
}
