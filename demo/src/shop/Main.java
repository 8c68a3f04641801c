package shop;

/** Runs orders against deliveries. It usually hangs: `java -cp demo/demo.jar shop.Main`. */
public final class Main {
  private static final int ROUNDS = 1_000_000;

  public static void main(String[] arguments) throws InterruptedException {
    Inventory inventory = new Inventory();
    Thread deliveries = new Thread(() -> deliver(inventory), "deliveries");
    deliveries.start();
    for (int round = 0; round < ROUNDS; round++) {
      inventory.orders().place("kettle");
    }
    deliveries.join();
    System.out.println("No deadlock this time.");
  }

  private static void deliver(Inventory inventory) {
    for (int round = 0; round < ROUNDS; round++) {
      inventory.restock("kettle", 1);
    }
  }
}
