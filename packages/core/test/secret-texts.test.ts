import { SecretNames } from '../src/secrets/names';
import { SecretTexts } from '../src/secrets/secret-texts';

function mask(secrets, text, kind = 'message') {
  const texts = new SecretTexts();
  texts.add(() => secrets);
  return texts.mask(text, kind);
}

test.each([
  ["it's/a key", "a 'it''s/a key' b", "a '[secret]' b"],
  ["it's/a key", 'a "it\\u0027s\\/a key" b', 'a "[secret]" b'],
  ["it's/a key", 'a?k=it%27s%2fa+key&b', 'a?k=[secret]&b'],
  ["it's/a key", 'a it%2527s%252Fa%2520key b', 'a [secret] b'],
  ["it's/a key", 'a it&#39;s/a key b', 'a [secret] b'],
  ['100%41 \\n sure', 'a 100%41 \\\\n sure b', 'a [secret] b'],
  ['pässwört€', '%C3%A4 p%C3%A4ssw%C3%B6rt%E2%82%AC %C3%A4', '%C3%A4 [secret] %C3%A4'],
  ['open sesame', `Basic ${btoa('me:open sesame')}, a`, 'Basic [secret], a'],
  [
    'open sesame',
    'Unexpected token, "open sesa"... is not',
    'Unexpected token, "[secret]"... is not',
  ],
  ['open sesame', 'open sesamoid', 'open sesamoid'],
  ['pg://u:p%40ssword@h', 'password p@ssword refused', 'password [secret] refused'],
  ['secret', '[secret] secret', '[secret] [secret]'],
])('%s is masked in %s', (secret, text, masked) => {
  expect(mask([secret], text)).toBe(masked);
});

test('secrets that overlap are masked as one', () => {
  expect(mask(['abcdefgh', 'efghijkl'], '<abcdefghijkl>')).toBe('<[secret]>');
});

test.each([
  ['test', 'value', 'test'],
  ['latest', 'value', 'latest'],
  ['host:test', 'value', 'host:test'],
  ['pg://u:test@h', 'value', 'pg://u:[secret]@h'],
  ['Server=a;Pwd=test;', 'value', 'Server=a;Pwd=[secret];'],
  ['password', 'key', 'password'],
  ['password', 'value', '[secret]'],
])('a password that is a common word leaves %s as a %s usable', (text, kind, masked) => {
  expect(mask(['test', 'password'], text, kind)).toBe(masked);
});

test.each([
  ['port: 80', 'port: 80'],
  ['{ port: 80, tokne: abc }', '{ port: 80, tokne: [secret]'],
  ['port: 80 # was abc', 'port: 80 #[secret]'],
  ['url: pg://u:abc@h', 'url: pg://u:[secret]'],
  ['url: https://h:80/a', 'url: https://h:80/a'],
])('of the line %s a frame has %s', (line, shown) => {
  expect(new SecretNames(['token']).maskLine(line, String)).toBe(shown);
});
