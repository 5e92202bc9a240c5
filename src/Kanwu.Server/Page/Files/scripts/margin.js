import { setup } from "./api.js";
import { correction } from "./correction.js";
import { element, fill, find } from "./dom.js";
import { excerpt } from "./spans.js";
import { describeKind, strings } from "./strings.js";

/**
 * @typedef {import("./api.js").Finding} Finding
 * @typedef {{text: string, findings: Finding[], script: string, hidesAnswers: boolean}} Listing
 */

/** The list grows by this much as it is scrolled, since building thousands of items would slow typing. */
const batchSize = 100;

/**
 * Whether a finding is safe to apply unread.
 * @param {Finding} finding
 */
export function isSure(finding) {
  return finding.suggestions[0].confidence >= setup.sureConfidence;
}

/** The tally and the list of findings beside a text. */
export class Margin {
  #root;
  #list;
  #open;
  #end = new IntersectionObserver((entries) => {
    if (entries.some((entry) => entry.isIntersecting)) this.#growTo(this.#list.childElementCount + batchSize);
  });

  /** @type {Listing} */
  #listing = { text: "", findings: [], script: "", hidesAnswers: false };

  /**
   * @param {HTMLElement} root
   * @param {(index: number) => void} open
   */
  constructor(root, open) {
    this.#root = root;
    this.#list = find(root, ".findings");
    this.#open = open;
  }

  /** @param {{tally: string, hint: string, isClean: boolean, sure: number, isReading: boolean}} summary */
  summarise({ tally, hint, isClean, sure, isReading }) {
    const status = find(this.#root, "[role=status]");
    // The tally is a live region: setting it again would make a screen reader repeat it.
    if (status.textContent !== tally) status.textContent = tally;
    status.classList.toggle("clean", isClean);
    find(this.#root, ".advice").textContent = hint;
    find(this.#root, ".reading").hidden = !isReading;
    const acceptAll = find(this.#root, ".primary");
    acceptAll.hidden = sure === 0;
    acceptAll.textContent = strings().acceptAll(sure);
  }

  /** @param {Listing} listing */
  list(listing) {
    const listed = this.#list.childElementCount;
    this.#listing = listing;
    fill(this.#list).inert = false;
    this.#growTo(Math.max(listed, batchSize));
  }

  /** Until the list is drawn again, its places may be wrong. */
  suspend() {
    this.#list.inert = true;
  }

  /** @param {number} index Of the finding whose card is open; -1 for none. */
  highlight(index) {
    this.#growTo(index + 1);
    this.#list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const item = this.#list.children[index];
    if (!(item instanceof HTMLElement)) return;
    find(item, "button").ariaCurrent = "true";
    this.#list.scrollTop = item.offsetTop - this.#list.clientHeight / 2;
  }

  /** @param {number} count */
  #growTo(count) {
    const listed = this.#list.childElementCount;
    const added = this.#listing.findings.slice(listed, count);
    if (added.length === 0) return;
    for (const [index, finding] of added.entries()) this.#list.append(this.#item(finding, listed + index));
    this.#end.disconnect();
    this.#end.observe(/** @type {Element} */ (this.#list.lastElementChild));
  }

  /**
   * @param {Finding} finding
   * @param {number} index
   */
  #item(finding, index) {
    const { text, script, hidesAnswers } = this.#listing;
    const { before, original, after } = excerpt(text, finding, 4);
    const change = hidesAnswers ? element("mark", {}, original) : correction(original, finding.suggestions[0].text);
    const className = `${isSure(finding) ? "sure" : ""} ${finding.verdict ?? ""}`;
    const item = element(
      "button",
      { type: "button", className, onclick: () => this.#open(index) },
      element("span", { className: "han", lang: script }, before, change, after),
      element("span", { className: "badge" }, badgeOf(finding)),
    );
    return element("li", {}, item);
  }
}

/** @param {Finding} finding */
function badgeOf(finding) {
  if (finding.verdict) return strings()[finding.verdict];
  const { name } = describeKind(finding.kind);
  return isSure(finding) ? name : `${name} ${Math.floor(finding.suggestions[0].confidence * 100)}%`;
}
