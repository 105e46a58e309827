/** What a figure measures, and what the value beside it is. */
export function meaningOfFigure(structure: string, label: string): string | undefined {
  void structure;
  void label;
  return undefined;
}
