import type { Sdk } from '../../adapter/sdk.js';
import { positional, type Value } from '../../values/value.js';
import { Mock } from './installation.js';

/** `MockNetworkListener`. The system's network events pass no wire, so the adapter raises them. */
export class NetworkListenerMock extends Mock {
  constructor(private readonly sdk: Sdk) {
    super('MockNetworkListener', {
      methods: {
        simulate_network_lost: ['', () => this.tell('networkLost')],
        simulate_network_available: ['', () => this.tell('networkAvailable')],
      },
    });
  }

  install(): void {
    this.tell('install');
  }

  private tell(member: string): Value {
    return this.sdk.callStatic('NetworkListener', member, positional());
  }
}
