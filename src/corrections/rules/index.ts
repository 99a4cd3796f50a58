import type { Rule } from '../rule.js';
import { ackCount } from './ack-count.js';
import { answerClose } from './answer-close.js';
import { bearerEitherForm } from './bearer-either-form.js';
import { channelOccupancy } from './channel-occupancy.js';
import { connectionDetails } from './connection-details.js';
import { deltaUtf8Step } from './delta-utf8-step.js';
import { errorFields } from './error-fields.js';
import { installMock } from './install-mock.js';
import { invalidOptionsCode } from './invalid-options-code.js';
import { keyParts } from './key-parts.js';
import { loneMessage } from './lone-message.js';
import { modesAsFlags } from './modes-as-flags.js';
import { relativeLink } from './relative-link.js';
import { requestVersion } from './request-version.js';
import { resAsList } from './res-as-list.js';
import { timeAsList } from './time-as-list.js';
import { timeMock } from './time-mock.js';
import { tokenIssued } from './token-issued.js';
import { wildcardClientId } from './wildcard-client-id.js';

/** Where two rules edit one place, the earlier goes first. */
export const RULES: readonly Rule[] = [
  wildcardClientId,
  ackCount,
  answerClose,
  bearerEitherForm,
  channelOccupancy,
  connectionDetails,
  deltaUtf8Step,
  errorFields,
  installMock,
  invalidOptionsCode,
  keyParts,
  loneMessage,
  modesAsFlags,
  relativeLink,
  requestVersion,
  resAsList,
  timeAsList,
  timeMock,
  tokenIssued,
];
