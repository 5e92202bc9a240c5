import { answerCard, ownCard } from "../card.js";
import { byId, isTouchScreen } from "../dom.js";
import { isSure } from "../margin.js";
import { Proof } from "../proof.js";
import { excerpt, overlaps } from "../spans.js";
import { strings } from "../strings.js";
import { isApproved, isSameMistake, waits } from "./decisions.js";

/** @typedef {import("../api.js").Finding} Finding */

/** A longer selection is being copied, not corrected. */
const longestCorrection = 20;

/** One essay on the desk, with its marks and cards. */
export class EssayView {
  #proof = new Proof(byId("essay"), (finding) => this.#faceOf(finding));
  #pile;
  #moveOn;
  #text = "";

  /** @type {import("./pile.js").Essay | undefined} */
  #essay;

  /** @type {Finding | undefined} What the teacher has selected to correct. */
  #selected;

  /**
   * @param {import("./pile.js").Pile} pile
   * @param {() => void} moveOn Called when the essay's last finding is decided.
   */
  constructor(pile, moveOn) {
    this.#pile = pile;
    this.#moveOn = moveOn;
    byId("approve-sure").onclick = () => {
      pile.approveAll((finding, { id }) => id === this.#essay?.id && isSure(finding));
      this.openWaiting();
    };
    byId("mark-own").onclick = () => this.#correctSelection();
    this.#proof.area.addEventListener("click", () => isTouchScreen() || this.#correctSelection());
    this.#proof.area.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.altKey) return;
      event.preventDefault();
      if (!this.#correctSelection()) this.openWaiting();
    });
  }

  /**
   * @param {import("./pile.js").Essay} essay
   * @param {"fast" | "deep" | undefined} awaited The check that is still to come.
   */
  draw(essay, awaited) {
    const review = this.#pile.reviews.get(essay.id);
    const findings = this.#pile.findingsOf(essay);
    if (essay.id !== this.#essay?.id) this.#proof.close();
    this.#essay = essay;

    // A text area drops carriage returns, which would move every later offset.
    const text = (review?.text ?? "").replaceAll("\r", " ").trimEnd();
    if (text !== this.#text) this.#proof.area.value = this.#text = text;
    if (this.#proof.opened !== this.#selected) this.#selected = undefined;
    this.#proof.drawMarks(text, this.#withSelected(findings));
    this.#proof.drawList(review?.script ?? "zh-Hant");

    const notes = review?.unread.map(({ name, cause }) => (name === essay.name ? cause : `${name}: ${cause}`)) ?? [];
    if (review && !review.refusal && !review.canFix) notes.push(strings().readOnly);
    byId("essay-name").textContent = essay.name;
    byId("essay-notes").textContent = review?.refusal ?? notes.join("\n");
    byId("mark-own").hidden = !text;
    this.#summarise(findings, awaited, Boolean(review?.refusal));
  }

  close() {
    this.#proof.close();
  }

  /** Opens the first finding that waits from an offset on, or else before it. Says whether there was one. */
  openWaiting(from = 0) {
    const waiting = this.#proof.findings.filter(waits);
    this.#proof.open(waiting.find(({ offset }) => offset >= from) ?? waiting[0], true);
    return waiting.length > 0;
  }

  /** @param {number} wanted */
  openAt(wanted) {
    const finding = this.#proof.findings.find(({ offset }) => offset === wanted);
    this.#proof.open(finding, true);
  }

  /**
   * @param {Finding[]} findings
   * @param {string | undefined} awaited
   * @param {boolean} isRefused
   */
  #summarise(findings, awaited, isRefused) {
    const words = strings();
    const waiting = findings.filter(waits);
    const isClean = !isRefused && !awaited && waiting.length === 0;
    let tally = words.toDecide(waiting.length);
    if (waiting.length === 0) tally = awaited ? words.checking : words.marked(findings.filter(isApproved).length);
    this.#proof.margin.summarise({
      tally: isRefused ? words.unchecked : tally,
      hint: isRefused ? "" : waiting.length > 0 ? words.markingHint : words.missedHint,
      isClean,
      sure: waiting.filter(isSure).length,
      isReading: awaited === "deep",
    });
  }

  /** @param {Finding[]} findings */
  #withSelected(findings) {
    const selected = this.#selected;
    if (!selected) return findings;
    return [...findings.filter((finding) => !overlaps(finding, selected)), selected].sort(
      (a, b) => a.offset - b.offset,
    );
  }

  /** Opens a card for the selected text, and says whether there was any. */
  #correctSelection() {
    const { selectionStart: offset, selectionEnd: end } = this.#proof.area;
    const original = this.#text.slice(offset, end);
    const isUsable = /^[^\n]+$/.test(original) && original.length <= longestCorrection;
    byId("select-hint").classList.toggle("urgent", !isUsable && document.activeElement === byId("mark-own"));
    if (!isUsable || !this.#essay) return false;
    const suggestions = [{ text: "？", confidence: 1 }];
    this.#selected = { offset, length: original.length, original, suggestions, kind: "context", message: "" };
    this.#proof.drawMarks(this.#text, this.#withSelected(this.#pile.findingsOf(this.#essay)));
    this.#proof.drawList(this.#proof.area.lang);
    this.#proof.onClose = () => this.#dropSelection();
    this.#proof.open(this.#selected, true);
    return true;
  }

  #dropSelection() {
    if (!this.#selected || !this.#essay) return;
    this.#selected = undefined;
    this.#proof.drawMarks(this.#text, this.#pile.findingsOf(this.#essay));
    this.#proof.drawList(this.#proof.area.lang);
  }

  /** @param {Finding} finding */
  #faceOf(finding) {
    const isLike = (/** @type {Finding} */ other) => isSameMistake(finding, other);
    const like = this.#pile.essays.flatMap((essay) => this.#pile.findingsOf(essay).filter(isLike));

    /** @type {import("../card.js").Subject} */
    const subject = {
      finding,
      excerpt: excerpt(this.#text, finding, 8),
      script: this.#proof.area.lang,
      others: Math.max(0, like.length - 1),
      accept: (text, everywhere) => this.#decide(finding, text, everywhere),
      ignore: (everywhere) => this.#decide(finding, null, everywhere),
      close: () => this.#proof.close(),
    };
    return finding === this.#selected ? ownCard(subject) : answerCard(subject);
  }

  /**
   * @param {Finding} finding
   * @param {string | null} replacement
   */
  #decide(finding, replacement, everywhere = false) {
    const isOwn = finding === this.#selected;
    const wasInTurn = waits(finding) && !isOwn;
    const subject = isOwn ? { ...finding, suggestions: [] } : finding;
    this.#proof.close();
    if (this.#essay) this.#pile.decide(this.#essay, subject, replacement, everywhere);
    if (wasInTurn && !this.openWaiting(finding.offset)) this.#moveOn();
  }
}
