import english from "./languages/en.js";
import simplified from "./languages/zh-Hans.js";
import traditional from "./languages/zh-Hant.js";
import { preferences } from "./preferences.js";

const languages = { en: english, "zh-Hans": simplified, "zh-Hant": traditional };

/** @typedef {keyof typeof languages} Language */

/** @returns {Language} The user's choice, or else the browser's. */
export function language() {
  if (preferences.language && preferences.language in languages) return preferences.language;
  const wanted = navigator.languages.find((tag) => /^(zh|en)\b/i.test(tag)) ?? "en";
  if (!/^zh/i.test(wanted)) return "en";
  return new Intl.Locale(wanted).maximize().script === "Hant" ? "zh-Hant" : "zh-Hans";
}

export function strings() {
  return languages[language()];
}

/** Fills in every fixed string of index.html. */
export function translatePage() {
  const table = /** @type {Record<string, unknown>} */ (strings());
  document.documentElement.lang = language();
  document.title = `${strings().name} · ${strings().tagline}`;
  for (const node of document.querySelectorAll("[data-text], [data-label], [data-placeholder]")) {
    const { text, label, placeholder } = /** @type {HTMLElement} */ (node).dataset;
    if (text) node.textContent = String(table[text]);
    if (label) node.setAttribute("aria-label", String(table[label]));
    if (placeholder) node.setAttribute("placeholder", String(table[placeholder]));
  }
}

/** @param {import("./api.js").Kind} kind */
export function describeKind(kind) {
  const [name, hint] = strings().kinds[kind];
  return { name, hint };
}
