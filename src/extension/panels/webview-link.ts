import path from 'node:path';
import * as vscode from 'vscode';
import type { Page } from '../../protocol/panels';
import { answer, type Call, type Implementation, type Question } from '../../protocol/rpc';
import { viewTypeOf } from './view-types';
import { webviewPage } from './webview-page';

export function createWebviewPanel(
  page: Page,
  title: string,
  viewColumn: vscode.ViewColumn,
): vscode.WebviewPanel {
  const place = { viewColumn, preserveFocus: true };
  return vscode.window.createWebviewPanel(viewTypeOf(page), title, place, {
    retainContextWhenHidden: true,
  });
}

/** Loads a page into a panel, and answers its calls until the panel is closed. */
export class WebviewLink<Api, Event = never> {
  isClosed = false;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    page: Page,
    api: Implementation<Api>,
    passOn?: (question: Question) => unknown,
  ) {
    const { webview } = panel;
    webview.options = { enableScripts: true, localResourceRoots: [] };
    panel.iconPath = vscode.Uri.file(path.join(__dirname, '..', 'media', 'icon.png'));
    webview.html = webviewPage(page);
    webview.onDidReceiveMessage(async (call: Call) => this.send(await answer(api, call, passOn)));
    panel.onDidDispose(() => (this.isClosed = true));
  }

  post(event: Event): void {
    this.send(event);
  }

  private send(message: unknown): void {
    if (!this.isClosed) {
      void this.panel.webview.postMessage(message);
    }
  }
}
