// Methods of File and Files that touch the disk.
// expect: ui-io
// expect: ui-io
// expect: ui-io
// expect: ui-io
// expect: ui-io
// expect: ui-io
package blocking.filemethods;

import androidx.annotation.UiThread;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

@UiThread
public class FileMethods {
  public boolean present(File file) { return file.exists(); } // !
  public boolean prepare(File folder) { return folder.mkdirs(); } // !
  public boolean publish(File from, File to) { return from.renameTo(to); } // !
  public long room(File volume) { return volume.getUsableSpace(); } // !
  public File scratch() throws IOException { return File.createTempFile("edit", null); } // !
  public byte[] load(Path path) throws IOException { return Files.readAllBytes(path); } // !
}
