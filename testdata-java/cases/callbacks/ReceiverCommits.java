// A broadcast receiver commits preferences.
// expect: ui-io
package callbacks.receivercommits;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.SharedPreferences;

public class ReceiverCommits extends BroadcastReceiver {
  SharedPreferences preferences;

  @Override public void onReceive(Context context, Intent intent) {
    preferences.edit().putString("booted", "yes").commit(); // !
  }
}
