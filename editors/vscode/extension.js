// Starts "footlight lsp", which does all the work but the highlighting.
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';

/** @type {LanguageClient | undefined} */
let client;

/** @param {vscode.ExtensionContext} context */
export async function activate(context) {
  const command = vscode.workspace.getConfiguration('footlight').get('path', 'footlight');
  const files = vscode.workspace.createFileSystemWatcher('**/{*.nani,*.ink,*.po,*.cs,game.toml,{backgrounds,characters,audio,voice,movies}/**}');
  context.subscriptions.push(files);
  client = new LanguageClient('footlight', 'Footlight', { command, args: ['lsp'] }, {
    documentSelector: [{ language: 'nani' }, { language: 'ink' }, { scheme: 'file', pattern: '**/game.toml' }],
    synchronize: { fileEvents: files },
  });
  try {
    await client.start();
  } catch {
    client = undefined;
    vscode.window.showErrorMessage(`'${command}' could not be started. Install Footlight, or give its place in the setting footlight.path.`);
  }
}

export function deactivate() {
  return client?.stop();
}
