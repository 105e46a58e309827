// The tab of a comparison or of the experiments. Its webview asks for one result after another.
import * as vscode from 'vscode';
import type { Subject } from '../../protocol/messages';
import { subjectOf, type ReportApi } from '../../protocol/panels';
import type { Implementation } from '../../protocol/rpc';
import { invariant } from '../../structures/core/errors';
import { versionOf } from '../document-version';
import type { ServerConnection } from '../server-connection';
import { WebviewLink } from './webview-link';

interface Opener {
  server: ServerConnection;
  open(subject: Subject, column?: vscode.ViewColumn): Promise<void>;
}

/** With a subject it is a comparison. */
export function showReport(
  id: number,
  panel: vscode.WebviewPanel,
  inspectors: Opener,
  compared?: Subject,
): void {
  const { server } = inspectors;
  function subject(): Subject {
    invariant(compared !== undefined, 'a comparison has a subject');
    return compared;
  }
  const api: Implementation<ReportApi> = {
    async planComparison() {
      const plan = await server.call('planComparison', id, subject(), await versionOf(subject()));
      if (link.isClosed) {
        server.close(id);
      }
      return { plan, subject: subjectOf(subject()) };
    },
    measure: (structure) => server.call('measure', id, structure),
    openStructure(structure) {
      const { choices, options } = subject().recipe;
      const recipe = { structure, options: { seed: options.seed }, choices, history: [] };
      return inspectors.open({ ...subject(), recipe }, panel.viewColumn);
    },
    listExperiments: () => server.call('listExperiments'),
    runExperiment: (order) => server.call('runExperiment', id, order),
    stop: () => server.close(id),
  };
  const link = new WebviewLink(panel, compared ? 'comparison' : 'experiments', api);
  panel.onDidDispose(() => server.close(id));
}
