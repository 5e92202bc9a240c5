import { gloss } from "./api.js";
import { button, element, fill } from "./dom.js";
import { isSure } from "./margin.js";
import { addWord } from "./my-words.js";
import { describeKind, language, strings } from "./strings.js";

/**
 * What a card is about, and what its buttons do.
 * @typedef {object} Subject
 * @property {import("./api.js").Finding} finding
 * @property {import("./api.js").Excerpt} excerpt
 * @property {string} script
 * @property {number} [others] How often the same mistake occurs elsewhere in a class.
 * @property {(replacement: string, everywhere?: boolean) => void} accept
 * @property {(replacement: string) => void} [solve]
 * @property {(everywhere?: boolean) => void} ignore
 * @property {() => void} close
 */

/**
 * The card's content: the word as written and as meant, the reason, the meaning and the choices.
 * It takes keys at once, and gains its readings when the server has looked them up.
 * @param {Subject} subject
 */
export function answerCard(subject) {
  const { finding, script, others = 0 } = subject;
  const [best, ...rest] = finding.suggestions;
  const everywhere = element("input", { type: "checkbox" });
  const accept = (/** @type {string} */ text, always = false) => subject.accept(text, always || everywhere.checked);
  const ignore = (always = false) => subject.ignore(always || everywhere.checked);

  const spelling = element("div", { className: "spelling", lang: script, role: "img" });
  const meaning = element("p", { className: "meaning", lang: "en", hidden: true });
  const keepWord = element("button", { type: "button", disabled: true }, strings().addToWords);
  const glossed = gloss(subject.excerpt, best.text).catch(() => bareGloss(finding));
  spellOut(spelling, bareGloss(finding));
  glossed.then((found) => {
    spellOut(spelling, found);
    keepWord.onclick = () => askForWord(actions, found.wordToKeep, subject);
    keepWord.disabled = false;
    fill(meaning, element("b", { className: "han", lang: script }, spell(found.meant)), found.meaning);
    meaning.hidden = !found.meaning || language() !== "en";
    face.parentElement?.scrollIntoView({ block: "nearest" });
  });

  const acceptBest = button(strings().accept, () => accept(best.text), { className: "primary" });
  /** @type {HTMLElement} */
  const actions = element(
    "div",
    { className: "row actions" },
    acceptBest,
    button(strings().ignore, () => ignore()),
    keepWord,
  );
  const face = element(
    "div",
    { className: `face ${isSure(finding) ? "" : "guess"}` },
    heading(subject, standing(finding)),
    spelling,
    element("p", { id: "reason" }, finding.message),
    actions,
    element(
      "div",
      { className: "row others" },
      element("span", { className: "hint" }, strings().others),
      ...rest.map(({ text }) =>
        button(text || strings().remove, () => accept(text), { className: "han", lang: script }),
      ),
      ownCorrection(subject, "", accept),
    ),
    others > 0 && element("label", { className: "row hint" }, everywhere, strings().everywhere(others)),
    // Last, since it comes late and must not move the buttons.
    meaning,
  );

  face.onkeydown = (event) => {
    const isTyping = event.target instanceof HTMLInputElement && event.target !== everywhere;
    if (isTyping || event.altKey || event.ctrlKey || event.metaKey) return;
    const always = event.shiftKey && others > 0;
    const numbered = rest[Number(event.key) - 2];
    const isOnAccept = event.target === acceptBest || event.target === everywhere;
    // A key that is held down must not decide on cards that nobody has seen.
    if (event.repeat && event.key !== "Tab") event.preventDefault();
    else if (event.key === "Enter" && isOnAccept) accept(best.text, always);
    else if (event.key === "Delete" || event.key === "Backspace") ignore(always);
    else if (numbered) accept(numbered.text);
    else return;
    event.preventDefault();
  };
  return face;
}

/**
 * The card for a mistake that Kanwu missed and the teacher selected.
 * @param {Subject} subject
 */
export function ownCard(subject) {
  const { finding, close } = subject;
  return element(
    "div",
    { className: "face" },
    element(
      "div",
      { className: "row heading" },
      element("p", { id: "reason", className: "hint" }, strings().correctThis(finding.original)),
      button("✕", close, { className: "quiet", ariaLabel: strings().close }),
    ),
    ownCorrection(subject, finding.original, subject.accept),
    button(strings().removeThis, () => subject.accept("")),
  );
}

/**
 * A field for a correction that is not among the suggestions.
 * @param {Subject} subject
 * @param {string} value
 * @param {(replacement: string) => void} accept
 */
function ownCorrection({ finding, excerpt, script }, value, accept) {
  const label = strings().yourCorrection(finding.original);
  const field = element("input", { value, lang: script, required: true, ariaLabel: label, placeholder: label });
  const form = element("form", { className: "row own" }, field, element("button", {}, strings().correct));
  form.onsubmit = (event) => {
    event.preventDefault();
    const typed = field.value.trim();
    if (typed && typed !== finding.original) accept(withoutNeighbours(typed, excerpt));
  };
  return form;
}

/**
 * Input methods type whole words, so 挫折 for the 措 of 措折 means 挫.
 * @param {string} typed
 * @param {import("./api.js").Excerpt} excerpt
 */
