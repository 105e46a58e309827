// The examples that the walkthrough opens. They come with the extension.
import * as vscode from 'vscode';

function exampleAt({ extensionUri }: vscode.ExtensionContext, name: string): vscode.Uri {
  return vscode.Uri.joinPath(extensionUri, 'examples', name);
}

/** A copy, so that the user may change it. It is made once. */
async function copyOf(context: vscode.ExtensionContext, name: string): Promise<vscode.Uri> {
  const copy = vscode.Uri.joinPath(vscode.Uri.file(context.globalStorageUri.fsPath), name);
  await vscode.workspace.fs.stat(copy).then(undefined, async () => {
    await vscode.workspace.fs.writeFile(
      copy,
      await vscode.workspace.fs.readFile(exampleAt(context, name)),
    );
  });
  return copy;
}

/** The walkthrough keeps its column. */
async function show(uri: vscode.Uri, marker: string): Promise<vscode.Position> {
  const document = await vscode.workspace.openTextDocument(uri);
  const position = document.positionAt(document.getText().indexOf(marker));
  await vscode.window.showTextDocument(document, {
    viewColumn: vscode.ViewColumn.Two,
    selection: new vscode.Range(position, position),
  });
  return position;
}

export async function openExampleList(context: vscode.ExtensionContext): Promise<void> {
  await show(await copyOf(context, 'keywords.ts'), "'");
}

export async function debugExample(context: vscode.ExtensionContext): Promise<void> {
  const program = await copyOf(context, 'debugging/table.js');
  const { line } = await show(program, '// stop here');
  const stop = new vscode.Location(program, new vscode.Position(line, 0));
  vscode.debug.addBreakpoints([new vscode.SourceBreakpoint(stop)]);
  await vscode.debug.startDebugging(undefined, {
    name: 'Keyscope example',
    type: 'node',
    request: 'launch',
    program: program.fsPath,
    internalConsoleOptions: 'neverOpen',
    cwd: vscode.Uri.joinPath(program, '..').fsPath,
  });
}
