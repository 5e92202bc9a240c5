import { element } from "./dom.js";
import { interleave } from "./spans.js";

/** @typedef {import("./spans.js").Span & {className: string, correction: string}} Mark */

/**
 * An invisible copy of the text that lies under the text area and carries the marks.
 * The text area itself is never touched, so the input method, the caret and undo stay the browser's own.
 */
export class MarkLayer {
  #root;

  /** @type {string[]} What each paragraph shows. Only those that differ are rebuilt. */
  #shown = [];

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#root = root;
  }

  /**
   * @param {string} text
   * @param {Mark[]} marks In order.
   */
  draw(text, marks) {
    const paragraphs = paragraphsOf(text, marks);
    const wanted = paragraphs.map((paragraph) => JSON.stringify(paragraph));
    const shortest = Math.min(wanted.length, this.#shown.length);
    let tail = 0;
    while (tail < shortest && wanted.at(-1 - tail) === this.#shown.at(-1 - tail)) tail++;

    const nodes = [...this.#root.children];
    const firstKept = nodes[nodes.length - tail] ?? null;
    for (let i = 0; i < Math.max(wanted.length, nodes.length) - tail; i++) {
      if (i >= wanted.length - tail) nodes[i].remove();
      else if (i >= nodes.length - tail) this.#root.insertBefore(render(paragraphs[i]), firstKept);
      else if (wanted[i] !== this.#shown[i]) nodes[i].replaceWith(render(paragraphs[i]));
    }
    this.#shown = wanted;
  }

  /** One element for each mark, in order. */
  get elements() {
    return [...this.#root.querySelectorAll("mark")];
  }

  /**
   * The index of the mark under the pointer, or -1.
   * @param {MouseEvent} event
   */
  indexAt({ clientX, clientY }) {
    const hits = document.elementsFromPoint(clientX, clientY);
    return this.elements.findIndex((mark) => hits.includes(mark));
  }
}

/**
 * @param {string} text
 * @param {Mark[]} marks
 */
function paragraphsOf(text, marks) {
  let start = 0;
  let next = 0;
  return text.split("\n").map((line) => {
    const own = [];
    for (; next < marks.length && marks[next].offset <= start + line.length; next++)
      own.push({ ...marks[next], offset: marks[next].offset - start });
    start += line.length + 1;
    return { line, marks: own };
  });
}

/** @param {{line: string, marks: Mark[]}} paragraph */
function render({ line, marks }) {
  const pieces = interleave(line, marks, ({ offset, length, className, correction }) => {
    const mark = element("mark", { className }, line.slice(offset, offset + length));
    mark.dataset.correction = correction;
    return mark;
  });
  return element("div", {}, ...pieces);
}
