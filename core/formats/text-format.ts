import { decodeText, encodeText, plainUtf8 } from './encoding.ts';
import type { Format } from './format.ts';

/** Gives a format that works on strings the shared decoding. A file keeps its encoding. */
export function textFormat(format: Format<string>, legacy?: 'latin1'): Format {
  const { recognizes } = format;
  const decode = (bytes: Uint8Array) => decodeText(bytes, legacy);
  return {
    ...format,
    recognizes: recognizes && ((bytes, path) => recognizes(decode(bytes).text, path)),
    read: (bytes, context) => format.read(decode(bytes).text, context),
    async write(sections, context) {
      const layout = context.layout && decode(context.layout);
      const model = context.model && decode(context.model);
      const { content, losses } = await format.write(sections, {
        ...context,
        layout: layout?.text,
        model: model?.text,
      });
      return { content: encodeText(content, layout?.encoding ?? plainUtf8), losses };
    },
  };
}
