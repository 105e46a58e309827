// Headings, text and pictures, one under another, for a file.
import type { Box, Size } from '../protocol/pictures';
import type { Study } from '../protocol/studies';
import type { Focus, PartView, Summary } from '../protocol/views';
import { describeList, figureLine } from '../wording/wording';
import { drawPart, drawSummaries, SUMMARY_GAP } from './draw-part';
import { describeFaults } from './faults';
import { wrapProse } from './key-label';
import { drawPlot } from './plots/plot';
import { group, rect, text, type Picture, type Shape } from './shapes';

const WIDTH = 960;
const MARGIN = 20;
const INNER_WIDTH = WIDTH - 2 * MARGIN;
const LINE_HEIGHT = 20;
const SECTION_GAP = 14;
const NARROWEST_CAPTION = 320;
const CHARACTER_WIDTH = 6.6;

class Sheet {
  private readonly shapes: Shape[] = [];
  private bottom = MARGIN;
  private width = WIDTH;

  constructor(private readonly title: string) {
    this.addText(title, 'heading');
  }

  addText(content: string, style = 'prose'): void {
    for (const line of wrapProse(content, INNER_WIDTH, CHARACTER_WIDTH)) {
      this.shapes.push(text(line, { x: MARGIN, y: this.bottom + LINE_HEIGHT / 2 }, style));
      this.bottom += LINE_HEIGHT;
    }
  }

  addPictures(pictures: Picture[]): void {
    let x = MARGIN;
    for (const picture of pictures) {
      this.shapes.push(group(picture.shapes, { offset: { x, y: this.bottom + SECTION_GAP / 2 } }));
      this.width = Math.max(this.width, x + picture.width + MARGIN);
      x += picture.width + SUMMARY_GAP;
    }
    this.bottom += Math.max(0, ...pictures.map(({ height }) => height + SECTION_GAP));
  }

  addStudy(study: Study): void {
    this.bottom += SECTION_GAP;
    this.addText(study.title, 'heading');
    this.addText(study.method, 'aside');
    this.addPictures([drawPlot(study, INNER_WIDTH)]);
  }

  addPart(view: PartView, focus?: Focus): void {
    const picture = drawPart(view, INNER_WIDTH, focus);
    this.bottom += SECTION_GAP;
    this.addText(view.title, 'heading');
    this.addText(`${view.caption} ${picture.description}`, 'aside');
    this.addPictures([picture]);
    this.addPictures(drawSummaries(view, INNER_WIDTH));
  }

  finish(): Picture {
    return {
      width: this.width,
      height: this.bottom + MARGIN,
      shapes: this.shapes,
      description: this.title,
    };
  }
}

export function sheetOfStudies(title: string, studies: Study[]): Picture {
  const sheet = new Sheet(title);
  studies.forEach((study) => sheet.addStudy(study));
  return sheet.finish();
}

export interface Shown {
  /** Of the structure. */
  title: string;
  summary: Pick<Summary, 'list' | 'figures'>;
  views: PartView[];
  focus?: Focus;
  sentence?: string;
}

export function sheetOfParts({ title, summary, views, focus, sentence = '' }: Shown): Picture {
  const sheet = new Sheet(`${title} of ${describeList(summary.list)}`);
  sheet.addText(summary.figures.map(figureLine).join(' · '));
  sheet.addText(sentence);
  views.forEach((view) => sheet.addPart(view, focus));
  return sheet.finish();
}

/** Covers what a map has drawn beyond its frame. */
function matAround({ x, y, width, height }: Box, whole: Size): Shape[] {
  return [
    { ...whole, x: x - whole.width, y: 0 },
    { ...whole, x: x + width, y: 0 },
    { ...whole, x: 0, y: y - whole.height },
    { ...whole, x: 0, y: y + height },
  ].map((side) => rect(side, 'paper'));
}

/** The picture of a part alone, with what is broken in it and any sentences under it. */
export function slideOf(view: PartView, picture: Picture, ...sentences: string[]): Picture {
  const paragraphs = [describeFaults(view), ...sentences].filter(Boolean);
  const innerWidth = Math.max(picture.width, paragraphs.length > 0 ? NARROWEST_CAPTION : 0);
  const lines = paragraphs
    .flatMap((prose) => wrapProse(prose, innerWidth, CHARACTER_WIDTH))
    .map((line, row) =>
      text(line, { x: MARGIN, y: MARGIN + picture.height + (row + 1) * LINE_HEIGHT }, 'prose'),
    );
  const offset = { x: MARGIN + (innerWidth - picture.width) / 2, y: MARGIN };
  const size = {
    width: innerWidth + 2 * MARGIN,
    height: picture.height + lines.length * LINE_HEIGHT + 2 * MARGIN,
  };
  return {
    ...size,
    shapes: [
      group(picture.shapes, { offset }),
      ...(picture.isCut ? matAround({ ...offset, ...picture }, size) : []),
      ...lines,
    ],
    description: `${view.title}. ${picture.description}`,
  };
}
