// On a narrow screen, shows the sketch, the givens or the text above the field being typed in.

for (const bar of document.querySelectorAll(".reach")) {
  const statement = bar.closest(".spread").querySelector(".statement");
  const panel = Object.assign(document.createElement("div"), { className: "at-hand", tabIndex: 0, hidden: true });
  const buttons = [...bar.querySelectorAll("a")].map((link) => {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: link.textContent });
    button.setAttribute("aria-expanded", false);
    // The field keeps the focus, and a phone its keyboard.
    button.addEventListener("mousedown", (event) => event.preventDefault());
    button.addEventListener("click", () => toggle(button, link.dataset.shows));
    link.replaceWith(button);
    return button;
  });
  bar.append(panel);

  function toggle(button, pieces) {
    panel.hidden = button.getAttribute("aria-expanded") === "true";
    for (const each of buttons) each.setAttribute("aria-expanded", each === button && !panel.hidden);
    panel.replaceChildren(...[...statement.querySelectorAll(pieces)].map((piece) => piece.cloneNode(true)));
    if (document.activeElement.matches("input, textarea, select")) {
      document.activeElement.scrollIntoView({ block: "nearest" });
    }
  }
}
