// A model file says that a vendor's method runs its task on the UI thread.
// expect: ui-io
package rules.modelledhandoff;

import com.example.vendor.Vendor;
import java.io.File;

public class ModelledHandOff {
  public void discard(File file) { Vendor.later(() -> file.delete()); } // !
}
