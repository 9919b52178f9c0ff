import type { Triple } from '../../math/math.js';
import { positionOf } from './rigid-pose.js';
import type { Simulation } from './simulation.js';
import type { Solid } from './solid.js';
import { STEP } from './time-step.js';

/** Rapier lets a body sleep after two slow seconds, so each is looked at well within that. */
export const STEPS_BETWEEN_CHECKS = 20;

/** A body is at rest below these: its own size, and radians, in a second. */
const RESTING_SPEED = 0.02;
const RESTING_SPIN = 0.03;
/** Metres from the origin, in the direction of gravity. What has fallen so far is lost, and must not keep the frames coming. */
const LOST = 10_000;

/** For Rapier, anything under 0.4 m/s is slow, which would stop a gentle swing in mid-air. */
export function checkSleep({ pose, previousPose, size, rigidBody, body }: Solid): void {
  const change = (i: number): number => pose[i] - previousPose[i];
  const speed = Math.hypot(change(0), change(1), change(2)) / STEP;
  const spin = (2 * Math.hypot(change(3), change(4), change(5), change(6))) / STEP;
  if (distanceFallen(positionOf(pose), body.simulation) > LOST) rigidBody.sleep();
  else if (speed > RESTING_SPEED * Math.min(size, 1) || spin > RESTING_SPIN) rigidBody.wakeUp();
}

function distanceFallen(position: Triple, simulation: Simulation): number {
  const { x, y, z } = simulation.toRapier(position);
  const { gravity } = simulation.world;
  return (x * gravity.x + y * gravity.y + z * gravity.z) / (Math.hypot(gravity.x, gravity.y, gravity.z) || 1);
}
