// The desk works without this file. With it, what was typed into a form marked `data-keep` outlasts
// a change of page until the server has it, an upload says when its file was saved, and a roster
// shows who is on it.

const PREFIX = "grader:desk:1:";
const SENT = `${PREFIX}sent`;
const read = (key) => JSON.parse(sessionStorage.getItem(key));
const write = (key, value) => sessionStorage.setItem(key, JSON.stringify(value));
const basisOf = (form) => [...form.querySelectorAll("input[name^=seen]")];
const valuesOf = (fields) => Object.fromEntries(fields.map(({ name, value }) => [name, value]));

/** The page after a form was sent tells whether it was taken. */
function settleSent() {
  const key = read(SENT);
  sessionStorage.removeItem(SENT);
  const [arrival] = performance.getEntriesByType("navigation");
  if (!key || !read(key) || location.pathname === "/desk/sign-in") return;
  if (arrival?.redirectCount) sessionStorage.removeItem(key);
  // The marker has now been told what has changed, and the next page's basis holds.
  else if (document.querySelector("#problem, .notice.bad")) write(key, { ...read(key), basis: {} });
}

function keep(form) {
  const key = PREFIX + form.dataset.keep;
  const kept = read(key);
  if (kept) {
    // With the basis of that time, so that the server notices what others have done since.
    for (const [name, value] of Object.entries({ ...kept.basis, ...kept.typed })) {
      const field = form.elements.namedItem(name);
      if (field) field.value = value;
    }
    form.closest("details")?.setAttribute("open", "");
    form.querySelector("[data-when-kept]")?.removeAttribute("hidden");
    form.dispatchEvent(new Event("input"));
  }
  form.addEventListener("input", ({ target }) => {
    if (!target.name) return;
    const typed = { ...read(key)?.typed, [target.name]: target.value };
    write(key, { typed, basis: valuesOf(basisOf(form)) });
  });
  form.addEventListener("submit", () => write(SENT, key));
  form.querySelector("[data-forget]")?.addEventListener("click", () => {
    sessionStorage.removeItem(key);
    location.replace(location.pathname + location.search);
  });
}

/** What is kept goes with the tab, so ask before it is closed. Within the desk nothing is lost. */
function guardTab(forms) {
  let left = 0;
  const leave = () => (left = Date.now());
  addEventListener("submit", leave);
  addEventListener("click", ({ target }) => target.closest("a[href]") && leave());
  addEventListener("beforeunload", (event) => {
    const isTyped = forms.some((form) => read(PREFIX + form.dataset.keep));
    if (isTyped && Date.now() - left > 1000) event.preventDefault();
  });
}

for (const input of document.querySelectorAll("input[type=file][data-saved]")) {
  input.form.addEventListener("submit", () => {
    input.form.elements.namedItem(input.dataset.saved).value = input.files[0]?.lastModified ?? "";
  });
}

for (const input of document.querySelectorAll("input[data-preview]")) {
  const place = input.form.querySelector(".found");
  let asked = 0;
  input.form.addEventListener("change", async ({ target }) => {
    if (!target.name.startsWith("roster")) return;
    const turn = (asked += 1);
    place.replaceChildren();
    if (!input.files.length) return;
    const url = `${input.dataset.preview}?lang=${document.documentElement.lang}`;
    const reply = await fetch(url, { method: "POST", body: new FormData(input.form) }).catch(() => null);
    const page = new DOMParser().parseFromString((await reply?.text()) ?? "", "text/html");
    const problem = page.getElementById("problem");
    problem?.classList.add("notice", "bad");
    if (turn === asked) place.append(problem ?? page.getElementById("found") ?? document.body.dataset.offline);
  });
  // A file may have been chosen before this script ran.
  if (input.files.length) input.dispatchEvent(new Event("change", { bubbles: true }));
}

try {
  settleSent();
  const forms = [...document.querySelectorAll("form[data-keep]")];
  forms.forEach(keep);
  guardTab(forms);
  document.querySelector("form[action='/desk/sign-out']")?.addEventListener("submit", () => sessionStorage.clear());
} catch {
  // The browser allows no storage.
}
