import { Stage } from 'konva/lib/Stage';
import type { Scene, Shape } from '../../shared/picture/scene';
import type { Placement } from './camera.svelte';
import type { Box, Size } from './paint';
import { Sheet } from './sheet';

const CLEAR = '#00000000';

/** A Konva stage of three sheets, so that what changes often never redraws what does not. */
export class Surface {
  private readonly stage: Stage;
  private readonly sheets = { scene: new Sheet(), shapes: new Sheet(), preview: new Sheet() };
  private box: Box = { x: 0, y: 0, width: 1, height: 1 };

  constructor(container: HTMLDivElement) {
    this.stage = new Stage({ container, width: 1, height: 1, listening: false });
    for (const { layer } of Object.values(this.sheets)) this.stage.add(layer);
  }

  place({ x, y, scale }: Placement, { width, height }: Size): void {
    const visible = { x: -x / scale, y: -y / scale, width: width / scale, height: height / scale };
    for (const sheet of Object.values(this.sheets)) sheet.look(visible, scale);
    this.stage.setAttrs({ x, y, scaleX: scale, scaleY: scale });
    if (width !== this.stage.width() || height !== this.stage.height())
      this.stage.size({ width, height });
  }

  showScene(scene: Scene): void {
    this.box = scene.box;
    this.sheets.scene.show(scene);
  }

  /** Above the scene. The preview lies above the other shapes. */
  showShapes(shapes: Shape[], sheet: 'shapes' | 'preview' = 'shapes'): void {
    this.sheets[sheet].show({ box: this.box, background: CLEAR, shapes });
  }

  destroy(): void {
    for (const sheet of Object.values(this.sheets)) sheet.stop();
    this.stage.destroy();
  }
}
