// The program means to run until it is killed.
// expect: none
package itself.mainparksitself;

public class MainParksItself {
  public static void main(String[] args) throws InterruptedException { Thread.currentThread().join(); }
}
