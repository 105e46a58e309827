import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver/node';
import type { InspectionState } from '../protocol/messages';
import type { Remark } from '../protocol/views';

/** The remarks of all inspections of one document. Two that read the same list count once. */
export function diagnosticsOf(states: InspectionState[]): Diagnostic[] {
  const diagnostics = new Map<string, Diagnostic>();
  for (const { uri, status, summary } of states) {
    for (const remark of status.kind === 'ready' ? (summary?.list.remarks ?? []) : []) {
      diagnostics.set(JSON.stringify(remark), diagnosticOf(remark, uri));
    }
  }
  return [...diagnostics.values()];
}

function diagnosticOf({ range, message, first }: Remark, uri: string): Diagnostic {
  return {
    source: 'Keyscope',
    severity: DiagnosticSeverity.Warning,
    range,
    message,
    relatedInformation: first && [{ location: { uri, range: first }, message: 'First here.' }],
  };
}
