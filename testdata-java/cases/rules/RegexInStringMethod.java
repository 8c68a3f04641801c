// `replaceAll` compiles its pattern on each call.
// expect: ui-regex
// flags: --enable ui-regex
package rules.regexinstringmethod;

import androidx.annotation.UiThread;

public class RegexInStringMethod {
  @UiThread
  public String tidy(String typed) { return typed.replaceAll(" +", " "); }
}
