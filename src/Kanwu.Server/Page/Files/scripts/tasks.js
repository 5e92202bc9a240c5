import { byId } from "./dom.js";

/**
 * Runs work that talks to the server, and shows why if it fails.
 * @param {() => Promise<unknown>} work
 * @returns {Promise<boolean>} False if it failed. Being abandoned is no failure.
 */
export async function attempt(work) {
  try {
    await work();
    byId("problem").textContent = "";
  } catch (error) {
    if (error instanceof DOMException && error.name === "AbortError") return true;
    byId("problem").textContent = error instanceof Error ? error.message : String(error);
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
