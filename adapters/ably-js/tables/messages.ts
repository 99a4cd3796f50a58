import { Dict, EnumValue, type Value } from '../../../src/values/value.js';
import { enumMember } from '../../../src/adapter/enums.js';
import type { Member, Table, TypeMapping } from '../mapping.js';
import { apply, read } from '../native.js';

/** Message, PresenceMessage and Annotation, which the SDK encodes and decodes alike. */
function messageType(name: string, actions: string): TypeMapping {
  // On the wire a member of an enum is its code. Text stays text.
  const wire = (json: Value): Value => {
    if (Array.isArray(json)) return json.map(wire);
    const action = json instanceof Dict ? json.get('action') : null;
    if (!(json instanceof Dict && action instanceof EnumValue)) return json;
    return new Dict([...json, ['action', enumMember(actions, action.name)?.code ?? action]]);
  };
  const decode = (method: string): Member => ({
    path: `Realtime.${name}.${method}`,
    takes: [(json, bridge) => bridge.toSdk(wire(json)), 'ChannelOptions'],
  });
  const encode: Member = {
    async call(message, [options]) {
      const encoded = await apply(message, 'encode', [{}]);
      // The SDK's toJSON takes an argument to mean that JSON.stringify is its caller.
      return apply(encoded, 'toJSON', read(options, 'useBinaryProtocol') ? [] : ['']);
    },
  };
  return {
    classes: [name],
    build: (fields, { sdk }) => apply(sdk.exports, `Realtime.${name}.fromValues`, [fields]),
    members: { toJson: encode, toMap: encode },
    statics: {
      fromEncoded: decode('fromEncoded'),
      fromEncodedArray: decode('fromEncodedArray'),
      fromJson: decode('fromEncoded'),
      fromMap: decode('fromEncoded'),
    },
  };
}

const SUMMARIES = ['Distinct', 'Unique', 'Multiple', 'Flag', 'Total'];
const NO_SIZE = 'it measures messages only as it publishes them';

export const messages: Table = {
  types: {
    Message: messageType('Message', 'MessageAction'),
    PresenceMessage: messageType('PresenceMessage', 'PresenceAction'),
    Annotation: messageType('Annotation', 'AnnotationAction'),
  },
  lacks: {
    'MessageOperation.toJson': 'it has no such class, and takes a plain object as it is',
    'Message.size': NO_SIZE,
    'PresenceMessage.size': NO_SIZE,
    'PresenceMessage.memberKey': 'only its presence map forms the key',
    ...Object.fromEntries(
      SUMMARIES.map((kind) => [`Message.summary${kind}V1`, 'its summaries are plain objects']),
    ),
  },
};
