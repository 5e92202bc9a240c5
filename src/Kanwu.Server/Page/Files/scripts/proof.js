import { focusFirstChoice } from "./card.js";
import { fill, find, isTouchScreen } from "./dom.js";
import { isSure, Margin } from "./margin.js";
import { MarkLayer } from "./mark-layer.js";

/** @typedef {import("./api.js").Finding} Finding */

/** A text with its marks, the list beside it and the card: what writing and marking have in common. */
export class Proof {
  /** @type {Finding[]} */
  findings = [];

  /** @type {Finding | undefined} The finding whose card is open. */
  opened;

  /** Whether the last card took the focus, as the next one then should. */
  tookFocus = false;

  hidesAnswers = false;

  onClose = () => {};

  #root;
  #card;
  #marks;
  #faceOf;
  #text = "";

  /**
   * @param {HTMLElement} root
   * @param {(finding: Finding) => HTMLElement} faceOf Makes a card's content.
   */
  constructor(root, faceOf) {
    this.#root = root;
    this.#faceOf = faceOf;
    this.#card = find(root, ".card");
    this.#marks = new MarkLayer(find(root, ".marks"));
    this.area = /** @type {HTMLTextAreaElement} */ (find(root, "textarea"));
    this.margin = new Margin(find(root, ".margin"), (index) => this.open(this.findings[index], true));

    this.area.addEventListener("click", (event) => this.#onClick(event));
    root.addEventListener("keydown", (event) => this.#onKey(event));
    document.addEventListener("pointerdown", ({ target }) => {
      if (target instanceof Node && !this.#card.contains(target)) this.close();
    });
    addEventListener("resize", () => this.#placeCard());
  }

  /**
   * Redraws the marks alone, which is quick enough for every key.
   * @param {string} text
   * @param {Finding[]} findings In order.
   */
  drawMarks(text, findings) {
    const opened = this.opened;
    this.#text = text;
    this.findings = findings;
    const same = findings.find(({ offset, original }) => offset === opened?.offset && original === opened.original);
    if (same) this.opened = same;
    else this.close();
    this.#drawLayer();
  }

  /** @param {string} script */
  drawList(script) {
    if (this.area.lang !== script) this.area.lang = find(this.#root, ".marks").lang = script;
    this.margin.list({ text: this.#text, findings: this.findings, script, hidesAnswers: this.hidesAnswers });
    this.margin.highlight(this.#openedIndex);
  }

  /**
   * @param {Finding | undefined} finding
   * @param {boolean} takeFocus
   */
  open(finding, takeFocus) {
    if (!finding) return;
    const end = finding.offset + finding.length;
    const face = this.#faceOf(finding);
    this.opened = finding;
    this.tookFocus = takeFocus;
    if (takeFocus) this.area.setSelectionRange(end, end);
    fill(this.#card, face).hidden = false;
    this.#drawLayer();
    this.margin.highlight(this.#openedIndex);
    this.#placeCard();
    this.#marks.elements[this.#openedIndex]?.scrollIntoView({ block: "nearest" });
    this.#card.scrollIntoView({ block: "nearest" });
    if (takeFocus) focusFirstChoice(face);
  }

  close() {
    if (!this.opened) return;
    if (this.#card.contains(document.activeElement) && !isTouchScreen()) this.area.focus({ preventScroll: true });
    this.opened = undefined;
    fill(this.#card).hidden = true;
    this.#drawLayer();
    this.margin.highlight(-1);
    this.onClose();
  }

  get #openedIndex() {
    return this.opened ? this.findings.indexOf(this.opened) : -1;
  }

  /** @param {MouseEvent} event */
  #onClick(event) {
    if (this.area.selectionStart !== this.area.selectionEnd) return;
    // Where the text can be edited the caret stays in it, so that the user can simply type the correction.
    this.open(this.findings[this.#marks.indexAt(event)], this.area.readOnly);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.isComposing) return;
    if (event.key === "Escape" && this.opened) this.close();
    else if (event.key === "Enter" && event.altKey) this.open(this.#atCaret, true);
    else if (event.key === "F8") this.open(event.shiftKey ? this.#previous : this.#next, true);
    else return;
    event.preventDefault();
  }

  // These three wrap around at the ends of the text.
  get #atCaret() {
    return this.findings.find(({ offset, length }) => offset + length >= this.area.selectionStart) ?? this.findings[0];
  }

  get #next() {
    const from = this.opened?.offset ?? this.area.selectionStart - 1;
    return this.findings.find(({ offset }) => offset > from) ?? this.findings[0];
  }

  get #previous() {
    const from = this.opened?.offset ?? this.area.selectionStart;
    return this.findings.findLast(({ offset }) => offset < from) ?? this.findings.at(-1);
  }

  #placeCard() {
    const mark = this.#marks.elements[this.#openedIndex]?.getClientRects()[0];
    if (!mark) return;
    const frame = this.#root.getBoundingClientRect();
    this.#card.style.setProperty("--top", `${mark.bottom - frame.top + 10}px`);
    this.#card.style.setProperty("--left", `${mark.left - frame.left}px`);
  }

  #drawLayer() {
    const marks = this.findings.map((finding) => ({
      offset: finding.offset,
      length: finding.length,
      className: [isSure(finding) && "sure", finding.verdict, finding === this.opened && "open"]
        .filter(Boolean)
        .join(" "),
      correction: this.hidesAnswers ? "" : finding.suggestions[0].text.slice(0, 8) || "✕",
    }));
    this.#marks.draw(this.#text, marks);
  }
}
