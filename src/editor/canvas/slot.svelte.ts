/** Holds the item that one component shows, so that a change reaches that component alone. */
export class Slot<Item extends { id: string }> {
  item: Item;

  constructor(
    item: Item,
    readonly id: string = item.id,
  ) {
    this.item = $state.raw(item);
  }
}
