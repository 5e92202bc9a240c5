import { classReport, fixFile, reviewFile, setup } from "./api.js";
import { correction } from "./correction.js";
import { button, byId, download, element, fill } from "./dom.js";
import { strings } from "./strings.js";
import { attempt, LatestTask } from "./tasks.js";

/** One dropped file comes back corrected; several make a class report. */
export class FilesView {
  #task = new LatestTask();

  /** @type {File[]} */
  #files = [];

  constructor() {
    const picker = byId("file-picker", HTMLInputElement);
    picker.onchange = () => {
      this.#take([...(picker.files ?? [])]);
      // So that choosing the same file again, after editing it, counts as a change.
      picker.value = "";
    };
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
      addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        document.body.classList.toggle("dragging", type === "dragover");
        if (type === "drop") this.#take([...event.dataTransfer.files]);
      });
    }
  }

  /** Checks the files again, since the mode, the language or the words may have changed. */
  async show() {
    byId("extensions").textContent = setup.extensions.join("  ");
    const files = this.#files;
    if (files.length === 0) return;
    fill(byId("file-result"));
    byId("file-status").textContent = strings().checking;
    const succeeded = await this.#task.run(async (signal) => {
      const panel =
        files.length === 1
          ? reviewPanel(files[0], await reviewFile(files[0], signal))
          : await reportPanel(files, signal);
      signal.throwIfAborted();
      fill(byId("file-result"), panel);
      byId("file-status").textContent = "";
      panel.querySelector("h2")?.focus({ preventScroll: true });
    });
    if (!succeeded) byId("file-status").textContent = "";
  }

  /** @param {File[]} files */
  #take(files) {
    if (files.length === 0) return;
    this.#files = files;
    if (location.hash === "#files") this.show();
    else location.hash = "#files";
  }
}

/**
 * @param {File} file
 * @param {import("./api.js").FileReview} review
 */
function reviewPanel(file, { findings, script, canFix, tracked }) {
  const ticks = findings.map(() => element("input", { type: "checkbox", checked: true, disabled: !canFix }));
  const rows = findings.map(({ excerpt: { before, original, after }, suggestion, message, line, place }, index) =>
    element(
      "li",
      {},
      element(
        "label",
        {},
        ticks[index],
        element("span", { className: "han", lang: script }, before, correction(original, suggestion), after),
        element("span", { className: "hint" }, message),
        element("span", { className: "badge" }, describePlace(line, place)),
      ),
    ),
  );
  const save = async () => {
    const skipped = ticks.flatMap((tick, index) => (tick.checked ? [] : [index]));
    const { content, unwritten } = await fixFile(file, skipped);
    download(content, file.name.replace(/(\.[^.]*)?$/, ".kanwu$1"));
    byId("file-status").textContent = unwritten > 0 ? strings().unwritten(unwritten) : "";
  };
  const note =
    findings.length === 0
      ? strings().clean
      : `${strings().found(findings.length)} · ${canFix ? strings().untick : strings().readOnly}`;
  const label = tracked ? strings().downloadTracked : strings().downloadFixed;
  return element(
    "div",
    { className: "panel" },
    title(
      file.name,
      note,
      canFix && findings.length > 0 && button(label, () => attempt(save), { className: "primary" }),
    ),
    element("ol", {}, ...rows),
  );
}

/**
 * @param {number} line
 * @param {import("./api.js").Place} [place]
 */
function describePlace(line, place) {
  if (!place) return strings().line(line);
  const { part, page, paragraph, row, columnName } = place;
  const parts = [
    part,
    page && strings().page(page),
    paragraph && strings().paragraph(paragraph),
    row && strings().row(row),
    columnName,
  ];
  return parts.filter(Boolean).join(" · ");
}

/**
 * @param {File[]} files
 * @param {AbortSignal} signal
 */
async function reportPanel(files, signal) {
  const page = await classReport(files, "html", signal);
  const html = await page.text();
  const name = strings().classReport(files.length);
  const frame = element("iframe", { title: name, src: "report-frame.html" });
  const write = () => {
    frame.contentDocument?.open();
    frame.contentDocument?.write(html);
    frame.contentDocument?.close();
  };
  frame.addEventListener("load", write, { once: true });
  const saveTable = async () => download(await classReport(files, "xlsx"), "class.xlsx");
  return element(
    "div",
    { className: "panel" },
    title(
      name,
      "",
      button(strings().print, () => frame.contentWindow?.print()),
      button(strings().downloadTable, () => attempt(saveTable)),
      button(strings().downloadPage, () => download(page, "class.html"), { className: "primary" }),
    ),
    frame,
  );
}

/**
 * @param {string} name
 * @param {string} note
 * @param {import("./dom.js").Child[]} buttons
 */
function title(name, note, ...buttons) {
  return element(
    "div",
    { className: "title row ends" },
    element("div", {}, element("h2", { tabIndex: -1 }, name), element("p", { className: "hint" }, note)),
    element("div", { className: "row" }, ...buttons),
  );
}
