// An assignment: saves as one types, merges with other tabs, and says plainly what the server lacks.

import "./editor.js";
import "./reach.js";
import { Clock } from "./clock.js";
import { byId, entriesOf, fieldsOf, post, refilled } from "./forms.js";
import { Unsent } from "./unsent.js";

const [PAUSE, LONGEST_WAIT, RETRY, LAST_SECONDS] = [1500, 8000, 3000, 20];
const unsent = new Unsent(byId("stranded").dataset.keep);

class Draft {
  constructor(form) {
    this.form = form;
    this.words = byId("status").dataset;
    this.clock = new Clock(byId("clock"), () => this.save());
    this.stored = this.values(); // what the server is known to hold
    this.unanswered = []; // what was sent, and may or may not have arrived
    this.leftOver = unsent.others();
    this.last = Promise.resolve();
    form.addEventListener("input", ({ target }) => target.type === "file" || this.edited());
    form.addEventListener("change", ({ target }) => target.type === "file" && this.upload(target));
    form.addEventListener("submit", (event) => this.submit(event));
    addEventListener("online", () => this.save());
    addEventListener("beforeunload", (event) => (this.isDirty() || this.uploads) && !this.isLeaving && event.preventDefault());
    // On leaving a tab, the server gets what it lacks; on return, the tab gets what others saved.
    document.addEventListener("visibilitychange", () => this.isLeaving || (document.hidden && !this.isDirty()) || this.save());
    this.takeUpLeftOver();
  }

  values() {
    return Object.fromEntries(fieldsOf(this.form).map(({ name, value }) => [name, value]));
  }

  changes() {
    return Object.entries(this.values()).filter(([name, value]) => value !== this.stored[name]);
  }

  isDirty() {
    return this.changes().length > 0;
  }

  get seen() {
    return JSON.parse(this.form.elements.seen.value);
  }

  set seen(answers) {
    this.form.elements.seen.value = JSON.stringify(answers);
  }

  tell(words, isBad = false) {
    byId("status").classList.toggle("unsafe", isBad);
    if (byId("status").textContent !== words) byId("status").textContent = words;
  }

  put(values) {
    for (const [name, value] of Object.entries(values)) {
      const field = byId(name);
      if (!field || field.value === value) continue;
      // A choice that was made in the other language.
      if (field.options && ![...field.options].some((x) => x.value === value)) field.add(new Option(value));
      field.value = value;
    }
    this.form.querySelectorAll("[data-pictures]").forEach(showPictures);
    refilled(this.form);
  }

  keep() {
    const told = this.changes().map(([name, value]) => [labelOf(byId(name)), value]);
    this.isKept = unsent.keep(told.length ? { seen: this.seen, values: this.values(), told } : {});
  }

  /** What a closed tab could not send goes to the server as that tab would have sent it. */
  takeUpLeftOver() {
    const record = !this.isDirty() && this.leftOver.shift();
    if (!record) return;
    this.seen = record.seen;
    this.put(record.values);
    this.keep();
    unsent.drop(record);
    this.save();
  }

  edited() {
    this.keep();
    if (!byId("status").matches(".unsafe")) this.tell(this.words.unsaved);
    this.waitingSince ??= Date.now();
    const isUrgent = this.clock.left > 0 && this.clock.left < LAST_SECONDS;
    this.saveIn(Math.min(isUrgent ? PAUSE / 10 : PAUSE, this.waitingSince + LONGEST_WAIT - Date.now()));
  }

