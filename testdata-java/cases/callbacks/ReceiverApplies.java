// A broadcast receiver applies preferences in the background.
// expect: none
package callbacks.receiverapplies;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.SharedPreferences;

public class ReceiverApplies extends BroadcastReceiver {
  SharedPreferences preferences;

  @Override public void onReceive(Context context, Intent intent) {
    preferences.edit().putString("booted", "yes").apply();
  }
}
