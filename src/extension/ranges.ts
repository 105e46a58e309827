// Between the editor's ranges and the plain ones that messages carry.
import * as vscode from 'vscode';
import type { Range } from '../keys/lines';

export function plainRange({ start, end }: vscode.Range): Range {
  return {
    start: { line: start.line, character: start.character },
    end: { line: end.line, character: end.character },
  };
}

export function editorRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}
