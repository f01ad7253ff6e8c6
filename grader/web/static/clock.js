// The time left. The server says how long that is, so a wrong clock in the device changes nothing.

import { byId, filled } from "./forms.js";

const WARNINGS = [300, 60];
const two = (number) => String(Math.floor(number)).padStart(2, "0");

export class Clock {
  /** `ask` is called to hear from the server: just before the end, at it, and if the clock jumps. */
  constructor(element, ask) {
    Object.assign(this, { element, ask });
    const sinceReply = performance.now() - (performance.getEntriesByType("navigation")[0]?.responseStart ?? 0);
    this.set(element.dataset.left ? element.dataset.left - sinceReply / 1000 : null);
    setInterval(() => this.tick(), 500);
  }

  get left() {
    return (this.end - Date.now()) / 1000;
  }

  set(seconds) {
    this.end = seconds === null ? Infinity : Date.now() + 1000 * seconds;
    this.before = this.left;
    this.skew = Date.now() - performance.now();
    this.show();
  }

  tick() {
    const [before, left, skew] = [this.before, this.left, Date.now() - performance.now()];
    const passed = (mark) => before > mark && left <= mark;
    this.show();
    if (WARNINGS.some(passed)) byId("spoken").textContent = this.element.textContent;
    if (passed(3) || passed(-1) || (left < Infinity && Math.abs(skew - this.skew) > 2000)) this.ask();
    [this.before, this.skew] = [left, skew];
  }

  show() {
    const { element, left } = this;
    const { words, days, over } = element.dataset;
    const [hours, rest] = [Math.floor(left / 3600), `${two((left / 60) % 60)}:${two(left % 60)}`];
    element.hidden = left === Infinity;
    element.classList.toggle("unsafe", left <= WARNINGS[0]);
    if (left <= 0) element.textContent = over;
    else if (hours >= 48) element.textContent = filled(days, Math.floor(hours / 24), hours % 24);
    else element.textContent = filled(words, `${hours}:${rest}`);
  }
}
