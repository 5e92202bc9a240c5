import { answerCard, questionCard } from "./card.js";
import { byId, isTouchScreen, isUndo } from "./dom.js";
import { Editor } from "./editor.js";
import { isSure } from "./margin.js";
import { tabValue } from "./preferences.js";
import { Proof } from "./proof.js";
import { sample } from "./samples.js";
import { correcting, excerpt } from "./spans.js";
import { language, strings } from "./strings.js";

/** @typedef {import("./api.js").Finding} Finding */

/** The Check and Practise views: a text that the user edits, and its findings. */
export class WritingView {
  #proof = new Proof(byId("writing"), (finding) => this.#faceOf(finding));
  #area = this.#proof.area;
  #editor = new Editor(this.#area);
  #draft = tabValue("draft");
  #ignored = tabValue("ignored");
  #practice = false;
  #solved = 0;

  constructor() {
    this.#editor.addEventListener("edit", () => this.#onEdit());
    this.#editor.addEventListener("findings", () => this.#onFindings());
    byId("writing").addEventListener("keydown", (event) => this.#onKey(event));
    addEventListener("pagehide", () => this.#save());

    byId("accept-all").onclick = () => this.#acceptSure();
    byId("sample").onclick = () => this.#replace([{ offset: 0, length: this.text.length, text: sample() }]);
    byId("clear").onclick = () => this.#replace([{ offset: 0, length: this.text.length, text: "" }]);
    byId("copy").onclick = () => this.#copy();
    byId("unignore").onclick = () => this.#editor.forgetIgnored();

    const text = this.#area.value || this.#draft.get();
    this.#editor.load(text, text === this.#draft.get() ? JSON.parse(this.#ignored.get() || "[]") : []);
  }

  get text() {
    return this.#editor.text;
  }

  /**
   * Shows the view anew, after a change of view or of preferences.
   * @param {boolean} practice
   */
  show(practice) {
    this.#practice = this.#proof.hidesAnswers = practice;
    this.#solved = 0;
    this.#editor.restart();
    this.#onEdit();
    this.#onFindings();
  }

  hide() {
    this.#proof.close();
  }

  #onEdit() {
    this.#proof.close();
    this.#proof.drawMarks(this.text, this.#editor.findings);
    this.#proof.margin.suspend();
    this.#summarise();
    // The text area scrolls itself to the caret before the layer under it has grown.
    this.#area.scrollTop = 0;
    byId("length").textContent = strings().characters(this.text.replace(/[\s\uDC00-\uDFFF]/g, "").length);
    byId("copy").textContent = strings().copy;
    byId("sample").hidden = this.text !== "";
    byId("copy").hidden = byId("clear").hidden = this.text === "";
  }

  #onFindings() {
    const { findings, script, ignored } = this.#editor;
    this.#proof.drawMarks(this.text, findings);
    this.#proof.drawList(script ?? (language() === "en" ? "zh-Hans" : language()));
    this.#summarise();
    byId("unignore").hidden = ignored.length === 0;
    byId("unignore").textContent = strings().unignore(ignored.length);
    this.#save();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (!isUndo(event)) return;
    // With the focus on a card, the key would otherwise not reach the text.
    this.#area.focus({ preventScroll: true });
    if (!this.#editor.undoIgnoring()) document.execCommand("undo");
    event.preventDefault();
  }

  #save() {
    this.#draft.set(this.text);
    this.#ignored.set(JSON.stringify(this.#editor.ignored));
  }

  #summarise() {
    const { findings, state } = this.#editor;
    const [tally, hint] = this.#tallyAndHint();
    const sure = this.#practice ? 0 : findings.filter(isSure).length;
    this.#proof.margin.summarise({
      tally,
      hint,
      sure,
      isClean: tally === strings().clean,
      isReading: state === "reading",
    });
  }

  #tallyAndHint() {
    const { state, findings } = this.#editor;
    const words = strings();
    const praise = this.#solved > 0 ? words.solved(this.#solved) : undefined;
    if (!this.text.trim()) return [words.waiting, words.waitingHint];
    if (state === "failed") return [words.unchecked, ""];
    if (findings.length > 0)
      return [words.found(findings.length), praise ?? (this.#practice ? words.practiceHint : words.foundHint)];
    return state === "checked" ? [words.clean, praise ?? words.cleanHint] : [words.checking, ""];
  }

  /** @param {Finding} finding */
  #faceOf(finding) {
    /** @param {string} text */
    const accept = (text) => {
      this.#replace([correcting(this.text, finding, text)]);
      this.#openAfter(finding);
    };
    /** @type {import("./card.js").Subject} */
    const subject = {
      finding,
      excerpt: excerpt(this.text, finding, 8),
      script: this.#area.lang,
      accept,
      solve: (text) => {
        this.#solved++;
        accept(text);
      },
      ignore: () => {
        this.#editor.ignore(finding);
        this.#openAfter(finding);
      },
      close: () => this.#proof.close(),
    };
    return this.#practice ? questionCard(subject) : answerCard(subject);
  }

  /** @param {Finding} decided */
  #openAfter(decided) {
    const next = this.#editor.findings.find(({ offset }) => offset >= decided.offset);
    this.#proof.open(next, this.#proof.tookFocus);
  }

  #acceptSure() {
    const sure = this.#editor.findings.filter(isSure);
    this.#replace(sure.map((finding) => correcting(this.text, finding, finding.suggestions[0].text)));
  }

  /** @param {import("./spans.js").Edit[]} edits */
  #replace(edits) {
    if (edits.length === 0) return;
    this.#editor.replace(edits);
    if (isTouchScreen()) this.#area.blur();
  }

  #copy() {
    // navigator.clipboard exists only on localhost and HTTPS, and a classroom's server is neither.
    const { selectionStart, selectionEnd } = this.#area;
    this.#area.focus({ preventScroll: true });
    this.#area.select();
    if (document.execCommand("copy")) byId("copy").textContent = strings().copied;
    this.#area.setSelectionRange(selectionStart, selectionEnd);
  }
}
