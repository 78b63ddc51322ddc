document.addEventListener("click", ({ target }) => {
  if (target.closest("[data-print]")) print();
  if (target.closest("[data-back]")) history.back();
});
document.addEventListener("change", ({ target }) => target.closest("form[data-at-once]")?.requestSubmit());

// A job's page reloads when the job ends, and is then sent on to the result.
const job = document.querySelector("[data-progress]");
async function follow() {
  const state = await fetch(job.dataset.progress).then((response) => response.json(), () => ({}));
  if (!state.running) return location.reload();
  if (state.total) Object.assign(job.querySelector("progress"), { max: state.total, value: state.done });
  job.querySelector("[role=status]").textContent = state.label;
  setTimeout(follow, 300);
}
if (job) follow();

// Each file with its path, since ASIC's files have their year only in their folder's name.
async function filesOf(entry) {
  if (entry.isFile) return [[await new Promise((done, fail) => entry.file(done, fail)), entry.fullPath]];
  const reader = entry.createReader();
  const found = [];
  for (let batch; (batch = await new Promise((done, fail) => reader.readEntries(done, fail))).length; ) {
    for (const inner of batch) found.push(...(await filesOf(inner)));
  }
  return found;
}

const zone = document.querySelector("form.drop");
if (zone) {
  const status = zone.querySelector("[role=status]");
  zone.addEventListener("change", () => {
    status.textContent = status.dataset.busy;
    zone.submit();
  });
  // Anywhere on the page, or the browser would open the file in its place.
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  document.addEventListener("dragleave", () => zone.classList.remove("over"));
  document.addEventListener("drop", async (event) => {
    event.preventDefault();
    status.textContent = status.dataset.busy;
    const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
    const dropped = items.map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
    try {
      const form = new FormData(zone);
      form.delete("files");
      for (const [entry, file] of dropped) {
        for (const [each, path] of entry ? await filesOf(entry) : [[file, file.name]]) form.append("files", each, path);
      }
      const response = await fetch(zone.action, { method: "POST", body: form });
      if (!response.ok) throw new Error(response.statusText);
      location.assign(response.url);
    } catch {
      status.textContent = status.dataset.failure;
      zone.classList.remove("over");
    }
  });
}
