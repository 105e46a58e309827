import * as vscode from 'vscode';

/** The README and the docs, which the build copies into the extension. */
export async function showManual({ extensionUri }: vscode.ExtensionContext): Promise<void> {
  const frontPage = vscode.Uri.joinPath(extensionUri, 'dist', 'manual', 'README.md');
  await vscode.commands.executeCommand('markdown.showPreview', frontPage);
}
