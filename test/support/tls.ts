import { generateKeyPairSync, randomBytes, sign, X509Certificate } from 'node:crypto';

const DAY_MS = 24 * 60 * 60 * 1000;

/**
 * A new self-signed certificate for localhost, 127.0.0.1 and ::1, and its key, in PEM. Give the
 * pair to `https.createServer`, and write `cert` to the file that NODE_EXTRA_CA_CERTS names.
 */
export function localhostCertificate() {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'prime256v1' });
  const ecdsaWithSha256 = sequence(oid('2a8648ce3d040302'));
  const commonName = sequence(oid('550403'), der(0x0c, Buffer.from('uts-runner test')));
  const name = sequence(der(0x31, commonName));
  const altNames = sequence(
    der(0x82, Buffer.from('localhost')),
    der(0x87, hex('7f000001')),
    der(0x87, hex('1'.padStart(32, '0'))),
  );
  const version3 = der(0xa0, der(0x02, hex('02')));
  const serial = der(0x02, hex('01'), randomBytes(8));
  const body = sequence(
    version3,
    serial,
    ecdsaWithSha256,
    name,
    sequence(time(Date.now() - DAY_MS), time(Date.now() + DAY_MS)),
    name,
    publicKey.export({ type: 'spki', format: 'der' }),
    der(0xa3, sequence(sequence(oid('551d11'), der(0x04, altNames)))),
  );
  const signature = der(0x03, hex('00'), sign('sha256', body, privateKey));
  return {
    cert: new X509Certificate(sequence(body, ecdsaWithSha256, signature)).toString(),
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }).toString(),
  };
}

function der(tag: number, ...parts: Buffer[]) {
  const content = Buffer.concat(parts);
  const size = content.length;
  const length =
    size < 0x80 ? [size] : size < 0x100 ? [0x81, size] : [0x82, size >> 8, size & 0xff];
  return Buffer.concat([Buffer.from([tag, ...length]), content]);
}

const hex = (digits: string) => Buffer.from(digits, 'hex');
const sequence = (...parts: Buffer[]) => der(0x30, ...parts);
const oid = (digits: string) => der(0x06, hex(digits));
const time = (ms: number) =>
  der(0x17, Buffer.from(`${new Date(ms).toISOString().replace(/\D/g, '').slice(2, 14)}Z`));
