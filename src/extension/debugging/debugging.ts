// The commands that inspect and profile a debugged program.
import * as vscode from 'vscode';
import { checkExpression } from '../../debug/expression';
import { PausedFrame } from '../../debug/paused-frame';
import { AS_IT_IS } from '../../protocol/debugging';
import type { Recipe } from '../../protocol/messages';
import { messageOf } from '../../protocol/rpc';
import type { Inspectors } from '../panels/inspectors';
import { Annotations } from './annotations';
import { LiveVariable } from './live-variable';
import { saveProfile } from './save-profile';
import { FrameSelection } from './selected-frame';
import type { SessionTracker } from './tracker';
import { expressionOf, type VariableTarget } from './variable-picker';

function showError(error: unknown): void {
  void vscode.window.showErrorMessage(`Keyscope: ${messageOf(error)}`);
}

export class Debugging {
  private readonly variables = new Set<LiveVariable>();
  private readonly annotations = new Annotations();
  private readonly selection: FrameSelection;

  constructor(
    private readonly inspectors: Inspectors,
    private readonly tracker: SessionTracker,
    private readonly context: vscode.ExtensionContext,
  ) {
    this.selection = new FrameSelection(tracker);
    context.subscriptions.push(
      this.annotations,
      tracker.onEvent(([session, event]) => {
        this.variablesOf(session).forEach((variable) => variable.onSessionEvent(event));
      }),
      vscode.debug.onDidChangeActiveStackItem((item) => {
        if (item instanceof vscode.DebugStackFrame) {
          this.variablesOf(item.session).forEach((variable) => void variable.follow(item));
        }
      }),
    );
  }

  inspect(target: VariableTarget | undefined): Promise<void> {
    return this.withVariable(target, () => undefined);
  }

  profile(target: VariableTarget | undefined): Promise<void> {
    return this.withVariable(target, (variable, frameId) => variable.startProfiling(frameId));
  }

  async stopProfiling(): Promise<void> {
    await Promise.all([...this.variables].map((variable) => variable.stopProfiling()));
  }

  async clearProfiles(): Promise<void> {
    await this.stopProfiling();
    this.annotations.clear();
  }

  async saveProfile(expression: string | undefined): Promise<void> {
    await saveProfile(this.annotations.subjects, expression).catch(showError);
  }

  showCostlyKey(expression: string, key: string): void {
    [...this.variables].findLast((each) => each.expression === expression)?.panel.showKey(key);
  }

  private variablesOf(session: vscode.DebugSession): LiveVariable[] {
    return [...this.variables].filter((variable) => variable.session.id === session.id);
  }

  private async withVariable(
    target: VariableTarget | undefined,
    work: (variable: LiveVariable, frameId: number) => Promise<void> | undefined,
  ): Promise<void> {
    try {
      const asked = await this.selection.current();
      const expression = await expressionOf(target, new PausedFrame(asked.session, asked.frameId));
      if (expression !== undefined) {
        checkExpression(expression);
        // The program may have moved on while the picker was open.
        const frame = await this.selection.current();
        const { session, frameId } = frame;
        const variable =
          this.variablesOf(session).find((open) => open.expression === expression) ??
          this.open(session, expression);
        variable.panel.bringToFront();
        await variable.follow(frame);
        await work(variable, frameId);
      }
    } catch (error) {
      showError(error);
    }
  }

  private open(session: vscode.DebugSession, expression: string): LiveVariable {
    const { workspaceState } = this.context;
    const shapeKey = `shape of ${expression} in ${session.type}`;
    const recipe: Recipe = {
      structure: AS_IT_IS,
      options: {},
      choices: {},
      history: [],
      shape: workspaceState.get(shapeKey, {}),
    };
    const panel = this.inspectors.createPanel({
      uri: `debug:${session.id}`,
      name: expression,
      selections: [],
      recipe,
    });
    const variable: LiveVariable = new LiveVariable(session, expression, panel, {
      server: this.inspectors.server,
      annotations: this.annotations,
      tracker: this.tracker,
      rememberShape: (shape) => void workspaceState.update(shapeKey, shape),
      onClose: () => this.variables.delete(variable),
    });
    this.variables.add(variable);
    return variable;
  }
}
