// The look of every picture, in the editor's theme or in fixed colours for a file.

export interface Palette {
  background: string;
  text: string;
  muted: string;
  line: string;
  accent: string;
  warning: string;
  keyFont: string;
  textFont: string;
}

export const THEME_PALETTE: Palette = {
  background: 'var(--vscode-editor-background)',
  text: 'var(--vscode-editor-foreground)',
  muted: 'var(--vscode-descriptionForeground)',
  line: 'var(--vscode-charts-lines)',
  accent: 'var(--vscode-charts-blue)',
  warning: 'var(--vscode-charts-yellow)',
  keyFont: 'var(--vscode-editor-font-family)',
  textFont: 'var(--vscode-font-family)',
};

export const PAPER_PALETTE: Palette = {
  background: '#ffffff',
  text: '#1f2328',
  muted: '#59636e',
  line: '#9198a1',
  accent: '#0969da',
  warning: '#9a6700',
  keyFont: "'DejaVu Sans Mono', Menlo, Consolas, monospace",
  textFont: "system-ui, 'DejaVu Sans', sans-serif",
};

/** Whatever a colour says, a line's weight or a label says too. */
export function pictureStyles(palette: Palette): string {
  const { background, text, muted, line, accent, warning, keyFont, textFont } = palette;
  return `
    .picture text { fill: ${text}; font: 12px ${keyFont}; font-variant-ligatures: none; }
    .picture .note { fill: ${muted}; font-size: 10px; }
    .picture .index { fill: ${muted}; }
    .picture .prose { font-family: ${textFont}; }
    .picture .aside { fill: ${muted}; font: 11px ${textFont}; }
    .picture .heading { font: bold 14px ${textFont}; }
    .picture .paper { fill: ${background}; }
    .picture .hit-area { fill: ${background}; fill-opacity: 0; }
    .picture .stripe { fill: ${text}; fill-opacity: 0.045; }
    .picture .line { fill: none; stroke: ${line}; }
    .picture .cell { fill: ${accent}; fill-opacity: 0.16; stroke: ${accent}; stroke-opacity: 0.6; }
    .picture .hole { fill: none; stroke: ${line}; stroke-dasharray: 2 2; }
    .picture .bar { fill: ${accent}; fill-opacity: 0.75; }
    .picture .window { fill: ${text}; fill-opacity: 0.1; stroke: ${text}; }
    .picture .on-path { fill: ${warning}; fill-opacity: 0.1; stroke: ${warning}; }
    .picture .visited .cell, .picture .visited .hole { stroke: ${warning}; stroke-opacity: 1; stroke-width: 1.5; }
    .picture .focus .cell { fill: ${warning}; fill-opacity: 0.3; stroke: ${warning}; stroke-opacity: 1; stroke-width: 2.5; }
    .picture .focus .key { font-weight: bold; }
  `;
}
