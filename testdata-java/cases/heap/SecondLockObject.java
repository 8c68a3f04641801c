// The constructor makes a second lock object.
// expect: deadlock
package heap.secondlockobject;

public class SecondLockObject {
  private final Object readMutex, writeMutex;
  private int n;

  public SecondLockObject() {
    readMutex = new Object();
    writeMutex = new Object();
  }

  public void read() { synchronized (readMutex) { synchronized (writeMutex) { n++; } } } // !
  public void write() { synchronized (writeMutex) { synchronized (readMutex) { n--; } } } // !
}
