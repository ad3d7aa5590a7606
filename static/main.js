// Publishes the element and the plugin. A second copy of the script leaves the first alone.
/* global QueenLayersElement, revealPlugin */

if (!customElements.get('queen-layers')) {
  Object.assign(window, { QueenLayers: { reveal: revealPlugin } });
  customElements.define('queen-layers', QueenLayersElement);
}