function withoutNeighbours(typed, { before, original, after }) {
  const spare = typed.length - original.length;
  for (let head = 0; head <= spare; head++) {
    const end = head + original.length;
    if (before.endsWith(typed.slice(0, head)) && after.startsWith(typed.slice(end))) return typed.slice(head, end);
  }
  return typed;
}

/** @param {import("./api.js").Finding} finding */
function standing(finding) {
  const percent = Math.floor(finding.suggestions[0].confidence * 100);
  const confidence = isSure(finding) ? strings().confidence(percent) : strings().guess(percent);
  return [finding.verdict ? strings()[finding.verdict] : confidence, finding.place].filter(Boolean).join(" · ");
}

/**
 * @param {HTMLElement} spelling
 * @param {import("./api.js").Gloss} gloss
 */
function spellOut(spelling, { written, meant }) {
  spelling.classList.toggle("long", Math.max(written.length, meant.length) > 2);
  spelling.ariaLabel = `${spell(written)} ${strings().shouldBe} ${spell(meant) || strings().remove}`;
  fill(
    spelling,
    squares(written, "written"),
    element("span", { className: "arrow" }, "→"),
    meant.length > 0 ? squares(meant, "meant") : element("span", { className: "arrow" }, strings().remove),
  );
}

/**
 * The card of the practice view: a hint and a field for the learner's answer.
 * @param {Subject} subject
 */
export function questionCard(subject) {
  const { finding, excerpt, script } = subject;
  const field = element("input", { lang: script, ariaLabel: strings().yourAnswer, placeholder: strings().yourAnswer });
  const verdict = element("p", { className: "verdict", role: "status" });
  const form = element(
    "form",
    { className: "row" },
    field,
    element("button", { className: "primary" }, strings().tryAnswer),
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    const match = finding.suggestions.find(({ text }) => answers(field.value.trim(), text, excerpt));
    if (match) return subject.solve?.(match.text);
    verdict.textContent = strings().tryAgain;
    field.select();
  };

  const reveal = () => {
    const answer = answerCard(subject);
    face.replaceWith(answer);
    focusFirstChoice(answer);
  };
  const face = element(
    "div",
    { className: "face" },
    heading(subject, ""),
    element("p", { id: "reason" }, describeKind(finding.kind).hint),
    form,
    verdict,
    element(
      "div",
      { className: "row" },
      button(strings().showAnswer, reveal),
      button(strings().ignore, () => subject.ignore()),
    ),
  );
  return face;
}

/** @param {HTMLElement} face */
export function focusFirstChoice(face) {
  const choice = /** @type {HTMLElement | null} */ (face.querySelector("input, .primary"));
  choice?.focus({ preventScroll: true });
  if (choice instanceof HTMLInputElement) choice.select();
}

/**
 * Input methods type whole words, so an answer may include the suggestion's neighbours.
 * @param {string} answer
 * @param {string} suggestion
 * @param {import("./api.js").Excerpt} excerpt
 */
function answers(answer, suggestion, { before, after }) {
  const corrected = before + suggestion + after;
  for (let start = Math.max(0, before.length + suggestion.length - answer.length); start <= before.length; start++)
    if (corrected.startsWith(answer, start)) return true;
  return false;
}

/**
 * @param {Subject} subject
 * @param {string} note
 */
function heading({ finding, close }, note) {
  return element(
    "div",
    { className: "row heading" },
    element("span", { className: "badge" }, describeKind(finding.kind).name),
    element("span", { className: "hint" }, note),
    button("✕", close, { className: "quiet", ariaLabel: strings().close }),
  );
}

/**
 * A dictionary cannot tell where a name ends, so the user confirms the word.
 * @param {HTMLElement} actions
 * @param {string} word
 * @param {Subject} subject
 */
function askForWord(actions, word, { script, close }) {
  const field = element("input", { value: word, lang: script, required: true, ariaLabel: strings().newWord });
  const form = element("form", { className: "row" }, field, element("button", { className: "primary" }, strings().add));
  form.onsubmit = (event) => {
    event.preventDefault();
    if (addWord(field)) close();
  };
  actions.replaceWith(form);
  field.focus();
}

/**
 * @param {import("./api.js").Square[]} word
 * @param {string} side
 */
function squares(word, side) {
  const rubies = word.map(({ character, reading, changed }) =>
    element(
      "ruby",
      { className: changed ? "changed" : "" },
      element("span", { className: "square" }, character),
      element("rt", {}, reading),
    ),
  );
  return element("span", { className: `squares ${side}` }, ...rubies);
}

/** @param {import("./api.js").Square[]} word */
function spell(word) {
  return word.map((square) => square.character).join("");
}

/**
 * What the card can show when the server does not answer.
 * @param {import("./api.js").Finding} finding
 * @returns {import("./api.js").Gloss}
 */
function bareGloss({ original, suggestions }) {
  const unread = (/** @type {string} */ text) =>
    [...text].map((character) => ({ character, reading: "", changed: true }));
  return { written: unread(original), meant: unread(suggestions[0].text), meaning: "", wordToKeep: original };
}
