import type { JSX, RefObject } from 'preact';
import { slideOf } from '../../src/drawing/sheet';
import { toSvg } from '../../src/drawing/svg';
import { EXPORT_LANGUAGES, type ExportLanguage } from '../../src/protocol/exporting';
import type { FileOrder, PanelState } from '../../src/protocol/panels';
import type { Picture } from '../../src/protocol/pictures';
import type { PartTab, PartView, Summary } from '../../src/protocol/views';
import { describeVerdict } from '../../src/wording/wording';
import { host } from '../common/host';
import { toPng } from './png';

const DOT_KINDS: PartTab['kind'][] = ['graph', 'tree', 'network', 'objects'];

/** What the picture shows now, which is what is exported. */
export interface OnScreen {
  view: PartView;
  picture: Picture;
  sentence: string | undefined;
}

interface Props {
  state: PanelState;
  summary: Summary;
  onScreen: RefObject<OnScreen | undefined>;
}

export function ExportMenu({ state, summary, onScreen }: Props): JSX.Element {
  async function orderFor(format: FileOrder['format'], shown: OnScreen): Promise<FileOrder> {
    if (format !== 'svg' && format !== 'png') {
      return format === 'keyscope' ? { format } : { format, part: shown.view.title };
    }
    const verdict = summary.live ? describeVerdict(summary.live, state.name) : '';
    const picture = slideOf(shown.view, shown.picture, shown.sentence ?? '', verdict);
    return { format, content: format === 'svg' ? toSvg(picture) : await toPng(picture) };
  }

  async function onChange({ currentTarget }: JSX.TargetedEvent<HTMLSelectElement>): Promise<void> {
    const choice = currentTarget.value;
    currentTarget.value = '';
    if (choice in EXPORT_LANGUAGES) {
      await host.call('exportCode', choice as ExportLanguage);
    } else if (onScreen.current) {
      await host.call('saveFile', await orderFor(choice as FileOrder['format'], onScreen.current));
    }
  }

  const hasDot = summary.parts.some(({ kind }) => DOT_KINDS.includes(kind));
  return (
    <select aria-label="Export" onKeyDown={ignoreArrows} onChange={(event) => void onChange(event)}>
      <option value="" hidden>
        Export
      </option>
      <optgroup label="Picture">
        <option value="svg">SVG…</option>
        <option value="png">PNG…</option>
      </optgroup>
      <optgroup label="Data">
        {hasDot && <option value="dot">Graphviz DOT…</option>}
        <option value="csv">Placements as CSV…</option>
        {state.role !== 'variable' && <option value="keyscope">Inspection (.keyscope)…</option>}
      </optgroup>
      {state.role !== 'variable' && (
        <optgroup label="Lookup code">
          {Object.entries(EXPORT_LANGUAGES).map(([lang, { title }]) => (
            <option key={lang} value={lang}>
              {title}
            </option>
          ))}
        </optgroup>
      )}
    </select>
  );
}

/** On a closed list an arrow key would choose the next entry, and so export at once. Space opens it. */
function ignoreArrows(event: JSX.TargetedKeyboardEvent<HTMLSelectElement>): void {
  if (event.key.startsWith('Arrow') && !event.altKey) {
    event.preventDefault();
  }
}
