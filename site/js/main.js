// Starts the page: the engine first, so that it loads while the form is drawn.

import { applyMessage } from "./case/cases.js";
import { watchStorage } from "./case/storage.js";
import { catalogue } from "./catalogue.js";
import { find } from "./dom.js";
import { startRouter } from "./router.js";
import { startEngine } from "./runtime/engine.js";
import { watchOffline } from "./runtime/offline.js";
import { isEmbedded, talkToParent } from "./shell/embedding.js";
import { startNavigation } from "./shell/navigation.js";
import { offerSingleFile } from "./shell/single-file.js";
import { notify, STORAGE_FAULTS, showEngineStatus, showOfflineStatus, warn } from "./shell/status.js";
import { setTheme, startTheme } from "./shell/theme.js";

if (document.documentElement.dataset.engine === "failed") throw new Error("The page cannot work here.");

let savesOffline = !isEmbedded;

const engine = startEngine((status) => {
  showEngineStatus(status);
  if (status.state !== "ready" || !savesOffline) return;
  savesOffline = false;
  watchOffline(showOfflineStatus);
});
find("#retry").addEventListener("click", engine.retry);
find("#version").textContent = `pumpcalc ${catalogue.version}`;
document.documentElement.classList.toggle("embedded", isEmbedded);
startTheme();
const singleFile = find("#single-file"); // which the single file itself lacks
if (singleFile instanceof HTMLAnchorElement && !isEmbedded) offerSingleFile(singleFile);
startNavigation((route) => router.go(route));
watchStorage((state) => warn("storage", "danger", STORAGE_FAULTS[state], { "Open Jobs": openJobs }));
const router = startRouter(engine);
for (const opener of document.querySelectorAll("[data-opens=jobs]"))
  opener.addEventListener("click", openJobs);

async function openJobs() {
  try {
    const { showJobs } = await import("./jobs/jobs.js");
    if (!document.querySelector("dialog[open]")) showJobs(router);
  } catch {
    notify("danger", "The list of jobs did not load. Check the connection and reload the page.");
  }
}

if (isEmbedded) {
  talkToParent((message) => {
    router.load(applyMessage(router.current(), message));
    if (message.theme) setTheme(message.theme);
  });
}
