// The current API's enums, as values that a spec can hold.
import { perApi } from '../idl/api.js';
import { currentApi } from '../idl/current.js';
import { foldConstant } from '../idl/names.js';
import { EnumValue } from '../values/value.js';

/** The name of an enum. */
export type EnumType = string;

/** Each member exists once. */
const valuesOf = perApi(({ model }) => {
  const byType = new Map<string, EnumValue[]>();
  const byTypeAndName = new Map<string, EnumValue>();
  const byBareName = new Map<string, EnumValue>();
  // A bare name that several enums share takes the first code that it has, and an action's first.
  const isAction = ({ name }: { name: string }): number => Number(name === 'ProtocolMessageAction');
  for (const { name: type, members } of model.enums.toSorted((a, b) => isAction(b) - isAction(a))) {
    const names = members.map(({ name }) => name);
    const values = members.map(
      ({ name, code, text }) => new EnumValue(type, name, code, text, names),
    );
    byType.set(type, values);
    for (const value of values) {
      const key = foldConstant(value.name);
      const earlier = byBareName.get(key);
      byTypeAndName.set(`${type}.${key}`, value);
      byBareName.set(
        key,
        earlier ? new EnumValue(null, value.name, earlier.code ?? value.code) : value,
      );
    }
  }
  return { byType, byTypeAndName, byBareName };
});

/** In order of definition. None if there is no such enum. */
export function enumMembers(type: string): readonly EnumValue[] {
  const api = currentApi();
  return valuesOf(api).byType.get(api.canonical(type)) ?? [];
}

/** A member by name, ignoring letter case, dots and underscores. */
export function enumMember(type: string, name: string): EnumValue | undefined {
  const api = currentApi();
  return valuesOf(api).byTypeAndName.get(`${api.canonical(type)}.${foldConstant(name)}`);
}

export function enumByCode(type: string, code: number): EnumValue | undefined {
  return enumMembers(type).find((member) => member.code === code);
}

/** A member written without its enum, such as `ATTACHED`. Its type is null if several share it. */
export function bareEnum(name: string): EnumValue | undefined {
  return valuesOf(currentApi()).byBareName.get(foldConstant(name));
}
