import { check } from "./api.js";
import { editBetween, interleave, shifted } from "./spans.js";
import { LatestTask } from "./tasks.js";

/** @typedef {import("./api.js").Finding} Finding */

const pauseMilliseconds = 450;

/**
 * A text area and its findings, kept in step: they move with each edit, and are found again after each pause.
 * Raises "edit" when the text changes and "findings" when the findings or the state do.
 */
export class Editor extends EventTarget {
  /** @type {Finding[]} */
  findings = [];

  /** @type {"pending" | "checked" | "failed"} */
  state = "checked";

  /** @type {import("./api.js").Script | undefined} */
  script;

  text = "";

  #area;
  #task = new LatestTask();
  #timer = 0;
  #composing = false;

  /** @type {Finding[]} */
  #ignored = [];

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
   */
  load(text) {
    this.#area.value = text;
    this.#follow();
  }

  /** Checks again, but never while an input method is composing: its half-typed text is no mistake. */
  recheck(delay = 0) {
    clearTimeout(this.#timer);
    this.#task.abandon();
    this.state = "pending";
    if (!this.#composing) this.#timer = setTimeout(() => this.#check(), delay);
  }

  /** @param {Finding} finding */
  ignore(finding) {
    this.#ignored.push(finding);
    this.#show(this.findings);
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
    // Deprecated, but still the only way to edit a text area and keep its undo history.
    if (!document.execCommand(text ? "insertText" : "delete", false, text)) this.#area.setRangeText(text);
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
    for (const edit of edits?.toReversed() ?? [editBetween(this.text, this.#area.value)]) {
      this.findings = shifted(this.findings, edit);
      this.#ignored = shifted(this.#ignored, edit);
    }
    this.text = this.#area.value;
    this.recheck(pauseMilliseconds);
    this.dispatchEvent(new Event("edit"));
  }

  async #check() {
    const succeeded = await this.#task.run(async (signal) => {
      const result = this.text.trim() ? await check(this.text, signal) : undefined;
      signal.throwIfAborted();
      this.script = result?.script;
      this.state = "checked";
      this.#show(result?.findings ?? []);
    });
    if (succeeded) return;
    this.state = "failed";
    this.#show(this.findings);
  }

  /** @param {Finding[]} findings */
  #show(findings) {
    const ignored = new Set(this.#ignored.map((finding) => finding.offset));
    this.findings = findings.filter((finding) => !ignored.has(finding.offset));
    this.dispatchEvent(new Event("findings"));
  }
}
