import { element } from "./dom.js";

/**
 * A correction as a proofreader writes it: the wrong text struck out, and the right text after it.
 * @param {string} original
 * @param {string} suggestion
 */
export function correction(original, suggestion) {
  return element("span", {}, element("del", {}, original), suggestion && element("ins", {}, suggestion));
}
