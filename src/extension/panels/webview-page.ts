import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '../../protocol/panels';

let assets: { script: string; styles: string } | undefined;

function readAsset(name: string): string {
  return readFileSync(path.join(__dirname, 'media', name), 'utf8');
}

/**
 * The page holds no text of the user's, and may load nothing. Our script and styles stand in it,
 * since fetching them would take longer than all the rest.
 */
export function webviewPage(page: Page): string {
  assets ??= { script: readAsset('inspector.js'), styles: readAsset('inspector.css') };
  const nonce = randomBytes(16).toString('base64');
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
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
    <style nonce="${nonce}">${assets.styles}</style>
  </head>
  <body>
    <div id="root" data-page="${page}"></div>
    <script nonce="${nonce}">${assets.script}</script>
  </body>
</html>`;
}
