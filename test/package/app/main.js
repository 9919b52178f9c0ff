import { LitElement } from 'lit';
import { SceneView } from 'scene-elements';

window.sharesLit = SceneView.prototype instanceof LitElement;
