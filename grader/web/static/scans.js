// The pages about scans work without this file. With it, an upload shows its progress, and a marker
// goes through a run by keyboard, with no wait for a new page.

import { byId, language, parsed } from "./forms.js";

const bench = byId("bench");
const isTyping = (element) => element.matches("input:not([type=checkbox], [type=radio]), textarea, select");
let isBusy = false;

function notice(words, kind = "") {
  return Object.assign(document.createElement("p"), { className: `notice ${kind}`, textContent: words, role: "alert" });
}

function focusFirst() {
  const first = bench.querySelector("[autofocus]");
  if (bench.querySelector(".side-by-side, .confirming")) bench.scrollIntoView(); // it needs the height
  first?.focus({ preventScroll: first.type === "checkbox" });
  if (first && isTyping(first)) first.select();
}

/** Shows the next piece of work in place of this one, or else why this one was refused. */
async function advance(form) {
  isBusy = form.ariaBusy = true;
  const body = new URLSearchParams(new FormData(form));
  const reply = await fetch(form.getAttribute("action"), { method: "POST", body }).catch(() => null);
  const page = parsed((await reply?.text().catch(() => "")) ?? "");
  isBusy = form.ariaBusy = false;
  if (reply?.ok && page.getElementById("bench")) {
    bench.replaceChildren(...page.getElementById("bench").childNodes);
    history.replaceState(null, "", reply.url);
  } else if (reply?.ok) {
    location.assign(reply.url); // to sign in again
  } else {
    form.querySelector(".notice.bad")?.remove();
    form.append(notice(page.getElementById("problem")?.textContent ?? document.body.dataset.offline, "bad"));
  }
  focusFirst();
}

function press(key, form) {
  const target = bench.querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (target && isTyping(target)) target.select();
  else if (target) target.click();
  else if (key === "0" && form?.elements.points) {
    for (const box of form.querySelectorAll("[name=met]")) box.checked = false;
    form.elements.points.value = "0";
  } else return false;
  if (target?.matches("input")) target.focus();
  return true;
}

/** Fills in one of the other readings; without one, the first reading again. */
function propose(form, chosen) {
  const { text } = form.elements;
  for (const other of form.querySelectorAll(".others button")) other.ariaPressed = other === chosen;
  text.value = chosen?.value ?? text.defaultValue;
  text.focus();
  text.select();
}

document.addEventListener("keydown", (event) => {
  const form = bench.querySelector("form.run");
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  // A key that is held or pressed ahead would settle what nobody has seen.
  if (isBusy || (event.repeat && event.key === "Enter")) return event.preventDefault();
  if (event.key === "Enter" && form && !event.target.matches("a, button, summary")) {
    event.preventDefault();
    form.requestSubmit();
  } else if (["ArrowDown", "ArrowUp"].includes(event.key) && form?.querySelector(".others")) {
    event.preventDefault();
    const ring = [...form.querySelectorAll(".others button"), null];
    const at = ring.indexOf(form.querySelector("[aria-pressed=true]"));
    propose(form, ring.at((at + (event.key === "ArrowUp" ? -1 : 1)) % ring.length));
  } else if ((event.key.startsWith("Page") || !isTyping(event.target)) && press(event.key, form)) {
    event.preventDefault();
  }
});

bench.addEventListener("click", ({ target }) => {
  const { comment } = target.closest("[data-comment]")?.dataset ?? {};
  const { elements } = target.closest("form") ?? {};
  if (target.matches(".others button")) propose(target.form, target);
  if (comment) elements.comment.value = comment;
  if (target.name === "met" && elements.points.value === "0") elements.points.value = "";
});

function upload(form) {
  const meter = form.querySelector(".progress");
  const [words, bar] = meter.children;
  const show = (doing, done, total) => {
    words.textContent = doing;
    Object.assign(bar, { max: total, value: done });
  };
  const request = new XMLHttpRequest(); // fetch tells nothing of how far an upload is
  const lastLine = () => {
    const line = request.responseText.split("\n").at(-2);
    return request.status === 200 && line?.startsWith("{") ? JSON.parse(line) : {};
  };
  request.upload.onprogress = ({ loaded, total }) => show(meter.dataset.sending, loaded, total);
  request.onprogress = () => {
    const { doing, done, total } = lastLine();
    if (doing) show(`${doing}: ${done} / ${total}`, done, total);
  };
  request.onloadend = async () => {
    const { told, problem } = lastLine();
    const refusal = problem ?? parsed(request.responseText).getElementById("problem")?.textContent;
    const reply = await fetch(location.href).catch(() => null);
    const left = parsed((await reply?.text()) ?? "").getElementById("left");
    if (left) byId("left").replaceWith(left);
    byId("told").replaceChildren(...(told?.map((x) => notice(x)) ?? [notice(refusal ?? meter.dataset.cutShort, "bad")]));
    if (told) form.reset();
    meter.hidden = true;
    form.querySelector("button").disabled = false;
  };
  const body = new FormData(form);
  body.set("progress", "yes");
  meter.hidden = false;
  form.querySelector("button").disabled = true;
  request.open("POST", `${form.getAttribute("action")}?lang=${language}`);
  request.send(body);
}

bench.addEventListener("submit", (event) => {
  const form = event.target;
  if (!form.matches(".run, .upload")) return;
  event.preventDefault();
  if (form.matches(".upload")) upload(form);
  else if (!isBusy) advance(form);
});

focusFirst();
