package shop;

import java.util.ArrayList;
import java.util.List;

/** The orders that could not be shipped yet. */
public final class OrderBook {
  private final List<String> backorders = new ArrayList<>();
  private final Inventory inventory;

  OrderBook(Inventory inventory) {
    this.inventory = inventory;
  }

  /** Ships the item now if it is in stock, and with the next delivery if not. */
  public synchronized void place(String item) {
    if (!inventory.reserve(item)) {
      backorders.add(item);
    }
  }

  synchronized int shipBackorders(String item, int available) {
    int shipped = 0;
    while (shipped < available && backorders.remove(item)) {
      shipped++;
    }
    return shipped;
  }
}
