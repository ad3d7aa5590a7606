module.exports = {
  links: require('./links'),
  members: require('./members'),
  limits: require('./limits'),
  messages: require('./messages'),
  decks: require('./decks'),
};
