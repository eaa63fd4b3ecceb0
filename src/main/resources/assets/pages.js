// Comforts only: every page also works with scripts turned off.
"use strict";

// A form shows that it is on its way, and a second click does not send it twice.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented || form.method !== "post" || "download" in form.dataset) return;
  if (form.classList.contains("busy")) event.preventDefault();
  form.classList.add("busy");
});
window.addEventListener("pageshow", () => {
  document.querySelectorAll("form.busy").forEach((form) => form.classList.remove("busy"));
});

document.addEventListener("htmx:xhr:progress", (event) => {
  const bar = event.target.querySelector(".working progress");
  const { loaded, total } = event.detail;
  if (!bar) return;
  if (loaded < total) bar.value = loaded / total;
  else bar.removeAttribute("value");
});
document.addEventListener("htmx:afterRequest", (event) => {
  if (event.detail.xhr.status !== 0) document.getElementById("offline").hidden = true;
});
document.addEventListener("htmx:sendError", () => {
  document.getElementById("offline").hidden = false;
});

// Adds a row to a table of fields whose names are numbered, as in looks.3.events.
document.querySelectorAll("[data-add-row]").forEach((button) => {
  button.hidden = false;
  button.addEventListener("click", () => {
    const body = document.getElementById(button.dataset.addRow);
    const index = body.rows.length;
    const row = body.appendChild(body.rows[index - 1].cloneNode(true));
    row.cells[0].textContent = index + 1;
    row.querySelectorAll("input").forEach((input) => {
      input.name = input.name.replace(/\d+/, index);
      input.value = "";
      input.ariaLabel = input.ariaLabel.replace(/\d+/, index + 1);
    });
    row.querySelector("input").focus();
  });
});
