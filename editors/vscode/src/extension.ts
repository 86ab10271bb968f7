import { commands, type ExtensionContext, type LogOutputChannel, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

const SETTING = "utlx.command";

let client: LanguageClient | undefined;
/** Restarts take turns, so that two quick changes of the setting leave one server. */
let lastRestart = Promise.resolve();

export function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("UTL-X", { log: true });
  const restart = () => (lastRestart = lastRestart.then(stop).then(() => start(log)));
  context.subscriptions.push(
    log,
    commands.registerCommand("utlx.restart", restart),
    workspace.onDidChangeConfiguration((change) => (change.affectsConfiguration(SETTING) ? restart() : undefined)),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return lastRestart.then(stop);
}

async function start(log: LogOutputChannel): Promise<void> {
  const [command = "", ...args] = workspace.getConfiguration().get<string[]>(SETTING, []);
  try {
    client = new LanguageClient(
      "utlx",
      "UTL-X",
      { command, args },
      { documentSelector: [{ language: "utlx" }], outputChannel: log },
    );
    await client.start();
  } catch (error) {
    void offerSetting(`UTL-X could not start "${[command, ...args].join(" ")}": ${String(error)}`);
  }
}

async function stop(): Promise<void> {
  const stopping = client;
  client = undefined;
  if (stopping?.isRunning()) {
    // A server that does not answer is ended by the client, and must not keep the next one from starting.
    await stopping.stop().catch((error: unknown) => stopping.warn("The server did not stop by itself.", error, false));
  }
}

async function offerSetting(message: string): Promise<void> {
  if (await window.showErrorMessage(message, "Set the Command")) {
    await commands.executeCommand("workbench.action.openSettings", SETTING);
  }
}
