import { read, write } from "../preferences.js";
import { strings } from "../strings.js";
import { showProblem } from "../tasks.js";
import { checksum } from "../zip.js";
import { decided, including, isSameMistake, merged, mistakeOf, waits } from "./decisions.js";
import { shelve, shelved, unshelve } from "./shelf.js";

/**
 * @typedef {import("../api.js").Finding} Finding
 * @typedef {{id: string, name: string, decisions: Finding[]}} Essay
 * @typedef {object} Marking What the browser remembers. It is never changed in place, so undo is a list of them.
 * @property {Essay[]} essays
 * @property {Record<string, string | null>} everywhere Decisions on a mistake in every essay, later ones too.
 */

const key = "kanwu.marking";

/** A class's essays and the teacher's decisions. Raises "change" when either does. */
export class Pile extends EventTarget {
  /** @type {Map<string, import("../api.js").Review>} By essay. Made again after a reload. */
  reviews = new Map();

  #marking = stored();

  /** @type {Marking[]} */
  #history = [];

  /** @type {Map<string, File>} */
  #files = new Map();

  constructor() {
    super();
    // Without this, two open tabs would overwrite each other's decisions.
    addEventListener("storage", (event) => {
      if (event.key !== key) return;
      this.#marking = stored();
      this.#history = [];
      this.dispatchEvent(new Event("change"));
    });
  }

  get essays() {
    return this.#marking.essays;
  }

  get canUndo() {
    return this.#history.length > 0;
  }

  /** @param {Essay} essay */
  async fileOf({ id }) {
    const file = this.#files.get(id) ?? (await shelved(id).catch(() => undefined));
    if (file) this.#files.set(id, file);
    return file;
  }

  /** @param {Essay} essay */
  findingsOf({ id, decisions }) {
    const review = this.reviews.get(id);
    return review ? merged(review, decisions) : [];
  }

