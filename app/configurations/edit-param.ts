/** `?edit=` names the configuration being edited and when it was last saved, so that a later save is noticed. */
export function editParam({ id, updatedAt }: { id: string; updatedAt: string }): string {
  return `${id}_${Date.parse(updatedAt)}`;
}

/** An address without the time says nothing of later saves. */
export function readEditParam(param: string): { id: string; isStale: (updatedAt: string) => boolean } {
  const [id = "", seenMs] = param.split("_");
  return { id, isStale: (updatedAt) => seenMs !== undefined && Number(seenMs) !== Date.parse(updatedAt) };
}
