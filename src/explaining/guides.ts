export interface GuidePoint {
  text: string;
  part?: string;
}

export function guideTo(structure: string): GuidePoint[] {
  void structure;
  return [];
}
