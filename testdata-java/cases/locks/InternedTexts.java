// `intern` gives the object that the literal is.
// expect: deadlock
package locks.internedtexts;

public class InternedTexts {
  public void add() { synchronized ("users".intern()) { synchronized ("orders".intern()) {} } }

  public void cancel() { synchronized ("orders") { synchronized ("users") {} } }
}
