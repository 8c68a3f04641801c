// ui-regex and ui-lock are off unless they are asked for.
// expect: none
package rules.optionalrulesareoff;

import androidx.annotation.UiThread;
import java.util.regex.Pattern;

public class OptionalRulesAreOff {
  @UiThread
  public synchronized Pattern filter(String query) { return Pattern.compile(query); }
}
