// A pattern is compiled on the UI thread.
// expect: ui-regex
// flags: --enable ui-regex
package rules.regexonui;

import androidx.annotation.UiThread;
import java.util.regex.Pattern;

public class RegexOnUi {
  @UiThread
  public boolean valid(String input) { return Pattern.matches("[0-9]+", input); } // !
}
