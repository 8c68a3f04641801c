// Each `addAll` locks its receiver, and then its argument.
// expect: deadlock
// known-miss: deadlock only a field shows that a `List` is synchronized
package limits.synchronizedlistsinvariables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class SynchronizedListsInVariables {
  public static void main(String[] args) {
    List<String> a = Collections.synchronizedList(new ArrayList<>());
    List<String> b = Collections.synchronizedList(new ArrayList<>());
    new Thread(() -> a.addAll(b)).start();
    b.addAll(a);
  }
}
