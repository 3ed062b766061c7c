// In an indented document half the text nodes are a line end and some spaces or tabs. They share
// their strings.

const WIDEST_SHARED = 128;
const shared: (string | undefined)[] = [];

/** An optional line feed, then `width` tabs or spaces. Undefined if too wide to share. */
export function indentation(
  hasLineEnd: boolean,
  isTabs: boolean,
  width: number,
): string | undefined {
  if (width > WIDEST_SHARED) return undefined;
  const index = 4 * width + (hasLineEnd ? 2 : 0) + (isTabs ? 1 : 0);
  return (shared[index] ??= (hasLineEnd ? '\n' : '') + (isTabs ? '\t' : ' ').repeat(width));
}
