// A serialiser calls the getters of an order's lines, and a line locks its order.
// expect: deadlock
package library.serialisedunderlock;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;

public class SerialisedUnderLock {
  private final ObjectMapper mapper = new ObjectMapper();
  private final List<Line> lines = new ArrayList<>();
  private int total;

  public void addLine() { lines.add(new Line(this)); }
  public List<Line> getLines() { return lines; }
  public synchronized String toJson() { return mapper.writeValueAsString(this); } // !
  synchronized void add(int amount) { total += amount; }

  public static final class Line {
    private final SerialisedUnderLock order;
    private int price;

    Line(SerialisedUnderLock order) { this.order = order; }
    public synchronized int getPrice() { return price; } // !
    public synchronized void raise(int amount) { price += amount; order.add(amount); } // !
  }
}
