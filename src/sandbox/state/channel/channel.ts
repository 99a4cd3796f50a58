import { Feed } from './feed.js';
import { Messages } from './messages.js';
import { Objects } from './objects.js';
import { Presence } from './presence.js';

export class Channel extends Feed {
  readonly messages = new Messages(this);
  readonly presence = new Presence(this);
  readonly objects = new Objects(this);
}
