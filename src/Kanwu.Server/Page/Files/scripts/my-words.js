import { button, byId, download, element, fill } from "./dom.js";
import { onPreferences, prefer, preferences } from "./preferences.js";
import { strings } from "./strings.js";

export function startMyWords() {
  const field = byId("new-word", HTMLInputElement);
  byId("open-words").onclick = () => byId("words", HTMLDialogElement).showModal();
  byId("word-form").onsubmit = (event) => {
    event.preventDefault();
    if (addWord(field)) field.value = "";
  };
  byId("export-words").onclick = () =>
    download(
      new Blob(
        preferences.words.map((word) => `${word}\n`),
        { type: "text/plain" },
      ),
      "kanwu-words.txt",
    );
  onPreferences(draw);
  draw();
}

/**
 * Adds a field's entry, or says why not: a correction with one side would spoil every later check.
 * @param {HTMLInputElement} field
 */
export function addWord(field) {
  const entry = field.value.trim();
  if (entry.split(/→|->|=>|\t/).some((side) => !side.trim())) {
    field.setCustomValidity(strings().badEntry);
    field.reportValidity();
    field.oninput = () => field.setCustomValidity("");
    return false;
  }
  prefer({ words: [...new Set([...preferences.words, entry])] });
  return true;
}

function draw() {
  const { words } = preferences;
  byId("word-count").textContent = words.length > 0 ? String(words.length) : "";
  byId("export-words", HTMLButtonElement).disabled = words.length === 0;
  fill(byId("word-list"), ...words.map(chip));
}

/** @param {string} word */
function chip(word) {
  const remove = () => {
    prefer({ words: preferences.words.filter((other) => other !== word) });
    byId("new-word").focus();
  };
  return element(
    "li",
    { className: "han" },
    word,
    button("✕", remove, { className: "quiet", ariaLabel: strings().removeWord(word) }),
  );
}
