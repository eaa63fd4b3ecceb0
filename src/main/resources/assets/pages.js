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

// A keyboard or a screen reader goes on from the start of an upload's preview or faults.
document.addEventListener("htmx:afterSwap", (event) => {
  if (event.target.id === "outcome") event.target.focus({ preventScroll: true });
});

// Adds a row to a list of fields whose names are numbered, as in looks.3.events.
// The server always ends such a list with a blank row.
document.querySelectorAll("[data-add-row]").forEach((button) => {
  const list = document.getElementById(button.dataset.addRow);
  const blank = list.lastElementChild.cloneNode(true);
  button.hidden = false;
  button.addEventListener("click", () => {
    const index = list.children.length;
    const row = list.appendChild(blank.cloneNode(true));
    row.querySelector("[data-number]").textContent = index + 1;
    row.querySelectorAll("[name]").forEach((field) => {
      field.name = field.name.replace(/\d+/, index);
      if (field.ariaLabel) field.ariaLabel = field.ariaLabel.replace(/\d+/, index + 1);
    });
    row.querySelector("[name]").focus();
  });
});

// Typing counts as activity, so that a long rationale is not lost to the idle limit.
const loggedOut = document.getElementById("logged-out");
const unsent = new Set();
let lastContact = Date.now();
document.addEventListener("input", async ({ target }) => {
  if (target.form?.method === "post") unsent.add(target.form);
  if (!loggedOut || Date.now() - lastContact < 30_000) return;
  lastContact = Date.now();
  const answer = await fetch("/account", { redirect: "manual" }).catch(() => null);
  loggedOut.hidden = answer?.type !== "opaqueredirect";
});

// Results do not stay on an unattended screen, but a form that was being filled in does.
// The server is asked first, since another tab may have kept the session going.
const idleWatch = setInterval(async () => {
  if (!loggedOut || Date.now() - lastContact < loggedOut.dataset.idleMinutes * 60_000) return;
  const polling = { redirect: "manual", headers: { "X-Polling": "true" } };
  const answer = await fetch("/account", polling).catch(() => null);
  if (answer?.ok) return;
  clearInterval(idleWatch);
  document.getElementById("content").replaceChildren(...unsent);
  if (unsent.size) loggedOut.hidden = false;
  else location.replace(loggedOut.dataset.login);
}, 15_000);

// A signer's text waits in this tab during the login at the identity provider.
// The next page takes it out again, whichever page that is.
const unsigned = JSON.parse(sessionStorage.getItem("unsigned"));
sessionStorage.removeItem("unsigned");
document.querySelectorAll("a[data-keeps-form]").forEach((link) => {
  const form = link.closest("form");
  const owner = location.pathname + " " + link.dataset.keepsForm;
  if (unsigned?.owner === owner) {
    unsigned.fields.forEach(([name, value]) => (form.elements[name].value = value));
  }
  link.addEventListener("click", () => {
    const fields = [...new FormData(form)].filter(([name]) => name !== "csrf");
    sessionStorage.setItem("unsigned", JSON.stringify({ owner, fields }));
  });
});
