// The constructor stores one object in both fields.
// expect: none
package heap.fieldaliasesfield;

public class FieldAliasesField {
  private final Object readMutex, writeMutex;
  private int n;

  public FieldAliasesField() {
    readMutex = new Object();
    writeMutex = readMutex;
  }

  public void read() { synchronized (readMutex) { synchronized (writeMutex) { n++; } } }
  public void write() { synchronized (writeMutex) { synchronized (readMutex) { n--; } } }
}
