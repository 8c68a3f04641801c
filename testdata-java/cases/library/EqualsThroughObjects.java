// `Objects.equals` calls the `equals` that locks the other object.
// expect: deadlock
package library.equalsthroughobjects;

import java.util.Objects;

public class EqualsThroughObjects {
  private int size;

  public synchronized int size() { return size; }

  @Override
  public boolean equals(Object other) { return other instanceof EqualsThroughObjects && ((EqualsThroughObjects) other).size() == size; }

  public synchronized boolean isLike(EqualsThroughObjects other) { return Objects.equals(this, other); }
}
