// A model file names a UI callback and a call that uses the network.
// expect: ui-io
package rules.modelledcallbackandcall;

import com.example.vendor.Screen;
import com.example.vendor.Vendor;

public class ModelledCallbackAndCall implements Screen {
  @Override public void onShown() { Vendor.fetch("banner"); } // !
}
