// An annotation that is named after the rule silences it.
// expect: none
package rules.suppressedbyname;

import androidx.annotation.UiThread;

public class SuppressedByName {
  @interface SuppressStarvation {}

  @UiThread
  @SuppressStarvation
  public void pause() throws InterruptedException { Thread.sleep(100); }
}
