// Each subclass has one class object, which both methods take.
// expect: deadlock
// known-miss: deadlock the class is not known
package limits.classofabstract;

public abstract class ClassOfAbstract {
  public void add() { synchronized (getClass()) { synchronized (this) {} } }

  public synchronized void flush() { synchronized (getClass()) {} }
}