  /**
   * Adds files to those already here. One that is here already keeps its decisions.
   * @param {File[]} files
   */
  async add(files) {
    /** @type {File[]} */
    const copies = [];
    for (const file of files) {
      // A copy, since the browser refuses to read a file that has changed on disk. A folder cannot be read at all.
      const bytes = await file.arrayBuffer().catch(() => showProblem(strings().unreadable(file.name)));
      if (bytes) copies.push(new File([bytes], file.name));
    }
    const ids = await Promise.all(copies.map(idOf));
    await Promise.all(copies.map((copy, index) => this.#keep(ids[index], copy)));

    const essays = [...this.essays];
    for (const [index, id] of ids.entries()) {
      if (essays.some((essay) => essay.id === id)) continue;
      essays.push({ id, name: freeName(copies[index].name, essays), decisions: [] });
    }
    for (const id of ids) if (this.reviews.get(id)?.refusal) this.reviews.delete(id);
    this.#change({ essays: essays.sort((a, b) => a.name.localeCompare(b.name, "zh", { numeric: true })) });
  }

  /** @param {Essay[]} unwanted */
  async remove(unwanted) {
    // Held in memory until the tab closes, for undo.
    await Promise.all(unwanted.map((essay) => this.fileOf(essay)));
    const essays = this.essays.filter((essay) => !unwanted.some(({ id }) => id === essay.id));
    this.#change(essays.length > 0 ? { essays } : { essays, everywhere: {} });
  }

  /**
   * @param {Essay} essay
   * @param {import("../api.js").Review} review
   */
  setReview({ id }, review) {
    this.reviews.set(id, review);
    this.#set(this.#marking);
  }

  /**
   * @param {Essay} essay
   * @param {Finding} finding
   * @param {string | null} replacement
   * @param {boolean} everywhere Whether it also settles the same mistake in every essay, decided already or not.
   */
  decide({ id }, finding, replacement, everywhere) {
    const essays = this.essays.map((essay) => {
      const settled = everywhere ? this.findingsOf(essay).filter((other) => isSameMistake(finding, other)) : [];
      if (!everywhere && essay.id === id) settled.push(finding);
      const decisions = settled.map((each) => decided(each, replacement));
      return deciding(essay, decisions);
    });
    const rule = everywhere ? { [mistakeOf(finding)]: replacement } : {};
    this.#change({ essays, everywhere: { ...this.#marking.everywhere, ...rule } });
  }

  /** @param {(finding: Finding, essay: Essay) => boolean} isWanted */
  approveAll(isWanted) {
    const essays = this.essays.map((essay) => {
      const wanted = this.findingsOf(essay).filter((finding) => waits(finding) && isWanted(finding, essay));
      const approved = wanted.map((finding) => decided(finding, finding.suggestions[0].text));
      return deciding(essay, approved);
    });
    this.#change({ essays });
  }

  clearDecisions() {
    this.#change({ essays: this.essays.map((essay) => ({ ...essay, decisions: [] })), everywhere: {} });
  }

  /** Takes back the last step, and gives the decision that it made in an essay, or else in any. */
  undo(/** @type {string} */ preferredId) {
    const [undone, restored] = [this.#marking, this.#history.pop()];
    if (!restored) return undefined;
    this.#set(restored);
    const lost = undone.essays.flatMap(({ id, decisions }) => {
      const kept = new Set(restored.essays.find((essay) => essay.id === id)?.decisions);
      return decisions.filter((decision) => !kept.has(decision)).map(({ offset }) => ({ id, offset }));
    });
    return lost.find(({ id }) => id === preferredId) ?? lost[0];
  }

  /** @param {Partial<Marking>} change */
  #change(change) {
    this.#history.push(this.#marking);
    this.#set({ ...this.#marking, ...change });
  }

  /** @param {Marking} marking */
  #set(marking) {
    const [before, after] = [this.essays, marking.essays].map((essays) => new Set(essays.map(({ id }) => id)));
    for (const id of before) if (!after.has(id)) unshelve(id).catch(() => showProblem(strings().notSaved));
    for (const [id, file] of this.#files) if (after.has(id) && !before.has(id)) this.#keep(id, file);

    this.#marking = { ...marking, essays: marking.essays.map((essay) => this.#ruled(essay, marking.everywhere)) };
    if (!write("localStorage", key, JSON.stringify(this.#marking))) showProblem(strings().notSaved);
    this.dispatchEvent(new Event("change"));
  }

  /**
   * @param {Essay} essay
   * @param {Marking["everywhere"]} rules
   */
  #ruled(essay, rules) {
    const settled = this.findingsOf(essay).filter((finding) => waits(finding) && mistakeOf(finding) in rules);
    const decisions = settled.map((finding) => decided(finding, rules[mistakeOf(finding)]));
    return deciding(essay, decisions);
  }

  /**
   * @param {string} id
   * @param {File} file
   */
  #keep(id, file) {
    this.#files.set(id, file);
    return shelve(id, file).catch(() => showProblem(strings().notSaved));
  }
}

/**
 * @param {Essay} essay
 * @param {Finding[]} decisions
 */
function deciding(essay, decisions) {
  return decisions.length > 0 ? { ...essay, decisions: including(essay.decisions, decisions) } : essay;
}

/** @param {File} file */
async function idOf(file) {
  return `${file.size} ${checksum(new Uint8Array(await file.arrayBuffer()))} ${file.name}`;
}

/**
 * Half a class may call its file 作文.docx.
 * @param {string} wanted
 * @param {Essay[]} essays
 */
function freeName(wanted, essays) {
  const isTaken = (/** @type {string} */ name) =>
    essays.some((essay) => essay.name.toLowerCase() === name.toLowerCase());
  let name = wanted;
  for (let copy = 2; isTaken(name); copy++) name = wanted.replace(/(\.[^.]*)?$/, ` (${copy})$1`);
  return name;
}

/** @returns {Marking} */
function stored() {
  try {
    return { essays: [], everywhere: {}, ...JSON.parse(read("localStorage", key) ?? "{}") };
  } catch {
    return { essays: [], everywhere: {} };
  }
}
