import fc from 'fast-check';
import { parseEasing } from '../../src/engine/animation/easing.js';
import { expect, expectClose } from '../support/index.js';

/** The browser's own answer. */
function browserEasing(easing, progress) {
  const animation = new Animation(new KeyframeEffect(null, null, { duration: 1000, easing, fill: 'both' }));
  animation.currentTime = progress * 1000;
  return animation.effect.getComputedTiming().progress;
}

const EASINGS = [
  'linear',
  'ease',
  'ease-in',
  'EASE-OUT',
  'ease-in-out',
  'step-start',
  'step-end',
  'cubic-bezier(.3, -0.8, .6, 1.9)',
  'cubic-bezier(1,0,0.2,1)',
  'steps(4)',
  'steps(4, start)',
  'steps(3, jump-none)',
  'steps(3, jump-both)',
  'linear(0, 0.25, 1)',
  'linear(0, 0.25 75%, 1)',
  'linear(0, 0.25 25% 75%, 1)',
  'linear(0 20%, 1.5, 60% 0.5, 0.2 40%, 1 90%)',
];

describe('easings', () => {
  for (const text of EASINGS) {
    it(`${text} is the browser's`, () => {
      const easing = parseEasing(text);
      for (let i = 0; i <= 16; i++) expectClose(easing(i / 16), browserEasing(text, i / 16), 1e-4);
    });
  }

  it('pass through the points of any Bézier curve', () => {
    const tenths = (min, max) => fc.integer({ min, max }).map((count) => count / 10);
    const along = (a, b, t) => 3 * a * t * (1 - t) ** 2 + 3 * b * t * t * (1 - t) + t ** 3;
    const curve = fc.tuple(tenths(0, 10), tenths(-10, 20), tenths(0, 10), tenths(-10, 20));
    for (const [x1, y1, x2, y2] of fc.sample(curve, { seed: 3, numRuns: 60 })) {
      const easing = parseEasing(`cubic-bezier(${x1}, ${y1}, ${x2}, ${y2})`);
      const places = Array.from({ length: 200 }, (_, i) => (i + 0.5) / 200);
      expectClose(
        places.map((t) => easing(along(x1, x2, t))),
        places.map((t) => along(y1, y2, t)),
        1e-7,
      );
    }
  });

  it('refuse what the browser refuses', () => {
    for (const text of [
      '',
      'bounce',
      'constructor',
      'steps(0)',
      'steps(1.5)',
      'steps(1, jump-none)',
      'steps(2, up)',
      'cubic-bezier(2, 0, 1, 1)',
      'cubic-bezier(0, 0, 1)',
      'linear()',
      'linear(0, 1 2)',
      'linear(0,, 1)',
    ]) {
      expect(CSS.supports('transition-timing-function', text), text).to.equal(false);
      expect(parseEasing(text), text).to.equal(undefined);
    }
  });

  it('are refused or finite when mutated', () => {
    const edit = fc.tuple(fc.nat(40), fc.nat(3), fc.constantFrom(...'0159.,-%() e', '1e999', ''));
    const property = fc.property(
      fc.constantFrom(...EASINGS),
      fc.array(edit, { maxLength: 3 }),
      (text, edits) => {
        for (const [at, cut, put] of edits) text = text.slice(0, at) + put + text.slice(at + cut);
        const easing = parseEasing(text);
        return !easing || [0, 0.3, 1].map(easing).every(Number.isFinite);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
