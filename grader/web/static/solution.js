// Puts the answers that the browser has kept beside the worked solution.

import { byId, parsed, post } from "./forms.js";
import { note, pageOf, sentOn } from "./progress.js";

const solution = byId("solution");
const page = pageOf(solution);
if (sentOn(page).length) {
  note(page, { solution: true });
  const reply = await post(pageOf(solution, "/solution"), sentOn(page)).catch(() => null);
  if (reply) solution.replaceWith(parsed(await reply.text()).getElementById("solution"));
}
