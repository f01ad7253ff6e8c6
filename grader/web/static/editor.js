// Draws the ordinates that the fields of a diagram hold, and lets a pointer or the arrow keys
// change them. The fields are the only state. The scale comes from the student's own values.

import { language } from "./forms.js";

const REACH = 40; // of the largest ordinate, in the units of the SVG
const SNAP = 3;
const STATIONS = 16;
const [START, MIDDLE, END] = [0, 1, 2];

function valueOf(field) {
  const [, sign, digits] = field.value.trim().match(/^([-−+]?)\s*(\d+(?:[.,]\d*)?|[.,]\d+)\s*(?:kNm?)?$/) ?? [];
  return digits ? (/[-−]/.test(sign) ? -1 : 1) * Number(digits.replace(",", ".")) : 0;
}

const printed = (value) =>
  (Math.abs(value) < 1e-9 ? 0 : value).toLocaleString(language, { maximumSignificantDigits: 4, useGrouping: false });

function element(name, attributes, text = "") {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  made.textContent = text;
  return made;
}

class Member {
  constructor(line, row) {
    const [x1, y1, x2, y2] = ["x1", "y1", "x2", "y2"].map((name) => Number(line.getAttribute(name)));
    const length = Math.hypot(x2 - x1, y2 - y1);
    Object.assign(this, { row, x1, y1, x2, y2, length, aside: [(y1 - y2) / length, (x2 - x1) / length] });
    this.fields = [...row.querySelectorAll("input[name]")];
    this.curved = row.querySelector("[type=checkbox]");
  }

  get ordinates() {
    const [start, middle, end] = this.fields.map(valueOf);
    return [start, this.fields[MIDDLE].value.trim() ? middle : (start + end) / 2, end];
  }

  /** The point at a share of the length, moved towards the dashed side. */
  at(t, offset = 0) {
    const { x1, y1, x2, y2, aside } = this;
    return [x1 + (x2 - x1) * t + aside[0] * offset, y1 + (y2 - y1) * t + aside[1] * offset];
  }

  offsetOf({ x, y }) {
    return (x - this.x1) * this.aside[0] + (y - this.y1) * this.aside[1];
  }

  distanceTo({ x, y }) {
    const t = ((x - this.x1) * (this.x2 - this.x1) + (y - this.y1) * (this.y2 - this.y1)) / this.length ** 2;
    const [nearX, nearY] = this.at(Math.min(Math.max(t, 0.1), 0.9));
    return Math.hypot(x - nearX, y - nearY);
  }

  write(place, text) {
    this.fields[place].value = text;
    this.fields[place].dispatchEvent(new Event("input", { bubbles: true }));
  }

  showCurve() {
    this.fields[MIDDLE].classList.toggle("straight", !this.curved.checked);
  }
}

class Diagram {
  constructor(details) {
    this.details = details;
    this.svg = details.querySelector("svg");
    const rows = details.querySelectorAll("tbody tr");
    this.members = [...this.svg.querySelectorAll(".member")].map((line, i) => new Member(line, rows[i]));
    [this.areas, this.above] = [element("g", {}), element("g", {})];
    this.svg.prepend(this.areas);
    this.svg.append(this.above);
    // A touch on a handle drags it, and one elsewhere scrolls the page. So the handles must last.
    this.handles = [START, MIDDLE, END].map((place) => {
      const handle = element("g", { class: "handle" });
      handle.append(element("circle", { r: 18, class: "grip" }), element("circle", { r: 6.5 }));
      handle.addEventListener("pointerdown", (event) => this.drag(event, place));
      handle.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
      return this.svg.appendChild(handle);
    });
    this.chosen = this.members[0];
    this.svg.addEventListener("click", (event) => event.target.closest(".handle") || this.pick(this.pointOf(event)));
    this.members.forEach((member) => this.listenTo(member));
    details.addEventListener("toggle", () => this.draw());
    details.closest("form").addEventListener("refill", () => this.refill());
    this.refill();
  }

  listenTo(member) {
    member.row.addEventListener("focusin", () => this.choose(member));
    member.curved.addEventListener("input", () => {
      member.write(MIDDLE, member.curved.checked ? printed(member.ordinates[MIDDLE]) : "");
      member.showCurve();
    });
    member.fields.forEach((field, place) => {
      field.addEventListener("input", () => {
        if (place === MIDDLE) member.curved.checked = Boolean(field.value.trim());
        member.showCurve();
        this.draw();
      });
      field.addEventListener("keydown", (event) => {
        const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
        if (!way) return;
        event.preventDefault();
        const step = 10 ** Math.floor(Math.log10(this.largest()) - (event.shiftKey ? 0 : 1));
        member.write(place, printed(member.ordinates[place] + way * step));
      });
    });
  }

