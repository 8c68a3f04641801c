// The method in the field is quick.
// expect: none
package blocking.quickreferenceinfield;

import androidx.annotation.UiThread;
import java.io.File;
import java.util.function.Consumer;

public class QuickReferenceInField {
  private final Consumer<File> action = File::getName;

  @UiThread
  public void apply(File file) { action.accept(file); }
}
