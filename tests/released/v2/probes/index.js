// These probes read no markup and no sentence of the screen, since neither is promised.
module.exports = {
  links: require('./links'),
  steps: require('./steps'),
  members: require('./members'),
  limits: require('./limits'),
  proof: require('./proof'),
  messages: require('./messages'),
  decks: require('./decks'),
};
