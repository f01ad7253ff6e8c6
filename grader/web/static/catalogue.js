// The catalogue: what was begun and how it went, and which task to try next.

import { byId, filled, language } from "./forms.js";
import { forget, progress } from "./progress.js";

const records = progress();
const tiles = [...document.querySelectorAll("[data-task]")];
const recordOf = (tile) => records[tile.dataset.task];
const begun = tiles.filter(recordOf);

function show(tile) {
  const { page, points, max, solution } = recordOf(tile);
  const line = byId("progress").content.firstElementChild.cloneNode(true);
  const [meter, words, link] = line.children;
  if (max) {
    Object.assign(meter, { max, value: points });
    words.textContent = filled(words.dataset.points, ...[points, max].map((x) => x.toLocaleString(language)));
  } else meter.remove();
  if (solution) words.append(` · ${words.dataset.solution}`);
  link.href = page;
  link.textContent = filled(link.textContent, page.match(/\/(\d+)(\?|$)/)[1]);
  tile.append(line);
}

/** The task in which the most of one's mistakes can recur, and of those a fresh one. */
function byMistakes() {
  const made = begun.flatMap((tile) => recordOf(tile).mistakes ?? []);
  const chances = tiles.map((tile) => {
    const possible = JSON.parse(tile.dataset.mistakes);
    return { tile, texts: made.filter((name) => Object.hasOwn(possible, name)).map((name) => possible[name]) };
  });
  const worth = ({ tile, texts }) => 2 * texts.length + !recordOf(tile);
  const [best] = chances.filter(({ texts }) => texts.length).sort((a, b) => worth(b) - worth(a));
  return best && { tile: best.tile, why: "mistake", text: best.texts[0] };
}

function byPoints() {
  const share = (tile) => recordOf(tile).points / recordOf(tile).max;
  const [tile] = begun.filter((each) => share(each) < 1).sort((a, b) => share(a) - share(b));
  return tile && { tile, why: "weakest" };
}

function suggest({ tile, why, text }) {
  const box = byId("suggestion");
  Object.assign(box.querySelector("a"), {
    href: tile.querySelector("a").href,
    textContent: tile.querySelector("strong").textContent,
  });
  for (const reason of box.querySelectorAll("[data-why]")) reason.hidden = reason.dataset.why !== why;
  box.querySelector("em").textContent = text ?? "";
  box.hidden = false;
}

begun.forEach(show);
const next = byMistakes() ?? byPoints();
if (next) suggest(next);
byId("forget").hidden = !begun.length;
byId("forget").querySelector("button").addEventListener("click", ({ target }) => {
  if (!confirm(target.dataset.question)) return;
  forget();
  location.reload();
});
