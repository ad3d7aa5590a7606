// A probe uses the build as docs/reference.md says that it may, and returns what it saw as plain data.
// Each group's results from the released build are in recorded/, in a file of the group's name.
module.exports = {
  links: require('./links'),
  members: require('./members'),
  limits: require('./limits'),
  messages: require('./messages'),
  decks: require('./decks'),
};
