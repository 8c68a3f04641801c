// Both take the monitor first.
// expect: none
package library.monitorthentransaction;

import android.database.sqlite.SQLiteDatabase;

public class MonitorThenTransaction {
  private final SQLiteDatabase database;

  public MonitorThenTransaction(SQLiteDatabase database) { this.database = database; }

  public synchronized void save(String statement) { database.execSQL(statement); }

  public synchronized void saveAll(String[] statements) {
    try {
      database.beginTransaction();
      for (String statement : statements) save(statement);
    } finally {
      if (database.inTransaction()) database.endTransaction();
    }
  }
}
