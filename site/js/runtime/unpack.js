// Starts the single file: turns its embedded modules and pages into blob: URLs. A classic script.

(async () => {
  /** @type {{modules: [string, string][], documents: Record<string, string>}} */
  const { modules, documents } = JSON.parse(document.getElementById("embedded")?.textContent ?? "");

  /**
   * @param {string} text
   * @param {string} type
   */
  const address = (text, type) => URL.createObjectURL(new Blob([text], { type: `${type};charset=utf-8` }));

  for (const [name, html] of Object.entries(documents)) {
    const url = address(html, "text/html");
    for (const link of document.querySelectorAll(`a[href="${name}"]`)) {
      Object.assign(link, { href: url, target: "_blank" });
    }
  }

  // Each module comes after the ones that it imports, and main.js last.
  const urls = new Map();
  let main = "";
  for (const [path, source] of modules) {
    main = address(
      source.replace(/"embedded:([^"]+)"/g, (_, imported) => `"${urls.get(imported)}"`),
      "text/javascript",
    );
    urls.set(path, main);
  }
  await import(main);
})();
