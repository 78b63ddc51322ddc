// Paper cannot be unfolded, so everything opens for printing and folds back afterwards.
addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("details:not([open], [data-more])");
  folded.forEach((details) => (details.open = true));
  addEventListener("afterprint", () => folded.forEach((details) => (details.open = false)), { once: true });
});
