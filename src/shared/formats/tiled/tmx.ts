import { escapeXml } from '../../picture/svg';
import type { MapLayer, MapObject, Property, TiledMap } from './map';

export function printTmx({ type, infinite, properties, tilesets, layers, ...map }: TiledMap) {
  const lines = element(type, { ...map, infinite: Number(infinite) }, [
    ...propertyLines(properties),
    ...tilesets.flatMap(({ image, imagewidth, imageheight, tiles, ...tileset }) =>
      element('tileset', tileset, [
        ...element('image', { source: image, width: imagewidth, height: imageheight }),
        ...tiles.flatMap((tile) => element('tile', tile)),
      ]),
    ),
    ...layers.flatMap(layerLines),
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${lines.join('\n')}\n`;
}

function layerLines(layer: MapLayer): string[] {
  const { id, name } = layer;
  if (layer.type === 'objectgroup') {
    const attributes = { id, name, color: layer.color };
    return element('objectgroup', attributes, layer.objects.flatMap(objectLines));
  }
  const { width, height, data } = layer;
  const rows = Array.from({ length: height }, (_, y) => data.slice(y * width, (y + 1) * width));
  const table = `<data encoding="csv">\n${rows.join(',\n')}\n</data>`;
  return element('layer', { id, name, width, height }, [table]);
}

function objectLines(object: MapObject): string[] {
  const { id, name, type, x, y, width, height, properties, polyline } = object;
  const points = polyline?.map((point) => `${point.x},${point.y}`).join(' ');
  return element('object', { id, name, type, x, y, width, height }, [
    ...propertyLines(properties),
    ...(points ? element('polyline', { points }) : []),
  ]);
}

function propertyLines(properties: Property[] = []): string[] {
  const lines = properties.flatMap(({ name, value }) => element('property', { name, value }));
  return lines.length > 0 ? element('properties', {}, lines) : [];
}

function element(
  tag: string,
  attributes: Record<string, string | number>,
  children: string[] = [],
): string[] {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${quoted(value)}"`);
  if (children.length === 0) return [`<${tag}${pairs.join('')}/>`];
  return [`<${tag}${pairs.join('')}>`, ...children.map((line) => ` ${line}`), `</${tag}>`];
}

/** A raw line break or tab in an attribute would be read back as a space. */
function quoted(value: string | number): string {
  return escapeXml(String(value)).replace(/[\t\n\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
