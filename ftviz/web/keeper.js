/** The unseen widget on every page that keeps the workspace and Python in step. */

import { workspace } from "./workspace.js";

export default class Keeper {
  fresh = true;

  /** @param {any} data @param {(message: object) => void} send */
  update(data, send) {
    const before = workspace.outbox.inFlight;
    workspace.hear(data, send);
    // A message that the last page's keeper sent may have gone with that page.
    if (this.fresh && before && before === workspace.outbox.inFlight) send(before);
    this.fresh = false;
  }

  destroy() {}
}
