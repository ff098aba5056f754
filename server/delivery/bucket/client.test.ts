import { expect, test } from 'vitest';
import { bucketUrl, signRequest } from './client.ts';

// The examples in Amazon's description of Signature Version 4 for S3. Nothing is sent.
const example = {
  bucket: 'examplebucket',
  region: 'us-east-1',
  accessKeyId: 'AKIAIOSFODNN7EXAMPLE',
  secretAccessKey: 'wJalrXUtnFEMI/K7MDENG/bPxRfiCYEXAMPLEKEY',
};

test.each([
  [
    { method: 'GET', key: 'test.txt', headers: { range: 'bytes=0-9' } },
    'f0e8bdb87c964420e857bd35b5d6ed310bd44f0170aba48dd91039c6036bdb41',
  ],
  [
    {
      method: 'PUT',
      key: 'test$file.text',
      headers: {
        date: 'Fri, 24 May 2013 00:00:00 GMT',
        'x-amz-storage-class': 'REDUCED_REDUNDANCY',
      },
      body: Buffer.from('Welcome to Amazon S3.'),
    },
    '98ad721746da40c64f1a55b78f14c238d841ea1380cd77a1b5971af0ece108bd',
  ],
])('a request is signed as in the published example: %#', async (request, signature) => {
  const { headers } = await signRequest(example, request, new Date('2013-05-24T00:00:00Z'));

  expect(headers.get('authorization').split('Signature=')[1]).toBe(signature);
});

test.each([
  [{ bucket: 'texts', region: 'eu-west-1' }, 'https://texts.s3.eu-west-1.amazonaws.com'],
  [{ bucket: 'a.b', region: 'eu-west-1' }, 'https://s3.eu-west-1.amazonaws.com/a.b'],
  [{ bucket: 'texts', endpoint: 'https://s3.example.org' }, 'https://s3.example.org/texts'],
])('the bucket %o is at %s', (settings, url) => {
  expect(bucketUrl(settings)).toBe(url);
});
