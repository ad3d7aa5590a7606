// A limit may be raised. Its probe then meets no limit, and must see what is given here in place of its recording.
const NO_MESSAGE = (words) => ({ lacks: words, message: null });

module.exports = {
  'v1 limits: a program over 64 KiB': NO_MESSAGE('64 KiB'),
  'v1 limits: an integer of 2^60': { step: 100, names: NO_MESSAGE('2^60') },
};
