// The initialiser makes the providers of its own class, which another thread may use first.
// expect: class-init-deadlock
// known-miss: class-init-deadlock nothing names the provider
package limits.providerofownservice;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

public abstract class ProviderOfOwnService {
  public static final List<ProviderOfOwnService> ALL = new ArrayList<>();

  static { for (ProviderOfOwnService each : ServiceLoader.load(ProviderOfOwnService.class)) ALL.add(each); }

  public static class Plain extends ProviderOfOwnService {}
}
