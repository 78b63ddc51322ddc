// A missing value unfolds by itself, as far as the first thing that it lacks.
function followMissing(step) {
  if (!step?.matches(".missing-step")) return;
  let next = step.querySelector(".missing-step");
  if (next?.dataset.more) next.open = true;
  while (next && next !== step) (next = next.parentElement.closest("details")).open = true;
}
followMissing(document.querySelector(".tree > .step"));

// A folded step is fetched when first opened. Until then, or if that fails, it links to its own page.
document.addEventListener(
  "toggle",
  async ({ target: step }) => {
    const address = step.dataset.more;
    if (!address || !step.open || step.ariaBusy) return;
    const beneath = step.querySelector(".beneath");
    step.ariaBusy = "true";
    try {
      const response = await fetch(address);
      if (!response.ok) throw new Error(response.statusText);
      beneath.innerHTML = await response.text();
      delete step.dataset.more;
      followMissing(step);
    } catch {
      beneath.dataset.failure = step.closest(".tree").dataset.failure;
    }
    step.ariaBusy = null;
  },
  true,
);

// Empty fields stay out of the address.
document.addEventListener("formdata", ({ formData }) => {
  for (const [name, value] of [...formData]) if (!value) formData.delete(name);
}, true);
