import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';
import type { Page } from '../protocol/panels';

/** The page holds no text of the user's. It may run our script, load our styles, and nothing else. */
export function webviewPage(webview: vscode.Webview, assets: vscode.Uri, page: Page): string {
  const nonce = randomBytes(16).toString('base64');
  const address = (name: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(assets, name)).toString();
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource}`,
    // A picture becomes a PNG by way of an image.
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Keyscope ${page}</title>
    <link rel="stylesheet" href="${address('inspector.css')}">
  </head>
  <body>
    <div id="root" data-page="${page}"></div>
    <script nonce="${nonce}" src="${address('inspector.js')}"></script>
  </body>
</html>`;
}
