package shop;

import java.util.HashMap;
import java.util.Map;

/** What is on the shelves. */
public final class Inventory {
  private final Map<String, Integer> stock = new HashMap<>();
  private final OrderBook orders = new OrderBook(this);

  public OrderBook orders() {
    return orders;
  }

  /** Takes in a delivery, and ships the orders that were waiting for it. */
  public synchronized void restock(String item, int quantity) {
    int shipped = orders.shipBackorders(item, quantity);
    stock.put(item, stock.getOrDefault(item, 0) + quantity - shipped);
  }

  synchronized boolean reserve(String item) {
    int left = stock.getOrDefault(item, 0);
    if (left == 0) {
      return false;
    }
    stock.put(item, left - 1);
    return true;
  }
}
