// Shows the help of the field in hand, and of no other.

/** @param {HTMLElement} form */
export function followFocus(form) {
  /** @type {Element | null | undefined} */
  let inHand;

  /** @param {Element | null} [field] */
  function take(field) {
    inHand?.classList.remove("in-hand");
    inHand = field;
    inHand?.classList.add("in-hand");
  }

  form.addEventListener("focusin", (event) => {
    const control = /** @type {HTMLElement} */ (event.target);
    const isInput = control.matches(":is(input, select):not([type=radio], dialog *)");
    // A list's own help comes with its buttons, unless they were pressed by a pointer that is still at work.
    const isButton = control.matches(".buttons > :focus-visible:not(dialog *)");
    take(isInput || isButton ? control.closest(".field") : null);
  });
  form.addEventListener("focusout", () => take());
  form.addEventListener("keydown", ({ key }) => key === "Escape" && take());
}
