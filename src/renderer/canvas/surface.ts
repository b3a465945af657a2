import { Layer } from 'konva/lib/Layer';
import { Shape as KonvaShape } from 'konva/lib/Shape';
import { Stage } from 'konva/lib/Stage';
import type { Scene, Shape } from '../../shared/picture/scene';
import { inBackground } from './background';
import type { Placement } from './camera.svelte';
import { paintBitmap, paintShapes, weightOf, type Box, type Size } from './paint';

/** A scene with more coordinates than this is too slow to draw for every frame. */
const HEAVY_WEIGHT = 30_000;
const OVERVIEW_PIXELS = 1400;
const SETTLE_MILLISECONDS = 120;

interface Bitmap {
  canvas: HTMLCanvasElement;
  box: Box;
}

/**
 * A Konva stage of two nodes: a scene, and the shapes above it. A heavy scene is painted in the
 * background, and panning and zooming move those bitmaps until a sharp one is ready.
 */
export class Surface {
  private readonly stage: Stage;
  private readonly below = this.layerOf((context) => this.paintScene(context));
  private readonly above = this.layerOf((context) =>
    paintShapes(context, this.shapes, this.visible),
  );
  private scene: Scene | undefined;
  private shapes: readonly Shape[] = [];
  private heavy = false;
  private visible: Box = { x: 0, y: 0, width: 1, height: 1 };
  private overview: Bitmap | undefined;
  private sharp: Bitmap | undefined;
  private overviewOf: Scene | undefined;
  private cancelPainting: (() => void) | undefined;
  private timer: number | undefined;

  constructor(container: HTMLDivElement) {
    this.stage = new Stage({ container, width: 1, height: 1, listening: false });
    this.stage.add(this.below, this.above);
  }

  place({ x, y, scale }: Placement, { width, height }: Size): void {
    if (width !== this.stage.width() || height !== this.stage.height())
      this.stage.size({ width, height });
    this.stage.setAttrs({ x, y, scaleX: scale, scaleY: scale });
    this.visible = { x: -x / scale, y: -y / scale, width: width / scale, height: height / scale };
    this.repaint(SETTLE_MILLISECONDS);
  }

  showScene(scene: Scene): void {
    const { width, height } = this.scene?.box ?? {};
    this.scene = scene;
    this.heavy = weightOf(scene.shapes) > HEAVY_WEIGHT;
    if (!this.heavy || width !== scene.box.width || height !== scene.box.height) {
      this.overview = this.sharp = this.overviewOf = undefined;
    }
    this.repaint(0);
  }

  showShapes(shapes: readonly Shape[]): void {
    this.shapes = shapes;
    this.above.batchDraw();
  }

  destroy(): void {
    this.stopPainting();
    this.stage.destroy();
  }

  private layerOf(paint: (context: CanvasRenderingContext2D) => void): Layer {
    const node = new KonvaShape({ sceneFunc: (context) => paint(context._context) });
    return new Layer({ listening: false }).add(node);
  }

  private paintScene(context: CanvasRenderingContext2D): void {
    if (!this.heavy) return paintShapes(context, this.scene?.shapes ?? [], this.visible);
    for (const bitmap of [this.overview, this.sharp]) {
      if (!bitmap) continue;
      const { x, y, width, height } = bitmap.box;
      context.drawImage(bitmap.canvas, x, y, width, height);
    }
  }

  private stopPainting(): void {
    clearTimeout(this.timer);
    this.cancelPainting?.();
  }

  private repaint(delay: number): void {
    const { scene } = this;
    this.stopPainting();
    this.below.batchDraw();
    if (!scene || !this.heavy) return;
    this.timer = window.setTimeout(() => {
      this.cancelPainting = inBackground(this.paintBitmaps(scene), true);
    }, delay);
  }

  private *paintBitmaps(scene: Scene) {
    const box = this.visible;
    this.sharp = {
      box,
      canvas: yield* paintBitmap(scene, box, this.stage.scaleX() * devicePixelRatio),
    };
    this.below.batchDraw();
    if (this.overviewOf === scene) return;
    this.overview = undefined;
    const scale = OVERVIEW_PIXELS / Math.max(scene.box.width, scene.box.height);
    this.overview = { box: scene.box, canvas: yield* paintBitmap(scene, scene.box, scale) };
    this.overviewOf = scene;
  }
}
