// The parent reverses the order after it has started the child.
// expect: deadlock
package order.inversionafterstart;

import java.util.ArrayList;
import java.util.List;

public class InversionAfterStart {
  public static void main(String[] arguments) {
    List<String> jobs = new ArrayList<>(), done = new ArrayList<>();
    Thread worker = new Thread(() -> { synchronized (jobs) { synchronized (done) { done.addAll(jobs); } } }); // !
    worker.start();
    synchronized (done) { synchronized (jobs) { jobs.add("first"); } } // !
  }
}
