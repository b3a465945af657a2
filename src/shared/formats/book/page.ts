// A page of the book, in points from its top left corner. The PDF and its preview both draw this.
import type { Area } from '../../maze/maze';
import type { Scene } from '../../picture/scene';

export interface Type {
  size: number;
  bold?: boolean;
  colour: string;
}

export interface Label extends Type {
  text: string;
  x: number;
  /** The baseline. */
  y: number;
  anchor: 'start' | 'middle' | 'end';
}

/** A scene's point p lies at `(x, y) + p * scale`. */
export interface Picture {
  scene: Scene;
  x: number;
  y: number;
  scale: number;
}

export interface Page {
  labels: Label[];
  pictures: Picture[];
  /** Filled rectangles. */
  rules: (Area & { colour: string })[];
}

export interface Book {
  width: number;
  height: number;
  /** Pages are laid out when they are asked for, so a long book is never in memory at once. */
  pages: (() => Page)[];
}

export type TextWidth = (text: string, type: Omit<Type, 'colour'>) => number;
