// The last service does not call the first under its lock.
// expect: none
package locks.chainofthree;

public class ChainOfThree {
  private static final Object AUTH = new Object(), BILLING = new Object(), MAIL = new Object();
  private static int calls;

  public static void login() { synchronized (AUTH) { charge(); } }
  public static void invoice() { synchronized (BILLING) { send(); } }
  public static void bounce() { send(); revoke(); }
  private static void charge() { synchronized (BILLING) { calls++; } }
  private static void send() { synchronized (MAIL) { calls++; } }
  private static void revoke() { synchronized (AUTH) { calls++; } }
}
