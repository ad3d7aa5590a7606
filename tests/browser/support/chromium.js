const { chromium } = require('playwright-core');
const { find } = require('./find');

const QUIET = ['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync'];

const launch = (args = []) => chromium.launch({ executablePath: find('chromium'), args: [...QUIET, ...args] });

module.exports = { launch };
