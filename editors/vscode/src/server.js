import { commands, l10n, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { failureOf } from "./program.js";

const flagsOfSettings = { mode: "--mode", effort: "--effort", reasonLanguage: "--lang" };

/** The language server. Its settings are flags, so a change of them starts it again. */
export class Server {
  #program;
  #log = window.createOutputChannel("Kanwu", { log: true });

  /** @type {LanguageClient | undefined} */
  #client;

  /** Starts and stops take turns. */
  #latest = Promise.resolve();

  /** @param {string} program */
  constructor(program) {
    this.#program = program;
  }

  restart() {
    this.stop();
    return this.#queue(() => this.#start());
  }

  stop() {
    return this.#queue(async () => {
      const client = this.#client;
      this.#client = undefined;
      if (client?.isRunning()) await client.dispose();
    });
  }

  /** @param {() => Promise<void>} work */
  #queue(work) {
    return (this.#latest = this.#latest.then(work).catch((error) => this.#log.error(error)));
  }

  async #start() {
    const settings = workspace.getConfiguration("kanwu");
    const flags = Object.entries(flagsOfSettings)
      .filter(([setting]) => settings.get(setting) !== "auto")
      .map(([setting, flag]) => `${flag}=${settings.get(setting)}`);

    // The client would only say that the server crashed, so a trial run finds the cause.
    const failure = await failureOf(this.#program, ["check", "--no-config", ...flags, "-"]);
    if (failure) return void explain(failure);

    const documentSelector = settings
      .get("languages", /** @type {string[]} */ ([]))
      .flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme })));
    this.#client = new LanguageClient(
      "kanwu",
      "Kanwu",
      { command: this.#program, args: ["lsp", ...flags] },
      { documentSelector, outputChannel: this.#log },
    );
    await this.#client.start();
  }
}

/** @param {string} failure */
async function explain(failure) {
  const offers = failure.includes("kanwu reader install") ? [l10n.t("Install the Reader")] : [];
  if (await window.showErrorMessage(l10n.t("Kanwu could not start: {0}", failure), ...offers))
    await commands.executeCommand("kanwu.installReader");
}