  refill() {
    for (const member of this.members) {
      member.curved.checked = Boolean(member.fields[MIDDLE].value.trim());
      member.showCurve();
    }
    this.draw();
  }

  choose(member) {
    this.chosen = member;
    this.draw();
  }

  pick(point) {
    this.choose(this.members.reduce((a, b) => (b.distanceTo(point) < a.distanceTo(point) ? b : a)));
  }

  pointOf({ clientX, clientY }) {
    return new DOMPoint(clientX, clientY).matrixTransform(this.svg.getScreenCTM().inverse());
  }

  /** The student's answers in this diagram's unit. */
  ownAnswers() {
    const entries = [...this.details.closest(".spread").querySelectorAll(".entry")];
    const alike = entries.filter((entry) => entry.querySelector(".unit")?.textContent === this.details.dataset.unit);
    return alike.map((entry) => Math.abs(valueOf(entry.querySelector("input, select")))).filter(Boolean);
  }

  drawnSizes() {
    return this.members.flatMap((member) => member.ordinates.map(Math.abs)).filter(Boolean);
  }

  largest() {
    return Math.max(0, ...this.drawnSizes()) || Math.max(0, ...this.ownAnswers()) || 100;
  }

  /** The middle handle of a straight line moves it as a whole. */
  drag(event, place) {
    const member = this.chosen;
    if (member.fields[place].matches(":disabled")) return;
    event.preventDefault();
    const [handle, before] = [this.handles[place], member.ordinates];
    const scale = (this.held = REACH / this.largest());
    const grabbed = member.offsetOf(this.pointOf(event)) - before[place] * scale;
    const sizes = [0, ...this.ownAnswers(), ...this.drawnSizes()];
    const move = (moved) => {
      const value = snapped((member.offsetOf(this.pointOf(moved)) - grabbed) / scale, sizes, scale);
      if (place !== MIDDLE || member.curved.checked) return member.write(place, printed(value));
      for (const end of [START, END]) member.write(end, printed(before[end] + value - before[MIDDLE]));
    };
    handle.setPointerCapture(event.pointerId);
    handle.addEventListener("pointermove", move);
    handle.addEventListener("lostpointercapture", () => {
      handle.removeEventListener("pointermove", move);
      this.held = 0;
      this.draw();
    }, { once: true });
  }

  draw() {
    const scale = this.held || REACH / this.largest();
    const [areas, above, written] = [[], [], new Set()];
    for (const member of this.members) {
      const [line, isChosen] = [member.ordinates, member === this.chosen];
      const curve = Array.from({ length: STATIONS + 1 }, (_, i) => member.at(i / STATIONS, along(line, i / STATIONS) * scale));
      const points = [member.at(0), ...curve, member.at(1)].join(" ");
      areas.push(element("polygon", { points, class: isChosen ? "area chosen" : "area" }));
      member.row.classList.toggle("chosen", isChosen);
      const isLevel = line.every((value) => value === line[START]);
      for (const place of isLevel ? [MIDDLE] : member.curved.checked ? [START, MIDDLE, END] : [START, END]) {
        const key = `${member.at(place / 2)} ${line[place]}`;
        if (!line[place] || written.has(key)) continue;
        written.add(key);
        const inwards = ((MIDDLE - place) * 12) / member.length; // clear of the next member
        const [x, y] = member.at(place / 2 + inwards, line[place] * scale + Math.sign(line[place]) * (14 + 7 * Math.abs(member.aside[0])));
        above.push(element("text", { x, y, class: "ordinate" }, printed(line[place]).replace("-", "−")));
      }
    }
    this.areas.replaceChildren(...areas);
    this.above.replaceChildren(...above);
    this.handles.forEach((handle, place) => {
      handle.setAttribute("transform", `translate(${this.chosen.at(place / 2, this.chosen.ordinates[place] * scale)})`);
    });
  }
}

const along = ([start, middle, end], t) => start + (end - start) * t + (middle - (start + end) / 2) * 4 * t * (1 - t);

/** One of the student's own values if it is near, and else a round one. */
function snapped(value, sizes, scale) {
  const miss = (size) => Math.abs(Math.abs(value) - size);
  const nearest = sizes.reduce((a, b) => (miss(b) < miss(a) ? b : a));
  if (miss(nearest) * scale <= SNAP) return Math.sign(value) * nearest;
  const step = 10 ** Math.floor(Math.log10(1 / scale));
  return Math.round(value / step) * step;
}

for (const each of document.querySelectorAll(".editor [data-scripted]")) each.hidden = false;
for (const details of document.querySelectorAll(".editor details")) new Diagram(details);
