// afterTextChanged hands the query to an executor.
// expect: none
package callbacks.textwatcherhandsover;

import android.database.sqlite.SQLiteDatabase;
import android.text.Editable;
import android.text.TextWatcher;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

public class TextWatcherHandsOver implements TextWatcher {
  private final Executor background = Executors.newSingleThreadExecutor();
  SQLiteDatabase database;

  @Override public void beforeTextChanged(CharSequence text, int start, int count, int after) {}
  @Override public void onTextChanged(CharSequence text, int start, int before, int count) {}
  @Override public void afterTextChanged(Editable text) { background.execute(() -> search(text)); }
  private void search(Editable text) { database.rawQuery("SELECT 1", new String[] {text.toString()}); }
}
