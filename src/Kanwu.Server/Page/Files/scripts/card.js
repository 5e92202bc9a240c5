import { gloss } from "./api.js";
import { button, element } from "./dom.js";
import { addWord } from "./my-words.js";
import { describeKind, strings } from "./strings.js";

/**
 * What a card is about, and what its buttons do.
 * @typedef {object} Subject
 * @property {import("./api.js").Finding} finding
 * @property {import("./api.js").Excerpt} excerpt
 * @property {import("./api.js").Script} script
 * @property {(replacement: string) => void} accept
 * @property {(replacement: string) => void} solve
 * @property {() => void} ignore
 * @property {() => void} close
 */

/**
 * The card's content: the word as written and as meant, the reason, the meaning and the choices.
 * @param {Subject} subject
 */
export async function answerCard(subject) {
  const { finding, script } = subject;
  const [best, ...others] = finding.suggestions;
  const { written, meant, meaning, wordToKeep } = await gloss(subject.excerpt, best.text).catch(() =>
    bareGloss(finding),
  );

  /** @type {HTMLElement} */
  const actions = element(
    "div",
    { className: "row actions" },
    button(strings().accept, () => subject.accept(best.text), { className: "primary" }),
    button(strings().ignore, subject.ignore),
    button(strings().addToWords, () => askForWord(actions, wordToKeep, subject)),
  );
  return element(
    "div",
    { className: "face" },
    heading(subject, strings().confidence(Math.floor(best.confidence * 100))),
    element(
      "div",
      {
        className: Math.max(written.length, meant.length) > 2 ? "spelling long" : "spelling",
        lang: script,
        role: "img",
        ariaLabel: `${spell(written)} ${strings().shouldBe} ${spell(meant) || strings().remove}`,
      },
      squares(written, "written"),
      element("span", { className: "arrow" }, "→"),
      meant.length > 0 ? squares(meant, "meant") : element("span", { className: "arrow" }, strings().remove),
    ),
    element("p", { id: "reason" }, finding.message),
    meaning &&
      element(
        "p",
        { className: "meaning", lang: "en" },
        element("b", { className: "han", lang: script }, spell(meant)),
        meaning,
      ),
    others.length > 0 &&
      element(
        "div",
        { className: "row others" },
        element("span", { className: "hint" }, strings().others),
        ...others.map(({ text }) =>
          button(text || strings().remove, () => subject.accept(text), { className: "han", lang: script }),
        ),
      ),
    actions,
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
    if (match) return subject.solve(match.text);
    verdict.textContent = strings().tryAgain;
    field.select();
  };

  const reveal = async () => {
    const answer = await answerCard(subject);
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
      button(strings().ignore, subject.ignore),
    ),
  );
  return face;
}

/** @param {HTMLElement} face */
export function focusFirstChoice(face) {
  /** @type {HTMLElement | null} */ (face.querySelector("input, .primary"))?.focus({ preventScroll: true });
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
