// assertCondition on a thread test puts both orders on the UI thread.
// expect: none
package threads.inferassertion;

import com.example.platform.ThreadUtils;
import com.facebook.infer.annotation.Assertions;
import com.google.common.base.Preconditions;

public class InferAssertion {
  private final Object rows = new Object(), columns = new Object();
  private int n;

  public void addRow() {
    Assertions.assertCondition(ThreadUtils.isMainThread());
    synchronized (rows) { synchronized (columns) { n++; } }
  }

  public void addColumn() {
    Preconditions.checkArgument(ThreadUtils.isMainThread());
    synchronized (columns) { synchronized (rows) { n++; } }
  }
}
