import { useCallback, useRef, useState } from 'react';
import 'scene-elements';
import type { SceneUpdateEvent, SceneView, Sphere3D } from 'scene-elements';
import 'scene-elements/react';
import { BOXES, NOT_A_MODEL, placeOf } from '../shelf';

/** React sends no arrays from the server, and hydrates no `onupdate`: hence text, and a ref. */
export function App({ fromServer = false }) {
  const [boxes, setBoxes] = useState(BOXES);
  const [styled, setStyled] = useState(true);
  const [broken, setBroken] = useState(false);
  const [said, say] = useState('');
  const [time, setTime] = useState(0);
  const ball = useRef<Sphere3D>(null);
  const showTime = useCallback((event: SceneUpdateEvent) => setTime(event.scene.elapsedTime), []);
  const listen = useCallback(
    (view: SceneView) => {
      view.addEventListener('update', showTime);
      return () => view.removeEventListener('update', showTime);
    },
    [showTime],
  );
  return (
    <>
      <scene-view paused pixel-ratio={1} {...(fromServer ? { ref: listen } : { onupdate: showTime })}>
        <orthographic-camera size="2" />
        <group-3d name="shelf" position="0 -0.5 0">
          {boxes.map((color, index) => (
            <box-3d
              key={color}
              name={color}
              color={color}
              unlit
              position={fromServer ? placeOf(index).join(' ') : placeOf(index)}
              scale={0.5}
              onClick={(event) => say(`clicked ${event.nativeEvent.hit?.entity.name}`)}
            />
          ))}
        </group-3d>
        <sphere-3d
          ref={ball}
          name="ball"
          position={styled ? '0 0.5 0' : undefined}
          radius={styled ? 0.25 : undefined}
          color={styled ? 'yellow' : undefined}
          unlit={styled ? true : undefined}
          spin-axis={styled ? 'x' : undefined}
        />
        {broken && (
          <model-3d
            name="broken"
            src={NOT_A_MODEL}
            onerror={(event) => {
              event.preventDefault();
              say(`failed with ${event.error.code}`);
            }}
          />
        )}
      </scene-view>
      <button onClick={() => setBoxes([...boxes].reverse())}>Reverse</button>
      <button onClick={() => setBoxes(boxes.slice(1))}>Drop</button>
      <button onClick={() => setStyled(!styled)}>Style</button>
      <button onClick={() => setBroken(!broken)}>Break</button>
      <button onClick={() => say(`ref to ${ball.current?.entity.name}`)}>Ref</button>
      <output>{said}</output>
      <time>{time}</time>
    </>
  );
}
