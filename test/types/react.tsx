import { createRef } from 'react';
import type { Box3D, SceneView } from 'scene-elements';
import 'scene-elements/react';

export const right = (
  <scene-view ref={createRef<SceneView>()} className="hero" style={{ height: 200 }} tone-mapping="aces">
    <box-3d
      key="a"
      cornerRadius={0.1}
      corner-radius="0.1"
      tabIndex={0}
      onclick={(event) => event.hit?.distance}
    />
    <model-3d onload={(event) => event.currentTarget.animations} onfinish={() => {}} />
  </scene-view>
);

export const wrong = [
  // @ts-expect-error A box has no radius.
  <box-3d radius={1} />,
  // @ts-expect-error A position is no flag.
  <box-3d position={true} />,
  // @ts-expect-error A hyphenated name is checked too.
  <box-3d corner-radius={[1]} />,
  // @ts-expect-error There is no such keyword.
  <scene-view tone-mapping="filmic" />,
  // @ts-expect-error The ref is for another tag.
  <scene-view ref={createRef<Box3D>()} />,
  // @ts-expect-error React would never call it.
  <model-3d onLoad={() => {}} />,
  // @ts-expect-error An update carries the scene.
  <scene-view onupdate={(event) => event.time} />,
  // @ts-expect-error There is no such tag.
  <cube-3d />,
];
