// There is no layout, so every element is an empty box at the origin.
import { method, type Members, type MemberTable } from '../../../dom/html/member.js';
import { expose, listOf } from '../webidl.js';
import { constant, kept } from './kept.js';

export class DOMRect {
  constructor(
    public x = 0,
    public y = 0,
    public width = 0,
    public height = 0,
  ) {}

  static fromRect({ x, y, width, height }: Partial<DOMRect> = {}): DOMRect {
    return new DOMRect(x, y, width, height);
  }

  get top(): number {
    return Math.min(this.y, this.y + this.height);
  }

  get right(): number {
    return Math.max(this.x, this.x + this.width);
  }

  get bottom(): number {
    return Math.max(this.y, this.y + this.height);
  }

  get left(): number {
    return Math.min(this.x, this.x + this.width);
  }

  toJSON(): Record<string, number> {
    const { x, y, width, height, top, right, bottom, left } = this;
    return { x, y, width, height, top, right, bottom, left };
  }

  static {
    expose(this, 'DOMRect');
  }
}

/** A plain object, as in jsdom, so that it can be spread. */
export const emptyRectangle = () => new DOMRect().toJSON();

export const ELEMENT_GEOMETRY_MEMBERS: Members = {
  getBoundingClientRect: method(emptyRectangle),
  getClientRects: method(() => listOf([])),
  ...constant('clientTop clientLeft clientWidth clientHeight scrollWidth scrollHeight', 0),
  ...kept('scrollTop scrollLeft', 0),
};

export const GEOMETRY_MEMBERS: MemberTable = {
  '*': {
    ...constant('offsetTop offsetLeft offsetWidth offsetHeight', 0),
    ...constant('offsetParent', null),
  },
};
