import { acceptances, metropolis } from '../search/acceptance'
import { geometric, schedules } from '../search/schedules'
import type { SettingSpec } from './common/settings'

function moveCount(id: SettingSpec['id'], label: string, help: string): SettingSpec {
  return { id, label, help, kind: 'integer', least: 1 }
}

export const annealSettings: readonly SettingSpec[] = [
  {
    id: 'schedule',
    label: 'Schedule',
    help: 'How the temperature falls. Geometric fits itself to the length of the run.',
    kind: 'choice',
    choices: schedules.map(({ id, label }) => ({ id, label })),
    default: geometric.id,
  },
  {
    id: 'tmax',
    label: 'Tmax',
    help: 'The starting temperature: about the loss of score that a move may still risk.',
    kind: 'number',
    above: 0,
  },
  {
    id: 'tmin',
    label: 'Tmin',
    help: 'The lowest temperature. No schedule cools below it.',
    kind: 'number',
    above: 0,
  },
  {
    id: 'factor',
    label: 'Cooling factor',
    help: 'What the exponential schedule multiplies the temperature by at each step.',
    kind: 'number',
    default: 0.999,
    above: 0,
    most: 1,
  },
  {
    ...moveCount('samples', 'Samples', 'How many moves are tried at each temperature.'),
    default: 100,
  },
  {
    id: 'moveSize',
    label: 'Move size',
    help: 'How many tiles a building may hop at Tmax. Hops shorten as it cools.',
    kind: 'integer',
    default: 3,
    least: 1,
    most: 1000,
  },
  {
    id: 'acceptance',
    label: 'Acceptance',
    help: 'The rule for taking a worse move. Logistic takes fewer of them.',
    kind: 'choice',
    choices: acceptances.map(({ id, label }) => ({ id, label })),
    default: metropolis.id,
  },
  {
    id: 'autoTune',
    label: 'Auto-tune',
    help: 'Try the map first, to measure whichever of Tmax and Tmin you have not set.',
    kind: 'switch',
    default: false,
  },
  moveCount('reheatEvery', 'Reheat every', 'Go back to Tmax each time this many moves are tried.'),
  moveCount(
    'reheatNoAccept',
    'Reheat when frozen',
    'Go back to Tmax after this many moves in a row are refused.',
  ),
  moveCount(
    'reheatNoBest',
    'Reheat when stuck',
    'Go back to Tmax after this many moves with no new best.',
  ),
  moveCount('stopNoAccept', 'Stop when frozen', 'Stop after this many moves in a row are refused.'),
  moveCount('stopNoBest', 'Stop when stuck', 'Stop after this many moves with no new best.'),
  {
    id: 'stopAtTmin',
    label: 'Stop at Tmin',
    help: 'Stop as soon as the temperature has fallen to Tmin.',
    kind: 'switch',
    default: false,
  },
]
