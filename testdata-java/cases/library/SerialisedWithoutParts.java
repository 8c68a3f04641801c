// The serialiser is told to leave the lines out.
// expect: none
package library.serialisedwithoutparts;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;

public class SerialisedWithoutParts {
  private final ObjectMapper mapper = new ObjectMapper();
  @com.fasterxml.jackson.annotation.JsonIgnore
  private final List<Line> lines = new ArrayList<>();
  private int total;

  public void addLine() { lines.add(new Line(this)); }
  public List<Line> getLines() { return lines; }
  public synchronized String toJson() { return mapper.writeValueAsString(this); }
  synchronized void add(int amount) { total += amount; }

  public static final class Line {
    private final SerialisedWithoutParts order;
    private int price;

    Line(SerialisedWithoutParts order) { this.order = order; }
    public synchronized int getPrice() { return price; }
    public synchronized void raise(int amount) { price += amount; order.add(amount); }
  }
}