  saveIn(milliseconds) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.save(), milliseconds);
  }

  /** One request at a time, as each rests on the reply to the last. */
  save(...more) {
    return (this.last = this.last.then(() => this.isLeaving || this.send(more)));
  }

  submit(event) {
    event.preventDefault();
    this.save([event.submitter.name, event.submitter.value]);
  }

  async upload(input) {
    const files = [...input.files];
    input.value = "";
    if (files.some(({ size }) => size > this.form.dataset.mostBytes)) return complain(input, this.words.too_large);
    complain(input, "");
    this.uploads = (this.uploads ?? 0) + 1;
    if (this.isDirty()) this.save(); // the text must not wait for a slow upload
    for (const file of files) {
      const problem = await this.save([input.name, file]);
      if (problem) complain(input, problem);
    }
    this.uploads -= 1;
  }

  /** Returns what went wrong, if anything did. */
  async send(more) {
    clearTimeout(this.timer);
    this.waitingSince = undefined;
    const [sent, hasFile] = [this.values(), more.some(([, value]) => value instanceof File)];
    const body = hasFile ? new FormData() : new URLSearchParams();
    for (const entry of [...entriesOf(this.form), ...more]) body.append(...entry);
    if (hasFile) this.tell(this.words.uploading);
    let reply;
    try {
      reply = await (await post(this.form.dataset.draft, body)).json();
    } catch (error) {
      this.failed(error, sent, body.get("action") === "hand_in");
      return error.status ? error.message : this.form.ownerDocument.body.dataset.offline;
    }
    if (!reply.next) return this.merge(reply, sent, more.length > 0);
    this.stored = sent;
    this.keep();
    this.isLeaving = true;
    location.assign(reply.next);
  }

  failed(error, sent, wasHandingIn) {
    if (error.status) return this.tell(error.message, true);
    this.unanswered = [...this.unanswered.filter((x) => JSON.stringify(x) !== JSON.stringify(sent)), sent].slice(-50);
    this.isOwed ||= wasHandingIn;
    this.keep();
    const state = this.isKept ? this.words.offline : this.words.offline_unkept;
    this.tell(this.isOwed ? `${this.words.not_handed_in} ${state}` : state, true);
    this.saveIn(RETRY);
  }

  /** An entry that both tabs have changed keeps its old basis, and so clashes until it is settled. */
  merge({ told, problem, seen, differences, left }, sent, wasAskedFor) {
    const [before, now, clashes] = [this.seen, this.values(), []];
    this.stored = { ...sent };
    for (const difference of differences) {
      const { task, key, fields, clash } = difference;
      const theirs = Object.entries(fields);
      Object.assign(this.stored, fields);
      if (!clash && theirs.every(([name]) => now[name] === sent[name])) this.put(fields);
      else if (!this.unanswered.some((own) => theirs.every(([name, value]) => own[name] === value))) {
        clashes.push({ ...difference, basis: seen[task]?.[key] ?? "" });
        seen[task] = { ...seen[task], [key]: before[task]?.[key] ?? "" };
      }
    }
    [this.seen, this.unanswered] = [seen, []];
    this.keep();
    this.clock.set(left);
    byId("clashes").replaceChildren(...clashes.map((clash) => this.question(clash)));
    const notes = [told, differences.length && !wasAskedFor && this.words.merged];
    if (clashes.length) this.tell(this.words.clashing, true);
    else if (problem) this.tell(problem, true);
    else if (this.isOwed) this.tell(`${this.words.not_handed_in} ${told}`, true);
    else this.tell(this.isDirty() ? this.words.unsaved : notes.filter(Boolean).join(" · "));
    if (!clashes.length && this.isDirty()) this.saveIn(PAUSE);
    this.takeUpLeftOver();
    return problem;
  }

  question({ task, key, label, text, fields, basis }) {
    const box = byId("clash").content.firstElementChild.cloneNode(true);
    box.querySelector("strong").textContent = label;
    box.querySelector(".typed").textContent = text || "–";
    box.querySelectorAll("button").forEach((button, takesTheirs) => {
      button.addEventListener("click", () => {
        box.remove();
        this.last = this.last.then(() => {
          if (takesTheirs) this.put(fields);
          this.seen = { ...this.seen, [task]: { ...this.seen[task], [key]: basis } };
          this.keep();
        });
        this.save();
      });
    });
    return box;
  }
}

function labelOf(field) {
  const label = field.getAttribute("aria-label") ?? field.closest(".step").firstElementChild.firstChild.textContent;
  return `${field.closest(".spread").previousElementSibling.firstChild.textContent.trim()}, ${label.trim()}`;
}

function complain(input, words) {
  const label = input.closest("label");
  if (label.nextElementSibling?.matches(".notice")) label.nextElementSibling.remove();
  if (words) label.after(Object.assign(document.createElement("p"), { className: "notice bad", role: "alert", textContent: words }));
}

function showPictures(list) {
  const step = list.dataset.pictures;
  const names = byId(`${step}.pictures`).value.split(" ").filter(Boolean);
  const values = names.map((name) => `${step}.${name}`);
  if (String(values) === String([...list.querySelectorAll("button")].map((x) => x.value))) return;
  list.replaceChildren(...names.map((name, index) => {
    const item = byId("thumbnail").content.firstElementChild.cloneNode(true);
    const link = item.querySelector("a");
    link.href = item.querySelector("img").src = link.getAttribute("href") + name;
    item.querySelector("button").value = values[index];
    return item;
  }));
  list.closest("details")?.setAttribute("open", "");
}

const form = document.querySelector("form[data-draft]");
if (form) new Draft(form);
else unsent.showIn(byId("stranded"));
