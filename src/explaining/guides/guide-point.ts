export interface GuidePoint {
  text: string;
  /** The title of the layout part that the text is about. With other options it may be missing. */
  part?: string;
}

/** By the id of a catalog entry. */
export type Guides = Record<string, GuidePoint[]>;
