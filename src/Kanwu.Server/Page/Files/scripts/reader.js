import { askReader } from "./api.js";
import { byId } from "./dom.js";
import { strings } from "./strings.js";
import { attempt } from "./tasks.js";

const pollMilliseconds = 500;

/** @type {import("./api.js").ReaderStatus} */
export let reader = { isDeep: false, canInstall: false, isInstalling: false };

/**
 * Learns whether checks are deep, and offers the reader to a user who may install it.
 * @param {() => void} onInstalled
 */
export async function startReader(onInstalled) {
  const dialog = byId("reader", HTMLDialogElement);

  /** @param {"GET" | "POST"} method */
  const follow = async (method) => {
    for (reader = await askReader(method); reader.isInstalling; reader = await askReader("GET")) {
      drawReader();
      await new Promise((resolve) => setTimeout(resolve, pollMilliseconds));
    }
    drawReader();
    if (!reader.isDeep) return;
    dialog.close();
    onInstalled();
  };

  byId("open-reader").onclick = () => dialog.showModal();
  byId("install").onclick = () => attempt(() => follow("POST"));
  reader = await askReader("GET");
  if (reader.isInstalling) attempt(() => follow("GET"));
}

export function drawReader() {
  const { canInstall, isInstalling, step, failure } = reader;
  const share = step && step.total > 0 ? step.done / step.total : 0;
  const phase = step?.isConverting ? strings().converting : strings().downloading;
  const doing = `${phase} ${Math.floor(share * 100)}%`;
  byId("open-reader").hidden = !canInstall;
  byId("open-reader").textContent = isInstalling ? doing : strings().getReader;
  byId("install").hidden = isInstalling;
  byId("install-status").textContent = isInstalling ? doing : (failure ?? "");
  Object.assign(byId("install-progress"), { hidden: !isInstalling, value: share });
}
