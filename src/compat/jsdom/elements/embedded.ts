// Images, media, frames and canvases, in the state that they have when nothing is loaded or drawn.
import { attribute, has } from '../../../dom/html/elements.js';
import { method, type Members, type MemberTable } from '../../../dom/html/member.js';
import { hostOf } from '../state.js';
import { each } from '../webidl.js';
import { constant, kept } from './kept.js';

/** Methods that only tell the console that they are not implemented. */
function lacking(owner: string, names: string, result?: null): Members {
  return each(names, (name) =>
    method((element) => {
      hostOf(element)?.notImplemented(`${owner}.prototype.${name}`);
      return result;
    }),
  );
}

export const EMBEDDED_MEMBERS: MemberTable = {
  'audio img video': constant('currentSrc', ''),
  'audio track video': constant('readyState', 0),
  'audio video': {
    ...constant('networkState', 0),
    ...constant('duration', NaN),
    ...constant('paused', true),
    ...constant('ended seeking', false),
    ...kept('currentTime', 0),
    ...kept('volume playbackRate defaultPlaybackRate', 1),
    ...kept('muted', false),
    ...lacking('HTMLMediaElement', 'load play pause'),
    canPlayType: method(() => ''),
  },
  'frame iframe object': constant('contentDocument contentWindow', null),
  canvas: lacking('HTMLCanvasElement', 'getContext toDataURL toBlob', null),
  img: {
    ...constant('naturalWidth naturalHeight', 0),
    complete: (image) => !attribute(image, 'src') && !has(image, 'srcset'),
  },
  video: constant('videoWidth videoHeight', 0),
};
