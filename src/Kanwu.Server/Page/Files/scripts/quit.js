import { canQuit, quit } from "./api.js";
import { byId } from "./dom.js";
import { attempt } from "./tasks.js";

/** Offers to stop a server that was started by a double-click. */
export async function startQuit() {
  const button = byId("quit");
  button.hidden = !(await canQuit());
  button.onclick = () =>
    attempt(async () => {
      await quit();
      byId("stopped", HTMLDialogElement).showModal();
    });
}
