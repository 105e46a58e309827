// Lines of `name = value`: Java's properties, INI files and .env files.
import { quoteKey } from '../../structures/core/key';
import { columnIndex } from '../columns';
import type { Literal } from '../findings';
import { isSelected, NO_LIST, type ReadJob, type Reading } from '../format';
import { contains, firstWhere, textOf, type Span } from '../span';
import type { Setting, SettingsSyntax } from './settings-syntax';

const COLUMNS = ['name', 'value'];
const LATER_SETTING = /[\r\n][\w.-]+ ?=/;
const ALL_NAMES = String.raw`^([\w.-]+) ?= ?(.*)`;
const SECTION_NAMES = String.raw`^\s*\[(.+)\]`;

/** A cursor chooses its section, where there are several. */
function sectionAtCursor(job: ReadJob, settings: Setting[]): Setting[] | undefined {
  const { cursor, selection } = job;
  if (cursor === undefined || selection.length > 0 || sectionCount(settings) < 2) {
    return undefined;
  }
  const around = settings.findLast(({ section }) => section.start <= cursor)?.section;
  return around && settings.filter(({ section }) => section === around);
}

function sectionCount(settings: Setting[]): number {
  return new Set(settings.map(({ section }) => section)).size;
}

export function readSettings(job: ReadJob, syntax: SettingsSyntax): Reading {
  const all = [...syntax.settingsOf(job.source.text, job.comment)];
  const ofSection = sectionAtCursor(job, all);
  const settings = ofSection ?? all.filter((setting) => isSelected(job, setting));
  if (settings.length > 0 && settings.every(({ value }) => value === undefined)) {
    return { ...NO_LIST, isEmbedded: true };
  }
  const current = job.column ? columnIndex(job.column, COLUMNS) : 0;
  settings.forEach((setting) => addSetting(job, setting, current));
  suspectSections(job, settings);
  suspectSwallowed(job, settings);
  return {
    description: syntax.description,
    columns: { names: COLUMNS, current },
    chosen: ofSection && { start: settings[0].start, end: settings[settings.length - 1].end },
    literalAt: (offset: number) => nameAt(all, { start: offset, end: offset }),
  };
}

function addSetting({ findings }: ReadJob, setting: Setting, column: number): void {
  const [key, other] = column === 0 ? [setting.name, setting.value] : [setting.value, setting.name];
  if (setting.value === undefined && /\s/.test(setting.name.text)) {
    findings.report(setting, 'This line is not of the form name = value.');
  } else if (key?.text) {
    findings.add(key, other?.text);
  } else {
    findings.report(setting, `This line has no ${COLUMNS[column]}.`);
  }
}

/** Where the sections repeat the same names, they are the entries, and the names their fields. */
function suspectSections({ findings, column }: ReadJob, settings: Setting[]): void {
  const names = new Set(settings.map(({ name }) => name.text));
  if (column === undefined && sectionCount(settings) > 1 && 2 * names.size <= settings.length) {
    findings.suspect(settings[0], 'The sections repeat the same names, so they may be the keys.', {
      pattern: SECTION_NAMES,
    });
  }
}

/** A quote or a backslash carries a value on, also when it was meant as mere text. */
function suspectSwallowed({ source, findings }: ReadJob, settings: Setting[]): void {
  const long = settings.find((setting) => LATER_SETTING.test(textOf(source.text, setting)));
  if (long) {
    const message = `The value of ${quoteKey(long.name.text)} runs on over a line that could be a setting.`;
    findings.suspect(long, message, { pattern: ALL_NAMES });
  }
}

function nameAt(settings: Setting[], place: Span): Literal | undefined {
  const next = firstWhere(settings.length, (index) => settings[index].end >= place.start);
  const name = settings.at(next)?.name;
  return name && contains(name, place) ? name : undefined;
}
