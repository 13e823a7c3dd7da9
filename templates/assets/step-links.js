// A click on a step's name puts its link in the address bar, ready to paste into a review.
document.addEventListener("click", event => {
  const name = event.target.closest(".steps .what");
  if (name) location.hash = name.parentNode.id;
});

(() => {
  // A link to a step under a load that is no longer worked goes to the same step under one that is.
  // A link to a step that is no longer printed goes to its part of the calculation.
  function followStep() {
    const id = decodeURIComponent(location.hash.slice(1));
    if (!id || document.getElementById(id)) return;
    const step = id.split("-under-")[0];
    const row = [...document.querySelectorAll(".steps tr")].find(each => each.id.split("-under-")[0] === step);
    const part = [...document.querySelectorAll('h2[id^="part-"]')].findLast(each => `part-${id}`.startsWith(`${each.id}-`));
    if (row ?? part) location.replace(`#${(row ?? part).id}`);
  }

  // The style sheet scrolls a check to the foot of the window. This marks the steps above it that it uses.
  function markSources() {
    for (const row of document.querySelectorAll(".steps tr.source")) row.classList.remove("source");
    const check = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    for (const id of check?.dataset.sources?.split(" ") ?? []) document.getElementById(id)?.classList.add("source");
  }

  function follow() {
    followStep();
    markSources();
  }

  addEventListener("hashchange", follow);
  follow();
})();
