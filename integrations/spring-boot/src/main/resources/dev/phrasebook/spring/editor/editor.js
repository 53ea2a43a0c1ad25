// The pages work without this script. It asks before typing is left behind, and saves a click.
let posting = false;
addEventListener("submit", () => (posting = true));
addEventListener("input", () => (posting = false));
addEventListener("pageshow", () => (posting = false));

addEventListener("beforeunload", event => {
  const fields = [...document.querySelectorAll("textarea")];
  const unsaved = document.querySelector(".draft") || fields.some(field => field.value !== field.defaultValue);
  if (unsaved && !posting) {
    event.preventDefault();
  }
});

addEventListener("pageshow", () => document.querySelector(".automatic")?.click(), { once: true });
