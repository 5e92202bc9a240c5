import { byId } from "./dom.js";

/** Whether the problem on show ends when a request succeeds. */
let isOfRequest = true;

/**
 * Shows a problem that no later request mends.
 * @param {string} message
 */
export function showProblem(message) {
  byId("problem").textContent = message;
  isOfRequest = false;
}

/**
 * Runs work that talks to the server, and shows why if it fails.
 * @param {() => Promise<unknown>} work
 * @returns {Promise<boolean>} False if it failed. Being abandoned is no failure.
 */
export async function attempt(work) {
  try {
    await work();
    if (isOfRequest) byId("problem").textContent = "";
  } catch (error) {
    if (error instanceof DOMException && error.name === "AbortError") return true;
    byId("problem").textContent = error instanceof Error ? error.message : String(error);
    isOfRequest = true;
    return false;
  }
  return true;
}

/** Work of which only the newest run matters. Abandoning a run drops its connection, which stops the server's work. */
export class LatestTask {
  #controller = new AbortController();

  /** @param {(signal: AbortSignal) => Promise<unknown>} work */
  run(work) {
    this.abandon();
    return attempt(() => work(this.#controller.signal));
  }

  abandon() {
    this.#controller.abort();
    this.#controller = new AbortController();
  }
}
