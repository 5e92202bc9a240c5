import { check } from "./api.js";
import { reader } from "./reader.js";
import { changedSentences, editBetween, interleave, overlaps, shifted } from "./spans.js";
import { LatestTask } from "./tasks.js";

/**
 * @typedef {import("./api.js").Finding} Finding
 * @typedef {import("./spans.js").Span} Span
 */

const pauseMilliseconds = 450;

/**
 * A text area and its findings, kept in step: they move with each edit, and are found again after each pause.
 * Raises "edit" when the text changes and "findings" when the findings or the state do.
 */
export class Editor extends EventTarget {
  /** @type {Finding[]} */
  findings = [];

  /** @type {"pending" | "reading" | "checked" | "failed"} */
  state = "checked";

  /** @type {import("./api.js").Script | undefined} */
  script;

  text = "";

  #area;
  #task = new LatestTask();
  #timer = 0;
  #composing = false;

  /** @type {Span[]} In order. */
  ignored = [];

  /** @type {{offset: number, text: string}[]} What was ignored, latest last, with the text as it then was. */
  #ignorings = [];

  /** @type {Finding[]} The ignored ones too. */
  #found = [];

  /** The text that the reader last read. Its findings hold wherever the text is still the same. */
  #read = "";

  /** Set while {@link replace} edits, since it knows better than a comparison what changed. */
  #replacing = false;

  /** @param {HTMLTextAreaElement} area */
  constructor(area) {
    super();
    this.#area = area;
    area.addEventListener("input", () => this.#follow());
    area.addEventListener("compositionstart", () => {
      this.#composing = true;
      this.recheck();
    });
    area.addEventListener("compositionend", () => {
      this.#composing = false;
      this.recheck(pauseMilliseconds);
    });
  }

  /**
   * Sets the text without leaving a step to undo.
   * @param {string} text
   * @param {Span[]} ignored
   */
  load(text, ignored) {
    this.#area.value = text;
    this.#follow();
    this.ignored = ignored;
  }

  /** Checks it all again, since the settings may have changed. */
  restart() {
    this.#read = "";
    this.recheck();
  }

  /** Checks again, but never while an input method is composing: its half-typed text is no mistake. */
  recheck(delay = 0) {
    clearTimeout(this.#timer);
    this.#task.abandon();
    this.state = "pending";
    if (!this.#composing) this.#timer = setTimeout(() => this.#check(), delay);
  }

  /** @param {Finding} finding */
  ignore({ offset, length }) {
    this.ignored = [...this.ignored, { offset, length }].sort((a, b) => a.offset - b.offset);
    this.#ignorings.push({ offset, text: this.text });
    this.#show(this.#found);
  }

  /** Takes back the last ignoring unless an edit came after it, and says whether it did. */
  undoIgnoring() {
    const last = this.#ignorings.at(-1);
    if (last?.text !== this.text) return false;
    this.#ignorings.pop();
    this.ignored = this.ignored.filter(({ offset }) => offset !== last.offset);
    this.#show(this.#found);
    return true;
  }

  forgetIgnored() {
    this.ignored = [];
    this.#ignorings = [];
    this.#show(this.#found);
  }

  /**
   * Makes edits as one step that the user can undo, and leaves the caret and the scroll position where they were.
   * @param {import("./spans.js").Edit[]} edits At least one, in order.
   */
  replace(edits) {
    const last = edits[edits.length - 1];
    const [start, end] = [edits[0].offset, last.offset + last.length];
    const text = interleave(this.text.slice(0, end), edits, (edit) => edit.text)
      .join("")
      .slice(start);
    const caret = edits.reduce(
      (at, edit) => (edit.offset < this.#area.selectionEnd ? at + edit.text.length - edit.length : at),
      this.#area.selectionEnd,
    );
    const { scrollX, scrollY } = window;

    this.#replacing = true;
    this.#area.focus({ preventScroll: true });
    this.#area.setSelectionRange(start, end);
    typeOverSelection(this.#area, text);
    this.#replacing = false;
    this.#follow(edits);

    this.#area.setSelectionRange(Math.max(0, caret), Math.max(0, caret));
    scrollTo(scrollX, scrollY);
    this.dispatchEvent(new Event("findings"));
    this.recheck();
  }

  /** @param {import("./spans.js").Edit[]} [edits] What changed, if known. */
  #follow(edits) {
    if (this.#replacing) return;
    const changes = edits ?? [editBetween(this.text, this.#area.value)];
    this.findings = shifted(this.findings, changes);
    this.#found = shifted(this.#found, changes);
    this.ignored = shifted(this.ignored, changes);
    this.text = this.#area.value;
    this.recheck(pauseMilliseconds);
    this.dispatchEvent(new Event("edit"));
  }

  /** Shows the fast findings at once, and the deep ones when they come. Typing abandons both. */
  async #check() {
    const succeeded = await this.#task.run(async (signal) => {
      const fast = this.text.trim() ? await check(this.text, signal, { effort: "fast" }) : undefined;
      signal.throwIfAborted();
      this.script = fast?.script;
      this.state = fast && reader.isDeep ? "reading" : "checked";
      this.#show(this.#amongDeepFindings(fast?.findings ?? []));
      if (this.state !== "reading") return;

      const deep = await check(this.text, signal, { effort: "deep" });
      signal.throwIfAborted();
      this.#read = this.text;
      this.state = "checked";
      this.#show(deep.findings);
    });
    if (succeeded) return;
    this.state = this.state === "reading" ? "checked" : "failed";
    this.#show(this.#found);
  }

  /** @param {Finding[]} fast */
  #amongDeepFindings(fast) {
    if (!this.#read) return fast;
    const changed = changedSentences(this.#read, this.text);
    const kept = this.#found.filter((finding) => !overlaps(finding, changed));
    return [...kept, ...fast.filter((finding) => overlaps(finding, changed))].sort((a, b) => a.offset - b.offset);
  }

  /** @param {Finding[]} found */
  #show(found) {
    const ignored = new Set(this.ignored.map(({ offset }) => offset));
    this.#found = found;
    this.findings = found.filter(({ offset }) => !ignored.has(offset));
    this.dispatchEvent(new Event("findings"));
  }
}

/**
 * The commands are deprecated, but still the only way to edit a text area and keep its undo history.
 * @param {HTMLTextAreaElement} area
 * @param {string} text
 */
function typeOverSelection(area, text) {
  const expected = area.value.slice(0, area.selectionStart) + text + area.value.slice(area.selectionEnd);
  // Chromium lays the whole text out again for each line that insertText types, but only once for insertHTML.
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const isPasted = /\n./.test(text) && document.execCommand("insertHTML", false, escaped);
  if (!isPasted) document.execCommand(text ? "insertText" : "delete", false, text);
  if (area.value !== expected) area.value = expected;
}
