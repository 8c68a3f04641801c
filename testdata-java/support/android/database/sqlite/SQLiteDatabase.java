package android.database.sqlite;

public final class SQLiteDatabase {
  public native void execSQL(String sql);
  public native android.database.Cursor rawQuery(String sql, String[] arguments);
}
