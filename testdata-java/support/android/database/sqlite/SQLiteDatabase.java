package android.database.sqlite;

public final class SQLiteDatabase {
  public native void beginTransaction();
  public native boolean inTransaction();
  public native void endTransaction();
  public native void execSQL(String sql);
  public native android.database.Cursor rawQuery(String sql, String[] arguments);
}
