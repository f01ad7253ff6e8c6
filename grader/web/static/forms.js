// What the scripts of all pages share.

export const byId = (id) => document.getElementById(id);
export const fieldsOf = (form) => [...form.querySelectorAll(".step :is(input, select, textarea)[id]")];
export const parsed = (html) => new DOMParser().parseFromString(html, "text/html");
export const language = document.documentElement.lang;

/** Puts values in for each {} of a phrase. */
export const filled = (phrase, ...values) => phrase.replaceAll("{}", () => values.shift());

export function tell(words) {
  byId("status").textContent = words;
}

/** The server's refusal has a `status`. An error without one means that it is not answering. */
export async function post(url, entries) {
  const address = new URL(url, location);
  address.searchParams.set("lang", language);
  const body = entries instanceof FormData ? entries : new URLSearchParams(entries);
  const signal = AbortSignal.timeout?.(body instanceof FormData ? 300_000 : 20_000);
  const reply = await fetch(address, { method: "POST", body, signal }).catch(() => null);
  if (reply?.ok) return reply;
  const problem = reply && parsed(await reply.text()).getElementById("problem");
  const error = new Error(problem?.textContent ?? document.body.dataset.offline);
  throw Object.assign(error, { status: problem && reply.status < 500 ? reply.status : 0 });
}

/** A form's entries, without files and without the many fields that are empty. */
export const entriesOf = (form) => [...new FormData(form)].filter(([, x]) => typeof x === "string" && x);

/** Runs an action once typing pauses, and never twice at a time, so replies come in order. */
export function afterPause(milliseconds, action) {
  let timer;
  let last = Promise.resolve();
  return () => {
    clearTimeout(timer);
    timer = setTimeout(() => (last = last.then(action)), milliseconds);
  };
}

export function onEnter(form, action) {
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || !event.target.matches(".step input[id]")) return;
    event.preventDefault();
    action(event.target);
  });
}

/** Tells the page that a script has put other values into a form's fields. */
export const refilled = (form) => form.dispatchEvent(new Event("refill"));

/** The browser's storage, which may be barred or full. Keys begin with the format's version. */
export const storage = {
  read(key) {
    try {
      return JSON.parse(localStorage.getItem(`grader:1:${key}`)) ?? {};
    } catch {
      return {};
    }
  },
  /** Returns whether it is kept. Nothing is kept of an empty value. */
  write(key, value) {
    try {
      if (Object.keys(value).length) localStorage.setItem(`grader:1:${key}`, JSON.stringify(value));
      else localStorage.removeItem(`grader:1:${key}`);
      return true;
    } catch {
      return false;
    }
  },
  keys() {
    try {
      return Object.keys(localStorage).flatMap((key) => key.match(/^grader:1:(.*)/)?.[1] ?? []);
    } catch {
      return [];
    }
  },
};
