export type Scroll = Pick<WheelEvent, 'deltaX' | 'deltaY' | 'deltaMode' | 'timeStamp'> & {
  /** Not standard, but where it exists a wheel's notch makes it a multiple of 120. */
  wheelDeltaY?: number;
};

const NOTCH = 120;
const SMALLEST_NOTCH = 50;
const GESTURE_GAP_MS = 300;

/** Browsers do not say which device scrolled, so the first event of each run of them decides. */
export function wheelDetector(): (scroll: Scroll) => boolean {
  let [isWheel, lastTime] = [true, -Infinity];
  return ({ deltaMode, deltaX, deltaY, wheelDeltaY, timeStamp }) => {
    if (timeStamp - lastTime > GESTURE_GAP_MS) {
      const isNotch = !!wheelDeltaY && wheelDeltaY % NOTCH === 0;
      isWheel =
        deltaMode !== 0 || (deltaX === 0 && (isNotch || Math.abs(deltaY) >= SMALLEST_NOTCH));
    }
    lastTime = timeStamp;
    return isWheel;
  };
}
