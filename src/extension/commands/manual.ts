import { commands, type ExtensionContext, Uri } from 'vscode';

/** The README and the docs, which the build copies into the extension. */
export async function showManual({ extensionUri }: ExtensionContext): Promise<void> {
  const frontPage = Uri.joinPath(extensionUri, 'dist', 'manual', 'README.md');
  await commands.executeCommand('markdown.showPreview', frontPage);
}
