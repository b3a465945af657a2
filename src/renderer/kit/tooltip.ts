import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

const DELAY_MILLISECONDS = 400;
const GAP = 6;

/** One bubble serves the whole page. As a popover it shows above dialogs too. */
const bubble = Object.assign(document.createElement('div'), {
  className: 'tooltip',
  popover: 'manual',
  ariaHidden: 'true',
});
let owner: HTMLElement | undefined;
let timer: number | undefined;

function show(element: HTMLElement, text: string): void {
  bubble.textContent = text;
  bubble.style.left = '0';
  document.body.append(bubble);
  bubble.showPopover();
  const { left, width, top, bottom } = element.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = bubble;
  const x = Math.min(left + (width - offsetWidth) / 2, innerWidth - offsetWidth - GAP);
  const fitsBelow = bottom + offsetHeight + 2 * GAP < innerHeight;
  bubble.style.left = `${Math.max(GAP, x)}px`;
  bubble.style.top = `${fitsBelow ? bottom + GAP : top - offsetHeight - GAP}px`;
}

/** Explains an element on hover and on keyboard focus: `{@attach tooltip('…')}`. */
export function tooltip(text: string | undefined): Attachment<HTMLElement> {
  return (element) => {
    if (!text) return;
    const begin = () => {
      clearTimeout(timer);
      owner = element;
      timer = window.setTimeout(() => show(element, text), DELAY_MILLISECONDS);
    };
    const end = () => {
      if (owner !== element) return;
      clearTimeout(timer);
      bubble.remove();
    };
    const listeners = [
      on(element, 'pointerenter', begin),
      on(
        element,
        'focusin',
        () => element.matches(':focus-visible, :has(:focus-visible)') && begin(),
      ),
      ...['pointerleave', 'pointerdown', 'focusout', 'keydown'].map((type) =>
        on(element, type, end),
      ),
    ];
    return () => {
      end();
      for (const remove of listeners) remove();
    };
  };
}
