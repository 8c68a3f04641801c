// One thread writes under the monitor, and the other wants it inside a transaction.
// expect: deadlock
package library.transactionandmonitor;

import android.database.sqlite.SQLiteDatabase;

public class TransactionAndMonitor {
  private final SQLiteDatabase database;

  public TransactionAndMonitor(SQLiteDatabase database) { this.database = database; }

  public synchronized void save(String statement) { database.execSQL(statement); } // !

  public void saveAll(String[] statements) {
    try {
      database.beginTransaction();
      for (String statement : statements) save(statement); // !
    } finally {
      if (database.inTransaction()) database.endTransaction();
    }
  }
}
