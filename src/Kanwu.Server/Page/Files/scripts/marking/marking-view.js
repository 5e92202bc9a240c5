import { setup } from "../api.js";
import { byId, element, fill, isUndo } from "../dom.js";
import { isSure } from "../margin.js";
import { strings } from "../strings.js";
import { isApproved, waits } from "./decisions.js";
import { EssayView } from "./essay-view.js";
import { HandBack } from "./hand-back.js";
import { Pile } from "./pile.js";
import { Reviewer } from "./reviewer.js";

/** @typedef {import("./pile.js").Essay} Essay */

/** Marking a class: add its essays, decide on each finding, and hand them back. */
export class MarkingView {
  #pile = new Pile();
  #reviewer = new Reviewer(this.#pile, () => this.#current?.id);
  #desk = new EssayView(this.#pile, () => this.#moveOn());
  #handBack = new HandBack(this.#pile);
  #currentId = "";
  #isHandingBack = false;

  constructor() {
    this.#pile.addEventListener("change", () => this.#draw());
    addEventListener("storage", () => byId("file-view").hidden || this.show());
    addEventListener("keydown", (event) => {
      if (!isUndo(event) || byId("file-view").hidden) return;
      event.preventDefault();
      this.#undo();
    });
    byId("step-review").onchange = () => this.#turnTo(this.#current);
    byId("step-return").onchange = () => this.#turnTo(undefined);
    byId("undo").onclick = () => this.#undo();
    byId("approve-class").onclick = () => this.#pile.approveAll(isSure);
    byId("clear-decisions").onclick = () => this.#pile.clearDecisions();
    byId("clear-class").onclick = () => this.#pile.remove(this.#pile.essays);
    byId("remove-essay").onclick = () => this.#current && this.#pile.remove([this.#current]);
    this.#takeFiles();
  }

  /** Checks again what the mode, the language or the words have outdated. Decisions stay. */
  show() {
    byId("extensions").textContent = setup.extensions.join("  ");
    this.#draw();
    this.#reviewer.run();
  }

  hide() {
    this.#desk.close();
  }

  /** @returns {Essay | undefined} */
  get #current() {
    return this.#pile.essays.find(({ id }) => id === this.#currentId) ?? this.#pile.essays[0];
  }

  #takeFiles() {
    const picker = byId("file-picker", HTMLInputElement);
    picker.onchange = async () => {
      await this.#add([...(picker.files ?? [])]);
      // So that choosing the same file again, after editing it, counts as a change.
      picker.value = "";
    };
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
      addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        document.body.classList.toggle("dragging", type === "dragover");
        if (type === "drop") this.#add([...event.dataTransfer.files]);
      });
    }
  }

  /** @param {File[]} files */
  async #add(files) {
    if (files.length === 0) return;
    this.#isHandingBack = false;
    await this.#pile.add(files);
    if (location.hash === "#files") this.show();
    else location.hash = "#files";
  }

  #undo() {
    const undone = this.#pile.undo(this.#currentId);
    this.#reviewer.run();
    const essay = this.#pile.essays.find(({ id }) => id === undone?.id);
    if (!undone || !essay) return;
    this.#turnTo(essay);
    this.#desk.openAt(undone.offset);
  }

  /** Goes on to the next essay with a finding that waits, if there is one. */
  #moveOn() {
    const { essays } = this.#pile;
    const at = essays.findIndex(({ id }) => id === this.#current?.id);
    const inTurn = [...essays.slice(at), ...essays.slice(0, at)];
    const next = inTurn.find((essay) => this.#pile.findingsOf(essay).some(waits));
    if (!next) return;
    this.#turnTo(next);
    this.#desk.openWaiting();
  }

  /** @param {Essay | undefined} essay None to hand back. */
  #turnTo(essay) {
    this.#desk.close();
    this.#isHandingBack = !essay;
    if (essay) this.#currentId = essay.id;
    this.#draw();
    const list = byId("essays");
    const item = list.querySelector("[aria-current]")?.parentElement;
    if (item) list.scrollTo(item.offsetLeft - list.clientWidth / 3, item.offsetTop - list.clientHeight / 2);
  }

  #draw() {
    const current = this.#current;
    byId("class").hidden = !current;
    byId("undo").hidden = !this.#pile.canUndo;
    byId("file-view").classList.toggle("filled", Boolean(current));
    byId("drop-title").textContent = current ? strings().addFiles : strings().dropFiles;
    for (const control of document.querySelectorAll(".with-essays")) control.toggleAttribute("hidden", !current);
    if (!current) return;

    const { essays } = this.#pile;
    const findings = essays.flatMap((essay) => this.#pile.findingsOf(essay));
    const waiting = findings.filter(waits);
    const sure = waiting.filter(isSure).length;
    const unchecked = essays.filter((essay) => this.#reviewer.needs(essay) === "fast").length;
    const progress = strings().classProgress(essays.length, findings.filter(isApproved).length, waiting.length);
    byId("class-status").textContent = unchecked > 0 ? strings().stillChecking(unchecked) : progress;
    byId("approve-class").hidden = sure === 0 || essays.length === 1;
    byId("approve-class").textContent = strings().acceptInClass(sure);

    byId(this.#isHandingBack ? "step-return" : "step-review", HTMLInputElement).checked = true;
    byId("desk").hidden = this.#isHandingBack;
    byId("hand-back").hidden = !this.#isHandingBack;
    if (this.#isHandingBack) return this.#handBack.draw(unchecked === 0);
    this.#drawList(current);
    this.#desk.draw(current, this.#reviewer.needs(current));
  }

  /**
   * Buttons are kept from one drawing to the next, so that a check which ends does not swallow a click.
   * @param {Essay} current
   */
  #drawList(current) {
    const list = byId("essays");
    const { essays } = this.#pile;
    if (list.childElementCount !== essays.length)
      fill(list, ...essays.map(() => element("li", {}, element("button", { type: "button" }))));
    list.querySelectorAll("button").forEach((item, index) => {
      const essay = essays[index];
      const [className, status] = this.#statusOf(essay);
      fill(item, element("span", {}, essay.name), element("span", { className: `badge ${className}` }, status));
      item.ariaCurrent = essay === current ? "true" : null;
      item.onclick = () => {
        this.#turnTo(essay);
        this.#desk.openWaiting();
      };
    });
  }

  /** @param {Essay} essay */
  #statusOf(essay) {
    const waiting = this.#pile.findingsOf(essay).filter(waits).length;
    if (this.#pile.reviews.get(essay.id)?.refusal) return ["refused", strings().unchecked];
    if (waiting > 0) return ["waiting", String(waiting)];
    return this.#reviewer.needs(essay) ? ["", "…"] : ["done", "✓"];
  }
}
