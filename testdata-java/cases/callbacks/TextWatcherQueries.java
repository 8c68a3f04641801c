// afterTextChanged is a UI callback, though its name does not start with "on".
// expect: ui-io
package callbacks.textwatcherqueries;

import android.database.sqlite.SQLiteDatabase;
import android.text.Editable;
import android.text.TextWatcher;

public class TextWatcherQueries implements TextWatcher {
  SQLiteDatabase database;

  @Override public void beforeTextChanged(CharSequence text, int start, int count, int after) {}
  @Override public void onTextChanged(CharSequence text, int start, int before, int count) {}
  @Override public void afterTextChanged(Editable text) { search(text); } // !
  private void search(Editable text) { database.rawQuery("SELECT 1", new String[] {text.toString()}); } // !
}
