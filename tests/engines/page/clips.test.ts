import { test } from 'vitest';
import { expectAlphaClip, expectRecording, expectWalk, fixture } from '../../support/clips.ts';

test.each(['walk.gif', 'walk.webp', 'walk.png'])('%s plays', expectWalk);

test.each(['alpha-vp8.webm', 'alpha-vp9.webm'])('%s keeps its alpha', expectAlphaClip);

test('a WebM with no duration shows the right frames', () =>
  expectRecording(fixture('no-duration.webm')));
