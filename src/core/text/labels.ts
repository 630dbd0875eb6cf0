interface Box {
  left: number;
  bottom: number;
  width: number;
  height: number;
}

/** Leaves out each label that would cover an earlier one. All are of one height. */
export function labelsThatFit<Label extends Box>(labels: readonly Label[]): Label[] {
  const kept: Label[] = [];
  for (const label of labels) {
    const covers = ({ left, bottom, width }: Box): boolean =>
      Math.abs(bottom - label.bottom) < label.height && left < label.left + label.width && label.left < left + width;
    if (!kept.some(covers)) kept.push(label);
  }
  return kept;
}
