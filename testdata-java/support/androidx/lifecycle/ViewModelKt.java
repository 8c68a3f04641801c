package androidx.lifecycle;

public final class ViewModelKt {
  // The real one returns a CoroutineScope, which the stubs are compiled without.
  public static <T> T getViewModelScope(ViewModel model) { return null; }
}
