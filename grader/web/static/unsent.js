// Answers that the server does not have yet. Each tab keeps its own, so that none overwrites another.

import { storage } from "./forms.js";

export class Unsent {
  constructor(assignment) {
    this.prefix = `unsent:${assignment}:`;
    this.key = `${this.prefix}${Date.now()}.${Math.random()}`;
  }

  /** Returns whether the browser could keep it. */
  keep(record) {
    return storage.write(this.key, record);
  }

  /** The oldest first. */
  others() {
    const keys = storage.keys().filter((key) => key.startsWith(this.prefix) && key !== this.key);
    return keys.sort().map((key) => ({ ...storage.read(key), key })).filter(({ values }) => values);
  }

  drop({ key }) {
    storage.write(key, {});
  }

  /** Once nothing more can be handed in, all that is left is to show them. */
  showIn(notice) {
    const records = this.others();
    for (const [label, value] of records.flatMap(({ told }) => told)) {
      const item = Object.assign(document.createElement("li"), { className: "typed" });
      item.textContent = `${label}: ${value || "–"}`;
      notice.querySelector("ul").append(item);
    }
    notice.hidden = !records.length;
    notice.querySelector("button").addEventListener("click", () => {
      records.forEach(this.drop);
      notice.hidden = true;
    });
  }
}
