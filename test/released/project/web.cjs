module.exports = ({ tls }) => ({
  port: tls ? 443 : 80,
  hosts: ['web'],
  old: 1,
  format: (text) => text.trim(),
});
