import type { Mason } from '../../dungeon/mason';
import { centreOf, type Join, type Size } from '../../dungeon/plan';
import { Separator } from '../../dungeon/separation';
import type { Point } from '../../maze/grid';
import type { Area } from '../../maze/maze';
import type { WalkedPlan, WalkedRoom } from './reading';

const RADIANS = Math.PI / 180;
/** A room that must move looks for a place from this far along its way, to stay near its parent. */
const SHARE_OF_THE_WAY = 0.7;
/** A second way in comes from a room that is at least this many joins away, and this near. */
const SHORTEST_LOOP = 3;
const LONGEST_SHORTCUT_NODES = 8;

/** Where a room's centre lies if it follows its parent in this direction. */
function ahead(from: Point, parent: Size, room: WalkedRoom, heading: number): Point {
  const [right, down] = [Math.cos(heading), -Math.sin(heading)];
  const gap = Math.floor(room.gap / 2);
  const distance = Math.min(
    ((parent.width + room.width) / 2 + gap) / Math.abs(right),
    ((parent.height + room.height) / 2 + gap) / Math.abs(down),
  );
  return { x: from.x + right * distance, y: from.y + down * distance };
}

/** The start that would put the whole walk in the middle of the field, if no room had to move. */
function centredStart(rooms: readonly WalkedRoom[], heading: number, field: Size): Point {
  const headings = [heading];
  const centres = [{ x: 0, y: 0 }];
  for (const room of rooms.slice(1)) {
    headings.push(headings[room.parent] + room.turn * RADIANS);
    centres.push(ahead(centres[room.parent], rooms[room.parent], room, headings[centres.length]));
  }
  const middle = (values: number[]) => (Math.min(...values) + Math.max(...values)) / 2;
  return {
    x: field.width / 2 - middle(centres.map(({ x }) => x)),
    y: field.height / 2 - middle(centres.map(({ y }) => y)),
  };
}

/** Places the rooms in the turtle's order. It goes on in the direction that a room really took. */
export function walkRooms(
  { lattice, settings }: Mason,
  { rooms, goal, isExact }: WalkedPlan,
  heading: number,
  advice: string,
) {
  const separator = new Separator(lattice, { rooms, goal }, settings, advice);
  const { boxes } = separator;
  const field = { width: lattice.columns, height: lattice.rows };
  separator.place(0, centredStart(rooms, heading, field));
  const headings = [heading];
  const joins: Join[] = [];
  for (let to = 1; to < rooms.length; to++) {
    const { parent, turn, needs } = rooms[to];
    const from = centreOf(boxes[parent]);
    const intended = headings[parent] + turn * RADIANS;
    const wanted = ahead(from, boxes[parent], rooms[to], intended);
    const fallback = {
      x: from.x + SHARE_OF_THE_WAY * (wanted.x - from.x),
      y: from.y + SHARE_OF_THE_WAY * (wanted.y - from.y),
    };
    const { x, y } = centreOf(separator.place(to, wanted, fallback, boxes[parent]));
    const hasMoved = Math.abs(x - wanted.x) > 1 || Math.abs(y - wanted.y) > 1;
    headings.push(hasMoved ? Math.atan2(from.y - y, x - from.x) : intended);
    joins.push({ from: parent, to, needs });
  }
  rooms.forEach(({ loopAt }, to) => {
    const from = loopAt === undefined ? undefined : shortcutTo(to, rooms, boxes, joins, goal);
    if (from !== undefined) joins.push({ from, to });
  });
  return { plan: { rooms, joins, goal, isExact }, boxes };
}

/** The nearest room that would close a real loop, and neither pass a lock nor lead to the goal. */
function shortcutTo(
  room: number,
  rooms: readonly WalkedRoom[],
  boxes: readonly Area[],
  joins: readonly Join[],
  goal: number,
): number | undefined {
  let close = new Set([room]);
  for (let step = 1; step < SHORTEST_LOOP; step++) {
    const touching = joins.filter(({ from, to }) => close.has(from) || close.has(to));
    close = new Set(touching.flatMap(({ from, to }) => [from, to]));
  }
  const { x, y, width, height } = boxes[room];
  let nearest: number | undefined;
  let shortest = LONGEST_SHORTCUT_NODES + 1;
  boxes.forEach((box, other) => {
    if (room === goal || other === goal || close.has(other)) return;
    const gap =
      Math.max(0, box.x - x - width, x - box.x - box.width) +
      Math.max(0, box.y - y - height, y - box.y - box.height);
    if (gap < shortest && rooms[other].zone === rooms[room].zone)
      [nearest, shortest] = [other, gap];
  });
  return nearest;
}
