// Each released format has a folder with its probes, its recordings and a program that uses its types.
// A probe uses the build as the manual allows, and returns what it saw as plain data. The results of a group of probes
// are in recorded/, in a file that has the group's name.
module.exports = {
  v1: { commit: 'e92d461', groups: require('./v1/probes') },
  v2: { commit: '7901ae6', groups: require('./v2/probes') },
};
