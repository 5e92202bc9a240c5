import { commands, l10n, Range, window, workspace } from "vscode";

/** Applies Kanwu's fix-all to the open file. The editor's own Fix All would run every extension's. */
export async function fixAll() {
  const document = window.activeTextEditor?.document;
  if (!document) return;
  const { uri, version } = document;

  /** @type {import("vscode").CodeAction[]} */
  const [action] = await commands.executeCommand(
    "vscode.executeCodeActionProvider",
    uri,
    new Range(0, 0, 0, 0),
    "source.fixAll.kanwu",
  );
  if (!action?.edit) window.showInformationMessage(l10n.t("Kanwu has no sure correction for this file."));
  else if (document.version === version) await workspace.applyEdit(action.edit);
}
