import { l10n, ProgressLocation, window } from "vscode";
import { failureOf } from "./program.js";

/**
 * @param {string} program
 * @returns {Promise<boolean>} Whether the reader is now installed.
 */
export async function installReader(program) {
  const cancellation = new AbortController();
  const failure = await window.withProgress(
    {
      location: ProgressLocation.Notification,
      title: l10n.t("Installing the reader (a download of 412 MB)…"),
      cancellable: true,
    },
    (_, token) => {
      token.onCancellationRequested(() => cancellation.abort());
      return failureOf(program, ["reader", "install"], cancellation.signal);
    },
  );
  if (!failure) window.showInformationMessage(l10n.t("The reader is installed."));
  else if (!cancellation.signal.aborted) window.showErrorMessage(l10n.t("The reader was not installed: {0}", failure));
  return !failure;
}
