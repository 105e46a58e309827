import type { JSX } from 'preact';
import { EXPORT_LANGUAGES, type ExportLanguage } from '../../src/protocol/exporting';
import { host } from './host';

export function ExportMenu(): JSX.Element {
  function onChange({ currentTarget }: JSX.TargetedEvent<HTMLSelectElement>): void {
    void host.call('exportCode', currentTarget.value as ExportLanguage);
    currentTarget.value = '';
  }

  return (
    <select aria-label="Export" class="export" onChange={onChange}>
      <option value="" hidden>
        Export
      </option>
      <optgroup label="Lookup code">
        {Object.entries(EXPORT_LANGUAGES).map(([lang, { title }]) => (
          <option key={lang} value={lang}>
            {title}
          </option>
        ))}
      </optgroup>
    </select>
  );
}
