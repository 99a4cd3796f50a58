import { createCipheriv } from 'node:crypto';
import { runCases } from './run-cases.js';

const [key, iv] = [Buffer.alloc(32, 7), Buffer.alloc(16, 9)];
const cipher = createCipheriv('aes-256-cbc', key, iv);
const encrypted = Buffer.concat([iv, cipher.update('ahoy'), cipher.final()]).toString('base64');
const fixture = {
  algorithm: 'aes',
  mode: 'cbc',
  key: key.toString('base64'),
  iv: iv.toString('base64'),
};

const publishingWith = (params: string) => `
book = load_fixtures("cipher.json")
http = MockHttpClient(onRequest: (req) => req.respond_with(201, {}))
install_mock(http)
client = Rest(options: ClientOptions(key: "a.b:c", useBinaryProtocol: false))
${params}
AWAIT client.channels.get("hold", ChannelOptions(cipher: params)).publish("n", "ahoy")
ASSERT parse_json(http.captured_requests[0].body)[0].data == "${encrypted}"`;

runCases(
  {
    'set_fixed_iv fixes what is sent': publishingWith(`
params = Crypto.getDefaultParams(CipherParamOptions(key: book.key))
set_fixed_iv(params, base64_decode(book.iv))`),
    "so do a fixture's parameters": publishingWith('params = fixture_cipher_params(book)'),
    'so does an iv among the fields': publishingWith(`
params = CipherParams(algorithm: "aes", mode: "cbc", keyLength: 256, key: base64_decode(book.key), iv: base64_decode(book.iv))`),
    'fixture_data undoes each encoding': `
ASSERT fixture_data({data: "WzFd", encoding: "json/utf-8/base64"}) == [1]
ASSERT fixture_data({data: "Bw==", encoding: "base64"}) == bytes([7])
ASSERT fixture_data({data: "salt"}) == "salt"`,
    'fixture_data does not decrypt': [
      'ASSERT fixture_data({data: "Bw==", encoding: "cipher+aes-128-cbc/base64"}) != 1',
      'invalid',
      /cannot undo the encoding cipher/,
    ],
  },
  { files: { 'uts/cipher.json': JSON.stringify(fixture) } },
);
