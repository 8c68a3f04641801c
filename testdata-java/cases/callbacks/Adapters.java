// Adapters bind their rows on the UI thread.
// expect: ui-io
// expect: ui-io
package callbacks.adapters;

import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import androidx.recyclerview.widget.RecyclerView;
import java.io.File;

public class Adapters {
  public static class Rows extends BaseAdapter {
    File[] files;

    @Override public View getView(int position, View recycled, ViewGroup parent) {
      return files[position].canRead() ? recycled : null; // !
    }
  }

  public static class Cards extends RecyclerView.Adapter<Cards.Card> {
    File[] files;

    static final class Card extends RecyclerView.ViewHolder { long date; }
    @Override public void onBindViewHolder(Card card, int position) { card.date = files[position].lastModified(); } // !
  }
}
