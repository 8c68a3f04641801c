// The parent reverses the order before it starts the child.
// expect: none
package order.inversionbeforestart;

import java.util.ArrayList;
import java.util.List;

public class InversionBeforeStart {
  public static void main(String[] arguments) {
    List<String> jobs = new ArrayList<>(), done = new ArrayList<>();
    Thread worker = new Thread(() -> { synchronized (jobs) { synchronized (done) { done.addAll(jobs); } } });
    synchronized (done) { synchronized (jobs) { jobs.add("first"); } }
    worker.start();
  }
}
