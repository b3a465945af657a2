import { elementsOf, escapeXml } from '../../picture/svg';
import type { Level } from '../../project/level';
import type { PagePicture } from '../format';
import { bookOf } from './layout';
import type { BookOptions } from './options';
import type { Label, TextWidth } from './page';

/** The book's own font is not loaded for a preview, so letters get its mean width. */
const roughWidth: TextWidth = (text, { size, bold }) => text.length * size * (bold ? 0.62 : 0.55);

export function previewBook(
  levels: readonly Level[],
  options: BookOptions,
  page: number,
): PagePicture {
  const { width, height, pages } = bookOf(levels, options, roughWidth);
  const { pictures, rules, labels } = pages[Math.min(page, pages.length - 1)]();
  const size = `width="${width}" height="${height}"`;
  const elements = [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}">`,
    `<rect ${size} fill="#ffffff"/>`,
    ...pictures.map(
      ({ scene, x, y, scale }) =>
        `<g transform="translate(${x} ${y})">${elementsOf(scene.shapes, scale)}</g>`,
    ),
    ...rules.map(
      (rule) =>
        `<rect x="${rule.x}" y="${rule.y}" width="${rule.width}" height="${rule.height}" fill="${rule.colour}"/>`,
    ),
    ...labels.map(textElement),
    '</svg>',
  ];
  return { svg: elements.join('\n'), pages: pages.length };
}

function textElement({ text, x, y, size, bold, colour, anchor }: Label): string {
  const font = `font-family="DejaVu Sans, Verdana, sans-serif" font-size="${size}" font-weight="${bold ? 'bold' : 'normal'}"`;
  return `<text x="${x}" y="${y}" ${font} text-anchor="${anchor}" fill="${colour}">${escapeXml(text)}</text>`;
}
