// The UI thread uses a pattern that was compiled before.
// expect: none
// flags: --enable ui-regex
package rules.regexprecompiled;

import androidx.annotation.UiThread;
import java.util.regex.Pattern;

public class RegexPrecompiled {
  private final Pattern digits = Pattern.compile("[0-9]+");

  @UiThread
  public boolean valid(String input) { return digits.matcher(input).matches(); }
}
