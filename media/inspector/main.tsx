import { render } from 'preact';
import { pictureStyles, THEME_PALETTE } from '../../src/drawing/styles';
import { App } from './app';

// A constructed sheet, because the content security policy allows no inline styles.
const sheet = new CSSStyleSheet();
sheet.replaceSync(pictureStyles(THEME_PALETTE));
document.adoptedStyleSheets = [sheet];

render(<App />, document.getElementById('root') ?? document.body);
