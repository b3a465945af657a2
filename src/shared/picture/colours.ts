/** Red, green and blue of a #rrggbb, from 0 to 255. */
export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

export function colourOf(channels: readonly number[]): string {
  return `#${channels.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}

export function brightnessOf(red: number, green: number, blue: number): number {
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}

export function greyOf(colour: string): string {
  const [red, green, blue] = channelsOf(colour);
  const grey = brightnessOf(red, green, blue);
  return colourOf([grey, grey, grey]);
}
