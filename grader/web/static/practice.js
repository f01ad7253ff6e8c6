// The practice page: checks and hints in place, and answers that outlast the visit.

import "./editor.js";
import "./reach.js";
import { byId, entriesOf, fieldsOf, onEnter, parsed, post, refilled, storage, tell } from "./forms.js";
import { keepSent, note, pageOf, sentOn } from "./progress.js";

const form = document.querySelector("form[data-practice]");
const page = pageOf(form);
const STATE = ["check", "hint", "revealed", "tick"];
let edits = 0;
let last = Promise.resolve();

// A choice is kept by its position, which is the same in both languages.
const property = (field) => (field.options ? "selectedIndex" : "value");

function keep() {
  const typed = fieldsOf(form).map((field) => [field.name, field[property(field)]]);
  storage.write(page, Object.fromEntries(typed.filter(([, value]) => value)));
  keepSent(page, entriesOf(form));
}

/** Marks for answers that have changed in the meantime are dropped. A hint that was given is not. */
async function ask(route, ...more) {
  const before = edits;
  try {
    const reply = await post(pageOf(form, route), [...entriesOf(form), ...more]);
    for (const piece of [...parsed(await reply.text()).body.children]) {
      if (edits === before || /^(hints|kept)/.test(piece.id)) byId(piece.id)?.replaceChildren(...piece.childNodes);
    }
  } catch (error) {
    tell(error.message);
    return false;
  }
  keep();
  note(page, JSON.parse(byId("kept").querySelector("data")?.value ?? "{}"));
  return true;
}

/** Each request carries what the one before it has put into the form. */
const inTurn = (action) => (last = last.then(action));

async function press(button) {
  const { name, value } = button;
  if (name === "check") {
    if (await ask("/marks", [name, value])) byId("spoken").textContent = byId(`outcome.${value}`)?.innerText ?? "";
    return;
  }
  const given = () => [...form.querySelectorAll(".hint")];
  const step = button.closest(".step");
  const before = given().map((hint) => hint.textContent);
  if (!(await ask("/hints", [name, value]))) return;
  const changed = given().find((hint) => !before.includes(hint.textContent));
  (changed ?? step?.querySelector(".hint:last-child"))?.focus();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  inTurn(() => press(event.submitter));
});

form.addEventListener("input", ({ target }) => {
  if (target.name === "tick") return inTurn(() => ask("/marks"));
  edits += 1;
  const outcome = target.closest(".step").querySelector(".outcome");
  if (!outcome.querySelector(":scope > .revealed")) outcome.replaceChildren();
  tell("");
  keep();
  note(page);
});

onEnter(form, (field) => {
  const own = field.closest(".step").querySelector("button[name=check]");
  (own ?? field.closest(".part").querySelector(".closing button")).click();
});

for (const each of document.querySelectorAll("[data-unscripted]")) each.hidden = true;
const kept = storage.read(page);
for (const field of fieldsOf(form)) {
  if (field.name in kept) field[property(field)] = kept[field.name];
}
refilled(form);
const state = sentOn(page).filter(([name]) => STATE.includes(name));
if (state.length) {
  // The fields stand in until the server has answered, so that typing at once loses no hint.
  for (const [name, value] of state) {
    byId("kept").append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  }
  inTurn(() => ask("/hints"));
}
