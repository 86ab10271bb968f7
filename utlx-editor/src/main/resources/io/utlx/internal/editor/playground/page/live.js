// Checks and runs the draft after every edit.
import { byId, messageOf } from "./dom.js";
import { ask, draft, isSafeOnServer, openSource, sync } from "./draft.js";
import { showInputs } from "./input-pane.js";
import { showOutcome, showOutputs } from "./output-pane.js";
import { showFindings, showMarks } from "./problems.js";
import { showScript } from "./script-pane.js";

const PAUSE_IN_TYPING = 150;

/** Counts the edits, so that an answer about an earlier text is dropped. */
let turn = 0;
let timer = 0;

function schedule() {
  const mine = ++turn;
  byId("output-pane").ariaBusy = "true";
  // Sent at once, so that a reload loses nothing; refresh reports a failure.
  queueMicrotask(() => void sync().catch(() => null));
  clearTimeout(timer);
  timer = setTimeout(() => void refresh(() => mine === turn), PAUSE_IN_TYPING);
}

/** @param {() => boolean} isCurrent */
async function refresh(isCurrent) {
  try {
    await sync();
    const { inputs, outputs } = draft.ports;
    // A schema that cannot be read gets no tab, and the script's findings say why.
    await Promise.allSettled([...inputs, ...outputs].flatMap((port) => port.schemas).map(openSource));
    showScript();
    showInputs();
    showOutputs();
    await Promise.all([
      ask("diagnostics", {}).then((findings) => isCurrent() && showFindings(findings)),
      ask("run", {}).then((outcome) => {
        if (isCurrent()) {
          showOutcome(outcome);
          showMarks(outcome);
        }
      }),
    ]);
    showInputs();
  } catch (error) {
    if (isCurrent()) {
      showOutcome({
        outputs: [],
        warnings: [],
        millis: 0,
        failure: { kind: "LIMIT", message: messageOf(error), marks: [] },
      });
    }
  }
  if (isCurrent()) {
    byId("output-pane").ariaBusy = "false";
  }
}

draft.events.addEventListener("change", schedule);

addEventListener("beforeunload", (event) => {
  if (!isSafeOnServer()) {
    event.preventDefault();
  }
});
