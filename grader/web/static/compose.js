// The composer works without this file. It keeps the total and the forecast up to date.

const form = document.querySelector(".composer");
let [asked, timer, unsaved] = [0, 0, Boolean(form.querySelector(".chosen"))];

async function refresh() {
  const [body, turn] = [new FormData(form), asked];
  body.delete("file");
  const url = `/desk/compose?lang=${document.documentElement.lang}`;
  const reply = await fetch(url, { method: "POST", body }).catch(() => null);
  const page = new DOMParser().parseFromString((await reply?.text()) ?? "", "text/html");
  if (turn !== asked) return;
  const summary = page.getElementById("summary") ?? page.getElementById("problem");
  const told = summary ? summary.childNodes : [document.body.dataset.offline];
  document.getElementById("summary").replaceChildren(...told);
  for (const { name, placeholder } of page.querySelectorAll(".composer input[placeholder]")) {
    form.elements.namedItem(name).placeholder = placeholder;
  }
  form.classList.remove("stale");
}

form.querySelector("[data-unneeded]").hidden = true;
form.addEventListener("input", ({ target }) => {
  if (["file", "title", "name", "instructions"].includes(target.name)) return;
  asked += 1;
  unsaved = true;
  form.classList.add("stale");
  clearTimeout(timer);
  timer = setTimeout(refresh, 600);
});

// The server keeps nothing of a composition, so leaving the page would lose it.
form.addEventListener("submit", ({ submitter }) => {
  const before = unsaved && submitter?.value !== "download";
  unsaved = false;
  setTimeout(() => (unsaved = before), 1000);
});
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
