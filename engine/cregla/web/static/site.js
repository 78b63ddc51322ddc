// The date picker, search and approval form. Their words come from the page, in its language.
"use strict";
const one = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)];
const asked = new URLSearchParams(location.search);

function remember(name, value) {
  if (value) asked.set(name, value);
  else asked.delete(name);
  history.replaceState(null, "", `?${asked}${location.hash}`);
}

function today() {
  const now = new Date();
  return new Date(now - now.getTimezoneOffset() * 60000).toISOString().slice(0, 10);
}

function startDatePicker(form) {
  const { labels, applying, years } = JSON.parse(form.dataset.picker);
  const rows = all("[data-periods]").map((row) => [row, JSON.parse(row.dataset.periods)]);
  function show() {
    const day = form.date.value;
    if (!day) return;
    for (const [row, periods] of rows) {
      const state = periods.findLast(([start]) => start <= day)[1];
      const badge = row.querySelector(".state");
      badge.className = `state badge ${state}`;
      badge.textContent = labels[state];
      row.dataset.state = state;
      row.hidden = form.only.checked && !applying.includes(state);
    }
    const [first, last] = years.map((year) => Date.UTC(year, 0));
    const x = `${Math.min(Math.max((Date.parse(day) - first) / (last - first), 0), 1) * 100}%`;
    for (const line of all(".picked")) ["x1", "x2"].forEach((end) => line.setAttribute(end, x));
    for (const link of all("a[data-keeps-date]")) link.search = `?date=${day}`;
    one("#picked-day").textContent = document.documentElement.lang === "es" ? day.split("-").reverse().join("/") : day;
  }
  form.date.value = asked.get("date");
  form.date.value ||= today();
  form.only.checked = asked.has("only");
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => {
    remember("date", form.date.value);
    remember("only", form.only.checked && "1");
    show();
  });
  all(".needs-picker").forEach((element) => (element.hidden = false));
  show();
}

// It keeps the length of the text, so that a place found in it is a place in the original.
const fold = (text) => text.replace(/[^]/g, (letter) => letter.normalize("NFD")[0].toLowerCase()[0]);

function startSearch(form) {
  const entries = searchIndex.map(([kind, title, href, text, unseen]) => (
    { kind, title, href, text, foldedTitle: fold(title), foldedText: fold(text), keys: fold(unseen), all: fold(`${title} ${text} ${unseen}`) }
  ));
  function item(entry, terms) {
    const element = one("#result").content.cloneNode(true);
    const found = terms.map((term) => [entry.foldedText.indexOf(term), term.length]);
    const [at, length] = found.find(([place]) => place >= 0) ?? [0, 0];
    const [from, to] = [Math.max(at - 80, 0), at + length + 160];
    Object.assign(element.querySelector("a"), { href: entry.href, textContent: entry.title });
    element.querySelector(".badge").textContent = entry.kind;
    const mark = element.querySelector("mark");
    mark.textContent = entry.text.slice(at, at + length);
    mark.before((from ? "…" : "") + entry.text.slice(from, at));
    mark.after(entry.text.slice(at + length, to) + (to < entry.text.length ? "…" : ""));
    return element;
  }
  function show() {
    const terms = fold(form.q.value.normalize()).split(/\s+/).filter(Boolean);
    // A resolution asked for by its number comes before whatever cites it.
    const isNamed = (entry) => terms.some((term) => /\d/.test(term)) && terms.every((term) => entry.keys.includes(term));
    const rank = (entry) => (isNamed(entry) ? Infinity : terms.filter((term) => entry.foldedTitle.includes(term)).length);
    const matches = (entry) => terms.every((term) => entry.all.includes(term));
    const found = terms.length ? entries.filter(matches).sort((a, b) => rank(b) - rank(a) || 0) : [];
    one("#count").textContent = terms.length ? `${one("#count").dataset.label} ${found.length}` : "";
    one("#results").replaceChildren(...found.map((entry) => item(entry, terms)));
  }
  form.q.value = asked.get("q");
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => (remember("q", form.q.value), show()));
  show();
}

function startApprovals(dialog) {
  const form = dialog.querySelector("form");
  let chosen;
  for (const button of all("button[data-rule]")) {
    button.hidden = false;
    button.addEventListener("click", () => {
      chosen = button.dataset;
      dialog.querySelector("code").textContent = chosen.rule;
      form.note.value = "";
      form.verdict.value = "approved";
      dialog.showModal();
    });
  }
  form.cancel.addEventListener("click", () => dialog.close());
  form.addEventListener("submit", () => {
    const { rule, sha256 } = chosen;
    const [reviewer, verdict, note] = [form.reviewer, form.verdict, form.note].map((field) => field.value.trim());
    const fields = { rule, sha256, reviewer, date: today(), verdict, note };
    // A JSON string is also a YAML string.
    const lines = Object.entries(fields).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
    const href = URL.createObjectURL(new Blob(lines, { type: "application/octet-stream" }));
    const download = `${rule.replace("/", "--")}-${sha256.slice(0, 8)}${dialog.dataset.suffix}`;
    Object.assign(document.createElement("a"), { href, download }).click();
  });
}

function unfoldTarget() {
  const target = document.getElementById(location.hash.slice(1));
  if (target instanceof HTMLDetailsElement) target.open = true;
}

one("#other-language").addEventListener("click", ({ currentTarget }) => {
  Object.assign(currentTarget, { search: location.search, hash: location.hash });
});
addEventListener("hashchange", unfoldTarget);
unfoldTarget();
if (one("#picker")) startDatePicker(one("#picker"));
if (one("#search")) startSearch(one("#search"));
if (one("#approval")) startApprovals(one("#approval"));
