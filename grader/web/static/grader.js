// Every page works without scripts. This one tells how answers are read, and guards buttons.

import { afterPause, byId, entriesOf, fieldsOf, onEnter, post } from "./forms.js";

function showReadings(form) {
  const refresh = afterPause(250, async () => {
    const told = await post(form.dataset.readings, entriesOf(form).filter(([name]) => byId(`${name}.read`) || name === "csrf")).then((x) => x.json(), () => ({}));
    for (const { name } of fieldsOf(form)) {
      const place = byId(`${name}.read`);
      if (place) place.textContent = told[name] ?? "";
    }
  });
  for (const event of ["input", "refill"]) form.addEventListener(event, refresh);
  if (fieldsOf(form).some((field) => field.value)) refresh();
}

function stepOnEnter(form) {
  const stops = [...fieldsOf(form), form.querySelector(".bar > button")];
  if (form.matches(".quick")) stops[0].focus();
  const isShown = (stop) => stop.type !== "hidden" && !stop.closest("details:not([open])");
  onEnter(form, (field) => stops.slice(stops.indexOf(field) + 1).find(isShown).focus());
}

for (const form of document.querySelectorAll("form[data-readings]")) {
  if (!form.dataset.practice) stepOnEnter(form);
  showReadings(form);
}

// A second click would cancel the download of a file that can be had only once.
for (const notice of document.querySelectorAll("[data-when-sent]")) {
  const form = notice.closest("form");
  form.addEventListener("submit", () => {
    for (const button of form.querySelectorAll("button")) button.hidden = true;
    notice.hidden = false;
    notice.focus();
  });
}

document.addEventListener("click", (event) => {
  const question = event.target.closest("[data-confirm]")?.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});
