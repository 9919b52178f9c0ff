import 'scene-elements/solid';

export const right = (
  <scene-view
    class="hero"
    tone-mapping="aces"
    ref={(view) => view.ready}
    onUpdate={(event) => event.scene.roots}
  >
    <box-3d position="1 2 3" prop:spinAxis={[0, 1, 0]} onClick={(event) => event.hit?.distance} />
  </scene-view>
);

export const wrong = [
  // @ts-expect-error A box has no radius.
  <box-3d radius={1} />,
  // @ts-expect-error A position is no flag.
  <box-3d prop:position={true} />,
  // @ts-expect-error Solid would write it in lower case.
  <box-3d cornerRadius={1} />,
  // @ts-expect-error There is no such keyword.
  <scene-view tone-mapping="filmic" />,
];
