/** From right to wrong. The colours are ColorBrewer's YlGnBu (Cynthia Brewer), which suits colour-blind readers. */
const ramp = [
  [255, 255, 204],
  [161, 218, 180],
  [65, 182, 196],
  [44, 127, 184],
  [37, 52, 148],
] as const;

/** The errors at the ramp's two ends, as powers of ten. */
export const errorRange = { least: -4, most: 1 };

export const rampGradient = `linear-gradient(to top, ${ramp.map((stop) => `rgb(${stop})`)})`;

/** How far up the ramp an error lies, from 0 to 1. */
function height(error: number): number {
  const share = (Math.log10(error) - errorRange.least) / (errorRange.most - errorRange.least);
  return Number.isNaN(share) ? 1 : Math.min(1, Math.max(0, share));
}

export function errorChannels(error: number): number[] {
  const place = height(error) * (ramp.length - 1);
  const below = ramp[Math.floor(place)] ?? ramp[0];
  const above = ramp[Math.ceil(place)] ?? below;
  return below.map((channel, c) => Math.round(channel + (place % 1) * ((above[c] ?? channel) - channel)));
}

export function errorColours(error: number): { fill: string; text: string } {
  return { fill: `rgb(${errorChannels(error)})`, text: height(error) > 0.76 ? "#fff" : "#000" };
}
