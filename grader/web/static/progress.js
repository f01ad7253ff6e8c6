// What the browser remembers of practice. The server learns none of it.
//
//   /practice/TASK/SEED[?form=open]   the fields, by name
//   …#sent                            the form as it is posted, with hints and ticks
//   progress                          by task: the last variant, how it went, and the mistakes made

import { storage } from "./forms.js";

/** The address of the practice page that an element stands for, or of a route below it. */
export const pageOf = ({ dataset }, route = "") =>
  dataset.practice + route + (dataset.form === "open" ? "?form=open" : "");

export const sentOn = (page) => storage.read(`${page}#sent`).entries ?? [];
export const keepSent = (page, entries) => storage.write(`${page}#sent`, { entries });
export const progress = () => storage.read("progress");

/** A task's mistakes are remembered until it has been solved again, in full and without them. */
export function note(page, news = {}) {
  const [all, task] = [progress(), page.split("/")[2]];
  const before = all[task] ?? {};
  const record = { ...(before.page === page ? before : {}), ...news, page, at: Date.now() };
  const isMastered = record.points === record.max && record.max && before.erredOn !== page;
  record.mistakes = isMastered ? [] : [...new Set([...(before.mistakes ?? []), ...(news.mistakes ?? [])])];
  record.erredOn = news.mistakes?.length ? page : before.erredOn;
  storage.write("progress", { ...all, [task]: record });
}

export function forget() {
  for (const key of storage.keys()) {
    if (key === "progress" || key.startsWith("/practice/")) storage.write(key, {});
  }
}
