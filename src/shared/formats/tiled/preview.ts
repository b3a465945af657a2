import type { GroundKind } from '../../maze/maze';
import { LIGHT_PALETTE } from '../../picture/palette';
import type { Scene, Shape } from '../../picture/scene';
import { FIRST_GID, type MapObject, type TiledMap } from './map';

/** The map much as Tiled shows it: tiles in their colours, and objects as outlines. */
export function mapPicture(map: TiledMap, kinds: readonly GroundKind[]): Scene {
  const { width, height, tilewidth } = map;
  const shapes = map.layers.flatMap((layer): Shape[] => {
    if (layer.type === 'tilelayer') {
      const runs = runsOf(layer.data, width);
      return kinds.map(({ colour }, id) => {
        return { kind: 'areas', polygons: runs.get(FIRST_GID + id) ?? [], colour };
      });
    }
    const lines = layer.objects.map((object) => outlineOf(object).map((at) => at / tilewidth));
    return [{ kind: 'lines', lines, colour: layer.color, width: 0.3, cap: 'square' }];
  });
  return { box: { x: 0, y: 0, width, height }, background: LIGHT_PALETTE.paper, shapes };
}

/** For each tile number, a rectangle for each unbroken run of it along a row. */
function runsOf(data: readonly number[], width: number): Map<number, number[][]> {
  const runs = new Map<number, number[][]>();
  for (let from = 0, to = 1; from < data.length; from = to++) {
    while (to % width !== 0 && data[to] === data[from]) to++;
    const [left, top] = [from % width, Math.floor(from / width)];
    const right = left + to - from;
    const own = runs.get(data[from]) ?? [];
    own.push([left, top, right, top, right, top + 1, left, top + 1]);
    runs.set(data[from], own);
  }
  return runs;
}

function outlineOf({ x, y, width, height, polyline }: MapObject): number[] {
  if (polyline) return polyline.flatMap((point) => [point.x, point.y]);
  return [x, y, x + width, y, x + width, y + height, x, y + height, x, y];
}
