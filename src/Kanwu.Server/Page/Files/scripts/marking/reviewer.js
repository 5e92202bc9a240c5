import { markingSettings, reviewFile, setup } from "../api.js";
import { reader } from "../reader.js";
import { strings } from "../strings.js";
import { LatestTask } from "../tasks.js";

/** @typedef {import("./pile.js").Essay} Essay */

const serverFault = 500;

/** Has a pile checked: every essay fast, and then each deeply, starting with the one that is on the desk. */
export class Reviewer {
  #pile;
  #currentId;
  #task = new LatestTask();

  /** @type {WeakMap<import("../api.js").Review, {settings: string, effort: string}>} */
  #madeWith = new WeakMap();

  /**
   * @param {import("./pile.js").Pile} pile
   * @param {() => string | undefined} currentId
   */
  constructor(pile, currentId) {
    this.#pile = pile;
    this.#currentId = currentId;
  }

  /**
   * The effort at which an essay is yet to be checked, if any.
   * @param {Essay} essay
   */
  needs({ id }) {
    const review = this.#pile.reviews.get(id);
    const made = review && this.#madeWith.get(review);
    if (made?.settings !== JSON.stringify(markingSettings())) return "fast";
    return reader.isDeep && made.effort === "fast" && !review?.refusal ? "deep" : undefined;
  }

  /** Checks whatever is new or out of date. */
  run() {
    return this.#task.run(async (signal) => {
      for (let essay; (essay = this.#nextFor("fast") ?? this.#nextFor("deep"));) {
        const made = { settings: JSON.stringify(markingSettings()), effort: this.needs(essay) ?? "fast" };
        const review = await this.#review(essay, made.effort, signal);
        signal.throwIfAborted();
        this.#madeWith.set(review, made);
        this.#pile.setReview(essay, review);
      }
    });
  }

  /** @param {string} effort */
  #nextFor(effort) {
    const due = this.#pile.essays.filter((essay) => this.needs(essay) === effort);
    return due.find(({ id }) => id === this.#currentId()) ?? due[0];
  }

  /**
   * @param {Essay} essay
   * @param {string} effort
   * @param {AbortSignal} signal
   * @returns {Promise<import("../api.js").Review>}
   */
  async #review(essay, effort, signal) {
    const nothing = { text: "", script: "zh-Hant", canFix: false, parts: [], unread: [], findings: [] };
    const file = await this.#pile.fileOf(essay);
    if (!file) return { ...nothing, refusal: strings().fileLost };
    // A browser that is refused in mid-upload reports only a broken connection.
    if (file.size > setup.largestUpload) return { ...nothing, refusal: strings().tooLarge };
    try {
      return { ...nothing, ...(await reviewFile(file, essay.name, effort, signal)) };
    } catch (error) {
      // A file on which the server fails must not hold up the rest of the class.
      if (!(error instanceof Error) || error.cause !== serverFault) throw error;
      const earlier = effort === "deep" ? this.#pile.reviews.get(essay.id) : undefined;
      return earlier
        ? { ...earlier, unread: [...earlier.unread, { name: essay.name, cause: error.message }] }
        : { ...nothing, refusal: error.message };
    }
  }
}
