/** Other machines have other H.264 encoders, whose streams take other paths through the header. */
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { tagAvcFrame } from '../../src/record/h264-tags.ts';

const START_CODE = '\0\0\x01';
const run = (command, line, input) =>
  execFileSync(command, `-v error ${line}`.split(' '), { input });

function retagged(stream, change = (unit) => unit) {
  const units = stream.toString('latin1').split(START_CODE).slice(1);
  return Buffer.concat(
    units.flatMap((text) => {
      const unit = change(Buffer.from(text.replace(/\0+$/, ''), 'latin1'));
      const framed = Buffer.concat([Buffer.alloc(4), unit]);
      framed.writeUInt32BE(unit.length);
      return [Buffer.from(START_CODE), tagAvcFrame(framed).subarray(4)];
    }),
  );
}

function expectTagged(stream, change) {
  const tagged = retagged(stream, change);
  const entries = 'frame=color_range,color_space,color_primaries,color_transfer';
  expect(String(run('ffprobe', `-show_entries ${entries} -of csv=p=0 -`, tagged))).toMatch(
    /^tv,smpte170m,bt709,iec61966-2-1/,
  );
  const samples = (input) => run('ffmpeg', '-i - -f rawvideo -', input);
  expect(samples(tagged).equals(samples(stream))).toBe(true);
}

const encoded = (options) =>
  run('ffmpeg', `-f lavfi -i testsrc=64x48:r=5:d=1 -pix_fmt yuv420p ${options} -f h264 -`);

test.each([
  '-profile:v baseline',
  '-profile:v high -colorspace bt709 -color_primaries bt709 -color_trc bt709',
  '-vf crop=50:38,setsar=101/100 -x264-params overscan=show:videoformat=pal',
  '-x264-params interlaced=1:nal-hrd=vbr:vbv-maxrate=900:vbv-bufsize=900',
  '-pix_fmt yuv444p',
])('a stream made with %s gets the tags, and keeps its samples', (options) => {
  expectTagged(encoded(options));
});

test('so does one that has no usability information', () => {
  // Baseline, level 1; one set of 4 × 3 macroblocks in decoding order; nothing more.
  const bits = ['1', '1', '011', '010', '0', '00100', '011', '1', '1', '0', '0', '1'].join('');
  const rest = bits.match(/.{1,8}/g).map((eight) => parseInt(eight.padEnd(8, '0'), 2));
  const bare = Buffer.from([0x67, 66, 0xc0, 10, ...rest]);
  expectTagged(encoded('-profile:v baseline -refs 1'), (unit) => (unit[0] === 0x67 ? bare : unit));
});
