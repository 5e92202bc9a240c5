import { check, setup } from "./api.js";
import { correction } from "./correction.js";
import { byId, element, fill } from "./dom.js";
import { sample } from "./samples.js";
import { excerpt, interleave } from "./spans.js";
import { language, strings } from "./strings.js";
import { LatestTask } from "./tasks.js";

/** @typedef {import("./api.js").Method & import("./api.js").Result} Run */

/** Some published methods are slow, and nobody reads ten copies of a long text. */
const longestText = 1000;

const task = new LatestTask();

/**
 * Shows one text under every method.
 * @param {string} ownText
 */
export async function showComparison(ownText) {
  const text = (ownText.trim() ? ownText : sample()).slice(0, longestText);
  const notes = [ownText.trim() ? strings().compareHint : strings().compareSample];
  if (ownText.length > longestText) notes.push(strings().compareCut(longestText));

  const view = fill(byId("comparison"), element("p", { className: "hint", role: "status" }, strings().checking));
  const succeeded = await task.run(async (signal) => {
    const runs = await Promise.all(
      setup.methods.map(async (method) => ({ ...method, ...(await check(text, signal, { method: method.name })) })),
    );
    signal.throwIfAborted();
    fill(
      view,
      element("p", { className: "hint" }, notes.join(" ")),
      runs.some((run) => run.findings.length > 0) && agreement(text, runs),
      element("div", { className: "methods" }, ...runs.map((run) => markedText(text, run))),
    );
  });
  if (!succeeded) fill(view);
}

/**
 * A row for each place that any method marks, and a column for each method.
 * @param {string} text
 * @param {Run[]} runs
 */
function agreement(text, runs) {
  // The oldest baselines mark nearly everything, so the places on which most methods agree come first.
  const rows = places(runs)
    .sort((a, b) => b.votes - a.votes)
    .map((place) => {
      const { before, original, after } = excerpt(text, place, 3);
      const cells = runs.map(({ findings }) => {
        const here = findings.filter(({ offset }) => offset >= place.offset && offset < place.offset + place.length);
        const edits = here.map((finding) => ({ ...finding, offset: finding.offset - place.offset }));
        const suggested = interleave(original, edits, (finding) => finding.suggestions[0].text).join("");
        return element("td", {}, here.length > 0 ? element("ins", {}, suggested || strings().remove) : "·");
      });
      return element(
        "tr",
        { lang: runs[0].script },
        element("th", { scope: "row" }, before, element("mark", {}, original), after),
        ...cells,
      );
    });
  const headings = [strings().place, ...runs.map((run) => run.name)].map((name) =>
    element("th", { scope: "col" }, name),
  );
  return element(
    "div",
    { className: "panel agreement", role: "region", ariaLabel: strings().agreement, tabIndex: 0 },
    element("table", {}, element("thead", {}, element("tr", {}, ...headings)), element("tbody", {}, ...rows)),
  );
}

/**
 * The stretches that the methods mark, with those that overlap joined, and how many findings each holds.
 * @param {Run[]} runs
 */
function places(runs) {
  /** @type {(import("./spans.js").Span & {votes: number})[]} */
  const joined = [];
  for (const { offset, length } of runs.flatMap((run) => run.findings).sort((a, b) => a.offset - b.offset)) {
    const last = joined.at(-1);
    if (last && offset < last.offset + last.length) {
      last.length = Math.max(last.length, offset + length - last.offset);
      last.votes++;
    } else joined.push({ offset, length, votes: 1 });
  }
  return joined;
}

/**
 * @param {string} text
 * @param {Run} run
 */
function markedText(text, { name, summary, script, findings }) {
  const pieces = interleave(text, findings, (finding) => correction(finding.original, finding.suggestions[0].text));
  const tally = findings.length > 0 ? strings().found(findings.length) : strings().clean;
  const translated = strings().methods[name];
  return element(
    "article",
    { className: "panel" },
    element(
      "div",
      { className: "row ends" },
      element("h2", { lang: "en" }, name),
      element("span", { className: "badge" }, tally),
    ),
    element("p", { className: "hint", lang: translated ? language() : "en" }, translated ?? summary),
    element("p", { className: "han", lang: script }, ...pieces),
  );
}
