import { classOutput, learnProfile, markFile } from "../api.js";
import { byId, download, element, fill } from "../dom.js";
import { onPreferences, preferences } from "../preferences.js";
import { strings } from "../strings.js";
import { attempt, LatestTask } from "../tasks.js";
import { zip } from "../zip.js";
import { isApproved, waits } from "./decisions.js";

/** @typedef {import("./pile.js").Essay} Essay */

/** What pupils get back, and the class report. All of it is made from the approved corrections alone. */
export class HandBack {
  #pile;
  #preview = new LatestTask();
  #previewed = "";

  /** @param {import("./pile.js").Pile} pile */
  constructor(pile) {
    this.#pile = pile;
    this.#offer("save-essays", () => this.#saveEssays());
    this.#offer("save-report", () => this.#save("report", `${strings().classReport}.html`));
    this.#offer("save-table", () => this.#save("workbook", `${strings().classReport}.xlsx`));
    this.#offer("save-practice", () => this.#save("practice", `${strings().practiceSheet}.html`));
    this.#offer("save-profile", async () => download(await learnProfile(this.#class), "kanwu.profile"));
    byId("print").onclick = () => byId("report").querySelector("iframe")?.contentWindow?.print();
    onPreferences(followTheme);
  }

  /** @param {boolean} isChecked Whether every essay has been read, so that none would be missing. */
  draw(isChecked) {
    const waiting = this.#pile.essays.flatMap((essay) => this.#pile.findingsOf(essay).filter(waits)).length;
    const isReady = isChecked && this.#readable.length > 0;
    byId("left-out").textContent = waiting > 0 ? strings().leftOut(waiting) : "";
    byId("downloads", HTMLFieldSetElement).disabled = !isReady;
    byId("report").hidden = !isReady;
    if (isReady) this.#showReport();
  }

  get #readable() {
    return this.#pile.essays.filter(({ id }) => this.#pile.reviews.get(id)?.text);
  }

  get #class() {
    const unread = this.#pile.essays.flatMap(({ id, name }) => {
      const review = this.#pile.reviews.get(id);
      return review?.refusal ? [{ name, cause: review.refusal }] : (review?.unread ?? []);
    });
    return { files: this.#readable.map((essay) => this.#marked(essay)), unread };
  }

  /**
   * @param {string} id
   * @param {() => Promise<unknown>} work
   */
  #offer(id, work) {
    byId(id).onclick = async () => {
      byId("saved").textContent = strings().preparing;
      await attempt(work);
      if (byId("saved").textContent === strings().preparing) byId("saved").textContent = "";
    };
  }

  /** @param {Essay} essay */
  #marked(essay) {
    const review = this.#pile.reviews.get(essay.id);
    const findings = this.#pile.findingsOf(essay);
    const approved = findings.filter(isApproved).map(({ offset, original, suggestions, message, kind, isOwn }) => ({
      offset,
      original,
      message,
      replacement: suggestions[0].text,
      kind: isOwn ? undefined : kind,
    }));
    const undecided = findings.filter(waits).map(({ offset }) => offset);
    return { text: review?.text, parts: review?.parts, approved, undecided };
  }

  /**
   * @param {string} output
   * @param {string} name
   */
  async #save(output, name) {
    download(await classOutput(this.#class, output), name);
  }

  async #saveEssays() {
    const [files, notes] = /** @type {[File[], string[]]} */ ([[], []]);
    for (const essay of this.#readable) {
      const marked = this.#marked(essay);
      const file = await this.#pile.fileOf(essay);
      if (!file || !this.#pile.reviews.get(essay.id)?.canFix) {
        files.push(new File([await classOutput({ files: [marked], unread: [] }, "essays")], `${essay.name}.html`));
        continue;
      }
      const { content, unwritten } = await markFile(file, essay.name, marked.approved);
      files.push(new File([content], essay.name));
      if (unwritten > 0) notes.push(`${essay.name}: ${strings().unwritten(unwritten)}`);
    }
    if (files.length === 1) download(files[0], files[0].name.replace(/(\.[^.]*)?$/, ".kanwu$1"));
    else download(await zip(files), `${strings().markedEssays}.zip`);
    byId("saved").textContent = notes.join("\n");
  }

  async #showReport() {
    const shown = JSON.stringify([this.#class.files.map((file) => file.approved), this.#class.unread, strings().name]);
    if (shown === this.#previewed) return;
    this.#previewed = shown;
    const succeeded = await this.#preview.run(async (signal) => {
      const html = await (await classOutput(this.#class, "report", signal)).text();
      const frame = element("iframe", { title: strings().classReport, src: "report-frame.html" });
      const write = () => {
        frame.contentDocument?.open();
        frame.contentDocument?.write(html);
        frame.contentDocument?.close();
        followTheme();
      };
      frame.addEventListener("load", write, { once: true });
      fill(byId("report"), frame);
    });
    if (!succeeded) this.#previewed = "";
  }
}

/** By itself the report would follow the system's theme, not the page's. */
function followTheme() {
  const report = byId("report").querySelector("iframe")?.contentDocument?.documentElement;
  if (report) report.style.colorScheme = preferences.theme ?? "";
}
