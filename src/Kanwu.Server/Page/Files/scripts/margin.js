import { setup } from "./api.js";
import { correction } from "./correction.js";
import { byId, element, fill } from "./dom.js";
import { excerpt } from "./spans.js";
import { describeKind, language, strings } from "./strings.js";

/** @typedef {import("./api.js").Finding} Finding */

/** A longer list would slow typing and help nobody; F8 still reaches every finding. */
const mostListed = 100;

/**
 * Whether a finding is safe to apply unread.
 * @param {Finding} finding
 */
export function isSure(finding) {
  return finding.suggestions[0].confidence >= setup.sureConfidence;
}

/**
 * Draws the tally and the list of findings beside the text.
 * @param {import("./editor.js").Editor} editor
 * @param {{practice: boolean, solved: number, open: (index: number) => void}} view
 */
export function drawMargin(editor, { practice, solved, open }) {
  const { findings } = editor;
  const [tally, hint] = summary(editor, practice, solved);
  // The tally is a live region: setting it again would make a screen reader repeat it.
  if (byId("tally").textContent !== tally) byId("tally").textContent = tally;
  byId("tally").classList.toggle("clean", tally === strings().clean);
  byId("margin-hint").textContent = hint;

  const sure = findings.filter(isSure).length;
  byId("accept-all").hidden = practice || sure === 0;
  byId("accept-all").textContent = strings().acceptAll(sure);

  const items = findings.slice(0, mostListed).map((finding, index) => {
    const { before, original, after } = excerpt(editor.text, finding, 5);
    const change = practice ? element("mark", {}, original) : correction(original, finding.suggestions[0].text);
    const item = element(
      "button",
      { type: "button", className: isSure(finding) ? "sure" : "", onclick: () => open(index) },
      element("span", { className: "han", lang: editor.script ?? language() }, before, change, after),
      element("span", { className: "badge" }, describeKind(finding.kind).name),
    );
    return element("li", {}, item);
  });
  const unlisted = findings.length - items.length;
  fill(byId("findings"), ...items, unlisted > 0 && element("li", { className: "hint" }, strings().more(unlisted)));
}

/**
 * Shows which finding's card is open.
 * @param {number} index -1 for none.
 */
export function highlightInMargin(index) {
  byId("findings")
    .querySelectorAll("button")
    .forEach((item, at) => (item.ariaCurrent = at === index ? "true" : null));
}

/**
 * @param {import("./editor.js").Editor} editor
 * @param {boolean} practice
 * @param {number} solved
 */
function summary({ text, state, findings }, practice, solved) {
  const words = strings();
  const praise = practice && solved > 0 ? words.solved(solved) : undefined;
  if (!text.trim()) return [words.waiting, words.waitingHint];
  if (state === "failed") return [words.unchecked, ""];
  if (findings.length > 0)
    return [words.found(findings.length), praise ?? (practice ? words.practiceHint : words.foundHint)];
  return state === "pending" ? [words.checking, ""] : [words.clean, praise ?? words.cleanHint];
}
