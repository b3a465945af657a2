import { markerRadius, markerShapes, markersOf } from '../../shared/picture/markers';
import type { StageLayer } from '../extensions';

export const markers: StageLayer = {
  id: 'markers',
  order: 80,
  place: 'canvas',
  shapes: ({ view: { maze, palette } }) =>
    markersOf(maze).flatMap((marker) =>
      markerShapes(marker, maze.grid.centre(marker.cell), markerRadius(maze), palette),
    ),
};
