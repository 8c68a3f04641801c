// `replace` takes no pattern.
// expect: none
// flags: --enable ui-regex
package rules.plainreplaceonui;

import androidx.annotation.UiThread;

public class PlainReplaceOnUi {
  @UiThread
  public String tidy(String typed) { return typed.replace("  ", " "); }
}
