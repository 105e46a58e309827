import * as vscode from 'vscode';
import type { Progress, Status } from '../../protocol/messages';

/** A build that ends sooner than this needs no notification. */
const QUIET_MS = 700;

/** A notification with a Cancel button, for as long as a long build runs. */
export class BuildProgress {
  private timer: NodeJS.Timeout | undefined;
  private latest: Progress | undefined;
  private reporter: vscode.Progress<{ message: string }> | undefined;
  private close: (() => void) | undefined;

  constructor(private readonly cancel: () => void) {}

  follow(status: Status): void {
    if (status.kind !== 'working') {
      this.dispose();
      return;
    }
    this.latest = status;
    this.timer ??= setTimeout(() => this.show(), QUIET_MS);
    this.report();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.close?.();
    this.timer = this.reporter = this.close = undefined;
  }

  private show(): void {
    const options = {
      location: vscode.ProgressLocation.Notification,
      title: 'Keyscope',
      cancellable: true,
    };
    const closed = new Promise<void>((resolve) => (this.close = resolve));
    void vscode.window.withProgress(options, (reporter, token) => {
      this.reporter = reporter;
      token.onCancellationRequested(this.cancel);
      this.report();
      return closed;
    });
  }

  private report(): void {
    const { phase, fraction } = this.latest ?? {};
    const share = fraction === undefined ? '' : ` ${Math.round(100 * fraction)}%`;
    this.reporter?.report({ message: `${phase}…${share}` });
  }
}
