/** @typedef {Node | string | false | null | undefined} Child */

/**
 * Builds an element. String children become text nodes, so users' text can never become markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {NoInfer<Partial<HTMLElementTagNameMap[Tag]>>} [properties]
 * @param {Child[]} children
 * @returns {NoInfer<HTMLElementTagNameMap[Tag]>}
 */
export function element(tag, properties = {}, ...children) {
  return fill(Object.assign(document.createElement(tag), properties), ...children);
}

/**
 * Replaces an element's children, leaving out the absent ones.
 * @template {HTMLElement} Parent
 * @param {Parent} parent
 * @param {Child[]} children
 * @returns {Parent}
 */
export function fill(parent, ...children) {
  parent.replaceChildren(.../** @type {(Node | string)[]} */ (children.filter(Boolean)));
  return parent;
}

/**
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {Partial<HTMLButtonElement>} [properties]
 */
export function button(label, onclick, properties = {}) {
  return element("button", { type: "button", onclick, ...properties }, label);
}

/**
 * @template {HTMLElement} [Type=HTMLElement]
 * @param {string} id
 * @param {new () => Type} [type]
 * @returns {Type}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof (type ?? HTMLElement))) throw new Error(`The page has no #${id} of that type.`);
  return /** @type {Type} */ (found);
}

/**
 * @param {Blob} content
 * @param {string} name
 */
export function download(content, name) {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {HTMLElement} root
 * @param {string} selector
 */
export function find(root, selector) {
  const found = root.querySelector(selector);
  if (!(found instanceof HTMLElement)) throw new Error(`The page has no ${selector} there.`);
  return found;
}

/** On a touch screen, focus in the text raises a keyboard that covers half of it. */
export function isTouchScreen() {
  return matchMedia("(pointer: coarse)").matches;
}

/**
 * Whether a key asks for undo, outside a field that has an undo of its own.
 * @param {KeyboardEvent} event
 */
export function isUndo({ key, ctrlKey, metaKey, shiftKey, isComposing, target }) {
  const isInField = target instanceof HTMLInputElement && target.type === "text";
  return key.toLowerCase() === "z" && (ctrlKey || metaKey) && !shiftKey && !isComposing && !isInField;
}
