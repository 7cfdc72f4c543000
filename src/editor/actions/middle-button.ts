/** On Linux the middle button pastes, but here it pans. Each browser pastes at another moment. */
import { camera } from '../state/camera.svelte.ts';
import { isTyping } from '../ui/keys.ts';

const MIDDLE = { button: 1, buttons: 4 };

/** Gives its clean-up. Text fields outside the canvas still take such a paste. */
export function refuseMiddlePaste(): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let isPanning = false;

  const onPress = ({ button, target }: MouseEvent): void => {
    const isOnCanvas = !!camera.pane?.contains(target as Node);
    isPanning = button === MIDDLE.button && (isOnCanvas || !isTyping(target));
  };
  // A second button gives no `pointerdown`, and a cancelled `pointerdown` no `mousedown`.
  addEventListener('pointerdown', onPress, options);
  addEventListener('mousedown', onPress, options);
  addEventListener(
    'mousemove',
    (move) => (isPanning &&= !!(move.buttons & MIDDLE.buttons)),
    options,
  );
  addEventListener('keydown', ({ repeat }) => (isPanning &&= repeat), options);
  addEventListener(
    'paste',
    (event) => {
      if (!isPanning) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    },
    options,
  );
  return () => listening.abort();
}
