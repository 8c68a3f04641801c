// The field holds a reference to a slow method of the library.
// expect: ui-io
package blocking.libraryreferenceinfield;

import androidx.annotation.UiThread;
import java.io.File;
import java.util.function.Consumer;

public class LibraryReferenceInField {
  private final Consumer<File> action = File::delete;

  @UiThread
  public void apply(File file) { action.accept(file); }
}
