module.exports = { presets: ['@presetkit/karma'], webpack: require('./modules') };
