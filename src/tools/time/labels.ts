// The words that pages put before a time, to say what happened then.
import { isZone } from './zone-names.js';

const WORDS = `
  published posted updated update upd modified edited revised created added released written
  submitted uploaded filed issued reviewed accessed retrieved sent received dated date
  publicado publicada actualizado actualizada atualizado atualizada publié modifié pubblicato
  aggiornato veröffentlicht aktualisiert erstellt gepubliceerd bijgewerkt publicerad uppdaterad
  opublikowano опубликовано обновлено`;

const KNOWN = WORDS.trim().split(/\s+/).concat('mis à jour');

const LABEL = new RegExp(
  `^(?:(?:last|first|originally|date|page|article|story|zuletzt) )?(?:${KNOWN.join('|')})` +
    '(?: (?:date|time))?(?: (?:on|at|am|den|el|em|il|le|op))?(?: ?[-–—:|·•,] ?| |$|(?=\\d))',
  'u',
);

/** Up to four words and a colon. */
const ANY_LABEL = /^([\p{L}\p{M}_.'’]+(?: [\p{L}\p{M}_.'’]+){0,3}) ?: ?/u;

/** What no version, score or order number looks like. */
const PLAINLY_TIME = /\d:\d\d|\d{4}-\d\d-\d\d|\d.*\p{L}{3}|\p{L}{3}.*\d|^(?:yester|to)day$/u;

export const isLabel = (text: string): boolean => text !== '' && text.replace(LABEL, '') === '';

export function withoutLabel(text: string): string {
  const label = text.includes(':') ? ANY_LABEL.exec(text) : null;
  if (label) {
    const rest = text.slice(label[0].length);
    // "EST:" and "London time:" say how to read the clock.
    const namesZone = label[1].split(' ').some(isZone) || /. time ?$/.test(label[1]);
    if (isLabel(label[0]) || (!namesZone && PLAINLY_TIME.test(rest))) return rest;
  }
  return text.replace(LABEL, '');
}

/** A comment in small letters, such as "(rescheduled)", is no place and no zone's name. */
const REMARK = / \((?=[a-z ]*[a-z]{5})[a-z ]+\)/;
const ABOUT_THE_CLOCK =
  /time|zone|local|hour|morning|noon|evening|night|eastern|central|mountain|pacific/;

/** For English text that still has its capitals. */
export const withoutRemark = (text: string): string =>
  text.replace(REMARK, (remark) => (ABOUT_THE_CLOCK.test(remark) ? remark : ''));
