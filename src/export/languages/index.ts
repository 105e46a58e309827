import type { ExportLanguage } from '../../protocol/exporting';
import type { Language } from '../plan';
import { c } from './c';
import { cpp } from './cpp';
import { csharp } from './csharp';
import { go } from './go';
import { java } from './java';
import { javascript, typescript } from './javascript';
import { python } from './python';
import { rust } from './rust';

export const languages: Record<ExportLanguage, Language> = {
  c,
  cpp,
  rust,
  go,
  java,
  csharp,
  ts: typescript,
  js: javascript,
  python,
};
