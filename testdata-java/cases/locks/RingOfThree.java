// Three services each call the next under their own lock.
// expect: deadlock
package locks.ringofthree;

public class RingOfThree {
  private static final Object AUTH = new Object(), BILLING = new Object(), MAIL = new Object();
  private static int calls;

  public static void login() { synchronized (AUTH) { charge(); } } // !
  public static void invoice() { synchronized (BILLING) { send(); } } // !
  public static void bounce() { synchronized (MAIL) { revoke(); } } // !
  private static void charge() { synchronized (BILLING) { calls++; } }
  private static void send() { synchronized (MAIL) { calls++; } }
  private static void revoke() { synchronized (AUTH) { calls++; } }
}
