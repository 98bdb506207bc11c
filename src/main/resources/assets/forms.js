// Keeps what is typed from being lost, or sent twice. Every form works without this.
const DOUBLE_CLICK_MILLIS = 2000;
const unsaved = new Set(document.querySelectorAll("form[data-unsaved=true]"));
let sending = null;
let checked = null;

document.addEventListener("input", (event) => {
  if (event.target.form?.hasAttribute("data-unsaved")) unsaved.add(event.target.form);
});
addEventListener("beforeunload", (event) => {
  if ([...unsaved].some((form) => form !== sending)) event.preventDefault();
});
addEventListener("pageshow", () => (sending = null));

// The server cannot give a file back, so the sign-in is checked before one is sent. That also gets its present key.
async function sendIfSignedIn(form, button) {
  const response = await fetch("/upload").catch(() => null);
  const expired = form.querySelector("[data-expired]");
  expired.hidden = ![401, 403].includes(response?.status);
  if (!expired.hidden) return expired.scrollIntoView({ block: "nearest" });
  if (response?.ok) {
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    form.elements.formKey.value = page.querySelector("[name=formKey]").value;
  }
  checked = form;
  form.requestSubmit(button);
  checked = null;
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.getAttribute("method") !== "post") return;
  if (form === sending) return event.preventDefault();
  if (form.querySelector("[data-expired]") && form !== checked) {
    event.preventDefault();
    return sendIfSignedIn(form, event.submitter);
  }
  sending = form;
  setTimeout(() => (sending = null), DOUBLE_CLICK_MILLIS);
});

document.querySelector("[aria-invalid=true]")?.focus();
