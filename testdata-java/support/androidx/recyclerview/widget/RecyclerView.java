package androidx.recyclerview.widget;

public class RecyclerView extends android.view.ViewGroup {
  public abstract static class ViewHolder {}
  public abstract static class Adapter<H extends ViewHolder> { public abstract void onBindViewHolder(H holder, int position); }
}
