// Each of these library calls leads to a function that is not its last argument, or to a `toString`.
// expect: ui-blocking
// expect: ui-blocking
// expect: ui-blocking
// expect: ui-blocking
package blocking.functionsoflibrarycalls;

import android.app.Activity;
import android.os.SystemClock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

public class FunctionsOfLibraryCalls extends Activity {
  private static class Report {
    public String toString() {
      SystemClock.sleep(10_000); // !
      return "";
    }
  }

  private final List<String> names = new ArrayList<>();
  private final List<Runnable> steps = List.of(() -> {}, () -> SystemClock.sleep(10_000), () -> {}); // !

  private static String key(String name) {
    SystemClock.sleep(10_000); // !
    return name;
  }

  @Override
  protected void onResume() {
    steps.forEach(Runnable::run);
    names.stream().collect(Collectors.toMap(FunctionsOfLibraryCalls::key, name -> name));
    names.stream().findFirst().ifPresentOrElse(name -> {}, () -> SystemClock.sleep(20_000)); // !
    System.out.println(new Report());
  }
}
